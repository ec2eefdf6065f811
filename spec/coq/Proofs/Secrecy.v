(** Values that an observer cannot tell apart stay so under casts and stamps. *)
From Agt Require Export Validity.

(** If both are values, they are related. *)
Definition both {A B} (R : A -> B -> Prop) (r1 : result A) (r2 : result B) : Prop :=
  forall a b, r1 = Ok a -> r2 = Ok b -> R a b.

Lemma both_ok {A B} (R : A -> B -> Prop) a b : R a b -> both R (Ok a) (Ok b).
Proof. now intros ? ? ? [= <-] [= <-]. Qed.

Lemma both_bind {A B C D} (R : A -> B -> Prop) (Q : C -> D -> Prop) r1 r2 next1 next2 :
  both R r1 r2 -> (forall a b, R a b -> both Q (next1 a) (next2 b)) -> both Q (bind r1 next1) (bind r2 next2).
Proof. intros H ?. destruct r1; [|discriminate]. destruct r2; [|discriminate]. cbn; auto. Qed.

Lemma both_same {A} (r : result A) : both eq r r.
Proof. congruence. Qed.

Definition scopes_agree {A} (R : A -> A -> Prop) (env1 env2 : scope A) : Prop :=
  forall x v1 v2, lookup x env1 = Some v1 -> lookup x env2 = Some v2 -> R v1 v2.

Lemma scopes_agree_cons {A} (R : A -> A -> Prop) x v1 v2 env1 env2 :
  R v1 v2 -> scopes_agree R env1 env2 -> scopes_agree R ((x, v1) :: env1) ((x, v2) :: env2).
Proof. intros ? ? y; cbn. destruct (y =? x)%string; eauto. congruence. Qed.

Section Secrecy.
  Context {label evidence simple : Type} {L : Lattice label} {E : Evidence label evidence}.
  Variable observer : label.
  Notation value := (cast (gradual label) evidence * simple)%type.

  Definition hidden (v : value) : Prop := secret observer (lbl (fst v)).

  (** Both are secret, or they have the same evidence on simple values that [R] relates. *)
  Inductive alike (R : simple -> simple -> Prop) : value -> value -> Prop :=
  | both_hidden v1 v2 : hidden v1 -> hidden v2 -> alike R v1 v2
  | in_lockstep ε u1 u2 : R u1 u2 -> alike R (ε, u1) (ε, u2).

  Inductive answers_alike (R : simple -> simple -> Prop) : answer -> answer -> Prop :=
  | bare_alike u1 u2 : R u1 u2 -> answers_alike R (Bare u1) (Bare u2)
  | carried_alike v1 v2 : alike R v1 v2 -> answers_alike R (Carried v1) (Carried v2).

  Lemma alike_hidden R v1 v2 : alike R v1 v2 -> hidden v1 <-> hidden v2.
  Proof. now destruct 1. Qed.

  Lemma recast_lbl (v v' : value) ε :
    recast v ε = Ok v' -> compose (lbl (fst v)) (lbl ε) = Some (lbl (fst v')).
  Proof. unfold recast, compose_cast. destruct v as [[] ?], ε; cbn; intros; unpack; auto. Qed.

  Lemma prot_lbl e (v : value) : lbl (fst (prot e v)) = evidence_join (lbl (fst v)) e.
  Proof. now destruct v as [[] ?]. Qed.

  Hypothesis keeps : KeepsSecrets E.

  Lemma recast_hidden v v' ε : recast v ε = Ok v' -> hidden v -> hidden v'.
  Proof. intros ?%recast_lbl ?. eapply (compose_keeps _ keeps); eauto. Qed.

  Lemma prot_hidden e v : hidden v \/ secret observer e -> hidden (prot e v).
  Proof. unfold hidden; rewrite prot_lbl. apply (join_keeps _ keeps). Qed.

  Lemma recast_alike R v1 v2 ε : alike R v1 v2 -> both (alike R) (recast v1 ε) (recast v2 ε).
  Proof.
    destruct 1.
    - intros ? ? ? ?. apply both_hidden; eauto using recast_hidden.
    - eapply both_bind; [apply both_same|]. intros ? ? <-. now apply both_ok, in_lockstep.
  Qed.

  Lemma attach_alike R a1 a2 ε : answers_alike R a1 a2 -> both (alike R) (attach ε a1) (attach ε a2).
  Proof. destruct 1; [now apply both_ok, in_lockstep | now apply recast_alike]. Qed.

  Lemma prot_alike R v1 v2 e : alike R v1 v2 -> alike R (prot e v1) (prot e v2).
  Proof. destruct 1; [apply both_hidden; auto using prot_hidden | now apply in_lockstep]. Qed.

  Hypothesis sound : Sound E.

  (** Whatever is cast to a type has evidence within that type's label. *)
  Lemma recast_within (v v' : value) ε S T :
    recast v ε = Ok v' -> justifies ε S T -> within (lbl (fst v')) Unknown (label_of T).
  Proof. intros ?%recast_lbl ?%justifies_lbl. eapply (within_compose sound); eauto using within_anything. Qed.

  Lemma attach_within a (v : value) ε S T :
    attach ε a = Ok v -> justifies ε S T -> within (lbl (fst v)) Unknown (label_of T).
  Proof.
    destruct a; cbn; [|apply recast_within]. intros [= <-] []%justifies_lbl. now split.
  Qed.

  Lemma input_is_hidden v g h : within (lbl (fst v)) g h -> flows h (Known observer) = false -> hidden v.
  Proof.
    intros [_ H] refused b [? _]%H%stands_for_between ?. unfold flows in refused; cbn in refused.
    enough (least h ≼ observer) by congruence. order.
  Qed.

  Lemma result_is_seen v g : within (lbl (fst v)) g (Known observer) -> ~ hidden v.
  Proof. intros [has _]%(within_known sound) H. apply (H _ has), leq_refl. Qed.
End Secrecy.
