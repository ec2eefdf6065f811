(** Tactics, and facts about the order on static and gradual labels. *)
From Agt Require Export Lattice Basics.

(** Takes apart every equation that says a partial function was defined. *)
Ltac unpack :=
  repeat match goal with
  | H : Some _ = Some _ |- _ => injection H as H; try subst
  | H : None = Some _ |- _ => discriminate H
  | H : Ok _ = Ok _ |- _ => injection H as H; try subst
  | H : Failed _ = Ok _ |- _ => discriminate H
  | H : false = true |- _ => discriminate H
  | H : _ /\ _ |- _ => destruct H
  | H : exists _, _ |- _ => destruct H
  | H : (_ && _)%bool = true |- _ => apply andb_prop in H
  | H : or_fail _ ?m = Ok _ |- _ => destruct m eqn:?; cbn [or_fail] in H
  | H : bind ?r _ = Ok _ |- _ => destruct r eqn:?; cbn [bind] in H
  | H : match ?m with _ => _ end = Some _ |- _ => first [is_var m; destruct m | destruct m eqn:?]
  | H : match ?m with _ => _ end = Ok _ |- _ => first [is_var m; destruct m | destruct m eqn:?]
  end.

Ltac invert H := inversion H; subst; clear H.

Section Order.
  Context {label : Type} {L : Lattice label}.

  Lemma join_below a b c : a ≼ c -> b ≼ c -> join a b ≼ c.
  Proof. intros; apply join_least; auto. Qed.

  Lemma below_meet a b c : a ≼ b -> a ≼ c -> a ≼ meet b c.
  Proof. intros; apply meet_greatest; auto. Qed.

  Lemma below_join a b c : a ≼ b \/ a ≼ c -> a ≼ join b c.
  Proof.
    destruct (proj1 (join_least b c (join b c)) (leq_refl _)). intros [|]; eapply leq_trans; eassumption.
  Qed.

  Lemma meet_below a b c : a ≼ c \/ b ≼ c -> meet a b ≼ c.
  Proof.
    destruct (proj1 (meet_greatest (meet a b) a b) (leq_refl _)). intros [|]; eapply leq_trans; cycle 1; eassumption.
  Qed.
End Order.

(** Proves an inequality from others, by a search of bounded depth. *)
Ltac search depth :=
  repeat match goal with |- join _ _ ≼ _ => apply join_below | |- _ ≼ meet _ _ => apply below_meet end;
  first
    [ apply leq_refl | assumption | apply bottom_least | apply top_greatest
    | match goal with
      | |- _ ≼ join _ _ => apply below_join; (left + right); solve [search depth]
      | |- meet _ _ ≼ _ => apply meet_below; (left + right); solve [search depth]
      end
    | lazymatch depth with
      | S ?less => match goal with H : ?a ≼ ?c |- ?a ≼ ?b => apply (leq_trans a c b H); solve [search less] end
      end ].

Ltac order :=
  repeat match goal with
  | H : _ /\ _ |- _ => destruct H
  | H : join _ _ ≼ _ |- _ => apply join_least in H
  | H : _ ≼ meet _ _ |- _ => apply meet_greatest in H
  end;
  repeat match goal with
  | |- _ /\ _ => split
  | |- Known _ = Known _ => f_equal
  | |- _ ≼ _ => solve [search 4]
  | |- _ = _ => apply leq_antisym; solve [search 4]
  end.

Section Gradual.
  Context {label : Type} {L : Lattice label}.
  Implicit Types g h : gradual label.

  Ltac by_cases :=
    unfold precise_label, effect in *; intros;
    repeat match goal with H : _ \/ _ |- _ => destruct H; subst end;
    repeat match goal with g : gradual label |- _ => destruct g end;
    cbn in *; unpack;
    repeat match goal with |- context [if leq ?a ?b then _ else _] => destruct (leq a b) eqn:? end;
    cbn; auto.

  Lemma precise_label_refl g : precise_label g g.
  Proof. now left. Qed.

  Lemma precise_label_trans g h k : precise_label g h -> precise_label h k -> precise_label g k.
  Proof. intros [->| ->] [<-| ->]; unfold precise_label; auto. Qed.

  Lemma stands_for_monotone g h a : precise_label g h -> stands_for g a -> stands_for h a.
  Proof. intros [->| ->]; cbn; auto. Qed.

  Lemma stands_for_between g a : stands_for g a <-> least g ≼ a /\ a ≼ greatest g.
  Proof. destruct g; cbn; split; intros; subst; auto; order. Qed.

  Lemma ends_monotone g h : precise_label g h -> least h ≼ least g /\ greatest g ≼ greatest h.
  Proof. by_cases; order. Qed.

  Lemma flows_refl g : flows g g = true.
  Proof. by_cases; order. Qed.

  Lemma flows_monotone g g' h h' : precise_label g g' -> precise_label h h' -> flows g h = true -> flows g' h' = true.
  Proof. intros ?%ends_monotone ?%ends_monotone; cbn; intros; order. Qed.

  Lemma effect_monotone p p' g g' h h' :
    precise_label p p' -> precise_label g g' -> precise_label h h' -> effect p g h = true -> effect p' g' h' = true.
  Proof. intros ?%ends_monotone ?%ends_monotone ?%ends_monotone; unfold effect; intros; order. Qed.

  Lemma effect_flows p g h : effect p g h = true -> flows (label_join p g) h = true.
  Proof. by_cases; order. Qed.

  Lemma flows_join g h : flows g (label_join g h) = true /\ flows h (label_join g h) = true.
  Proof. by_cases; order. Qed.

  Lemma flows_meet g h : flows (label_meet g h) g = true /\ flows (label_meet g h) h = true.
  Proof. by_cases; order. Qed.

  Lemma join_idempotent g : label_join g g = g.
  Proof. by_cases; order. Qed.

  Lemma join_ends g h :
    least (label_join g h) ≼ join (least g) (least h) /\ join (greatest g) (greatest h) ≼ greatest (label_join g h).
  Proof. by_cases; order. Qed.

  Lemma label_join_monotone g g' h h' :
    precise_label g g' -> precise_label h h' -> precise_label (label_join g h) (label_join g' h').
  Proof. by_cases; try congruence; left; order. Qed.

  Lemma label_meet_monotone g g' h h' :
    precise_label g g' -> precise_label h h' -> precise_label (label_meet g h) (label_meet g' h').
  Proof. by_cases; try congruence; left; order. Qed.

  Lemma refine_lower g h k : refine g h = Some k -> precise_label k g /\ precise_label k h.
  Proof. by_cases; try discriminate; split; left; auto; order. Qed.

  Lemma refine_greatest g h k :
    precise_label k g -> precise_label k h -> exists k', refine g h = Some k' /\ precise_label k k'.
  Proof. intros [<-| ->] [<-| ->]; destruct k; cbn; rewrite ?leq_refl; cbn; unfold precise_label; eauto. Qed.
End Gradual.

Global Arguments flows : simpl never.
Global Arguments label_join : simpl never.
Global Arguments label_meet : simpl never.
Global Arguments refine : simpl never.
