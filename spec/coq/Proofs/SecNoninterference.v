(** Noninterference of [sec]: one term in alike environments gives alike results. *)
From Agt Require Import Secrecy Sec.Statements.

Section Noninterference.
  Context {label evidence : Type} {L : Lattice label} {E : Evidence label evidence}.
  Hypotheses (sound : Sound E) (keeps : KeepsSecrets E).

  Section Observer.
    Variable observer : label.

    Inductive same_simple : simple label evidence -> simple label evidence -> Prop :=
    | same_bool b : same_simple (VBool b) (VBool b)
    | same_code env1 env2 x t :
        scopes_agree (alike observer same_simple) env1 env2 -> same_simple (VClosure env1 x t) (VClosure env2 x t).

    Notation values_alike := (alike observer same_simple).
    Notation answers_alike := (answers_alike observer same_simple).

    Lemma under_alike ε r1 r2 : both answers_alike r1 r2 -> both values_alike (under ε r1) (under ε r2).
    Proof. intros. eapply both_bind; eauto using attach_alike. Qed.

    (** The runs have parted at a secret, and [prot] makes both results secret. *)
    Ltac parted :=
      intros ? ? ? ?; unfold hidden in *; unpack; apply carried_alike, both_hidden; apply prot_hidden; auto.

    Lemma eval_alike fuel1 : forall fuel2 t env1 env2,
      scopes_agree values_alike env1 env2 -> both answers_alike (eval fuel1 env1 t) (eval fuel2 env2 t).
    Proof.
      induction fuel1 as [|fuel1 IH]; [discriminate|]. intros [|fuel2] t env1 env2 scoped; [discriminate|].
      assert (operand : forall ε t, both values_alike (under ε (eval fuel1 env1 t)) (under ε (eval fuel2 env2 t))).
      { auto using under_alike. }
      destruct t; cbn [eval].
      - intros ? ? ? ?; unpack. constructor; eauto.
      - apply both_ok; repeat constructor.
      - apply both_ok, bare_alike, same_code, scoped.
      - eapply both_bind; [apply operand|]. intros ? ? left. eapply both_bind; [apply operand|]. intros ? ? right.
        destruct left as [|? ? ? left]; [parted|]. destruct right as [|? ? ? right]; [parted|].
        destruct left, right; try discriminate. apply both_ok, carried_alike, in_lockstep, same_bool.
      - eapply both_bind; [apply operand|]. intros ? ? function. eapply both_bind; [apply operand|]. intros ? ? ?.
        destruct function as [|ε ? ? function]; [parted|]. destruct ε, function; try discriminate.
        eapply both_bind; [apply recast_alike; eauto|]. intros.
        eapply both_bind; [apply under_alike, IH, scopes_agree_cons; auto|]. intros.
        now apply both_ok, carried_alike, prot_alike.
      - eapply both_bind; [apply operand|]. intros ? ? guard.
        destruct guard as [|? ? ? guard]; [parted|]. destruct guard as [b|]; [cbn [snd]|discriminate].
        eapply both_bind; [destruct b; apply operand|]. intros. now apply both_ok, carried_alike, prot_alike.
      - eapply both_bind; [apply operand|]. intros. now apply both_ok, carried_alike.
    Qed.
  End Observer.

  (** A run of the program is a run of [t], with [x] bound to a value that was cast to [S]. *)
  Lemma run_of_body x S t l input fuel b :
    type_of [(x, S)] t = Some (TBool (Known l)) ->
    run fuel (App (Fun (Known bottom) x S t) input) = Gives (ABoolean b) ->
    exists i idom e icod passed less ε,
      elaborate [(x, S)] t = Some i /\
      interior_type (TFun S (Known bottom) (TBool (Known l))) (TFun S (Known bottom) (TBool (Known l)))
        = Some (CFun idom e icod) /\
      within (lbl (fst passed)) Unknown (label_of S) /\
      under icod (eval less [(x, passed)] i) = Ok (ε, VBool b).
  Proof.
    intros typed. unfold run. destruct (type_of [] _); [|discriminate].
    destruct (bind _ _) as [a|] eqn:ran; [|discriminate]. intros [= seen].
    cbn [elaborate type_of] in ran. rewrite typed in ran.
    destruct (interior_type _ _) as [ε|] eqn:function; [|discriminate].
    assert (valid := interior_type_justifies sound _ _ _ function). invert valid.
    destruct (elaborate [(x, S)] t) as [i|]; [|discriminate].
    destruct (or_fail _ _) as [call|] eqn:elaborated; [|discriminate]. cbn [bind] in ran.
    assert (exists ε' i', call = IApp (CFun d e c) (IFun x i) ε' i') as (? & ? & ->) by (clear ran; unpack; eauto).
    destruct fuel as [|[|less]]; try discriminate. remember (Datatypes.S less) as fuel.
    cbn [eval] in ran. replace (eval fuel [] (IFun x i)) with (Ok (Bare (label := label) (evidence := evidence) (VClosure [] x i))) in ran by now subst.
    cbn [under bind attach] in ran. clear elaborated Heqfuel.
    destruct (under _ (eval fuel [] _)) as [argument|]; [|discriminate]. cbn [bind] in ran.
    destruct (recast argument d) as [passed|] eqn:cast; [|discriminate]. cbn [bind] in ran.
    destruct (under c _) as [[ε u]|] eqn:body; [|discriminate]. injection ran as <-.
    destruct u; [injection seen as ->|discriminate].
    exists i, d, e, c, passed, fuel, ε. eauto using recast_within.
  Qed.

  Lemma secure : Noninterference L E.
  Proof.
    intros x S t l typed refused ? ? ? ? b1 b2 run1 run2.
    apply (run_of_body _ _ _ _ _ _ _ typed) in run1 as (i & ? & ? & c & v1 & ? & ε1 & body & function & ? & run1).
    apply (run_of_body _ _ _ _ _ _ _ typed) in run2 as (? & ? & ? & ? & v2 & ? & ε2 & body' & function' & ? & run2).
    rewrite body in body'; rewrite function in function'. injection body' as <-. injection function' as <- <- <-.
    assert (results : alike l (same_simple l) (ε1, VBool b1) (ε2, VBool b2)).
    { eapply under_alike; [|exact run1|exact run2]. apply eval_alike, scopes_agree_cons; [|discriminate].
      apply both_hidden; eauto using input_is_hidden. }
    inversion results as [? ? hidden|? ? ? same]; [exfalso|now inversion same].
    apply (interior_type_justifies sound) in function. invert function. unfold under in run1; unpack.
    eapply (result_is_seen _ sound); [|exact hidden]. eapply (attach_within sound _ _ _ _ (TBool _)); eauto.
  Qed.
End Noninterference.
