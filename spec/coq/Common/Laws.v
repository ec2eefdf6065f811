(** The laws of evidence that the theorems rest on. All of them are about labels alone. *)
From Agt Require Export Evidence.

Section Laws.
  Context {label evidence : Type} {L : Lattice label} (E : Evidence label evidence).
  Implicit Types e : evidence.

  (** [e] is at least as precise as the judgment [g ≲ h]. *)
  Definition within e (g h : gradual label) : Prop :=
    (forall a, on_left e a -> stands_for g a) /\ (forall b, on_right e b -> stands_for h b).

  (** Evidence says what it should. Every theorem but the static guarantee needs these. *)
  Record Sound : Prop := {
    stands_for_a_pair : forall e, exists a b, on_left e a /\ on_right e b /\ a ≼ b;
    interior_defined : forall g h, flows g h = true -> interior g h <> None;
    interior_within : forall g h e, interior g h = Some e -> within e g h;
    compose_within : forall e1 e2 e g h,
      compose e1 e2 = Some e -> within e1 g Unknown -> within e2 Unknown h -> within e g h;
    join_within : forall e1 e2 g1 h1 g2 h2,
      within e1 g1 h1 -> within e2 g2 h2 ->
      within (evidence_join e1 e2) (label_join g1 g2) (label_join h1 h2);
    low_is_meet : forall e a, a ≼ low e <-> forall b, on_right e b -> a ≼ b
  }.

  Definition precise e e' : Prop :=
    (forall a, on_left e a -> on_left e' a) /\ (forall b, on_right e b -> on_right e' b).

  (** Less precise arguments give a defined, less precise result. The dynamic guarantees need these. *)
  Record Monotone : Prop := {
    interior_monotone : forall g g' h h' e,
      precise_label g g' -> precise_label h h' -> interior g h = Some e ->
      exists e', interior g' h' = Some e' /\ precise e e';
    compose_monotone : forall e1 e1' e2 e2' e,
      precise e1 e1' -> precise e2 e2' -> compose e1 e2 = Some e ->
      exists e', compose e1' e2' = Some e' /\ precise e e';
    join_monotone : forall e1 e1' e2 e2',
      precise e1 e1' -> precise e2 e2' -> precise (evidence_join e1 e2) (evidence_join e1' e2')
  }.

  (** No label of the right side flows to the observer. *)
  Definition secret (observer : label) e : Prop := forall b, on_right e b -> ~ b ≼ observer.

  (** Noninterference needs these. *)
  Record KeepsSecrets : Prop := {
    compose_keeps : forall observer e1 e2 e,
      secret observer e1 -> compose e1 e2 = Some e -> secret observer e;
    join_keeps : forall observer e1 e2,
      secret observer e1 \/ secret observer e2 -> secret observer (evidence_join e1 e2)
  }.

  (** With references it also needs this: under a secret pc, only a secret passes the upgrade check. *)
  Definition CheckKeepsSecrets : Prop :=
    forall observer pc held, secret observer pc -> low pc ≼ low held -> secret observer held.

  (** With this, static cells make the upgrade check redundant. *)
  Definition LowRises : Prop := forall e1 e2 e, compose e1 e2 = Some e -> low e1 ≼ low e.

  (** [ε ⊢ S ≲ T]: valid evidence on types, which is within its judgment at every place. *)
  Inductive justifies : cast (gradual label) evidence -> type (gradual label) -> type (gradual label) -> Prop :=
  | JBool e g h : within e g h -> justifies (CBool e) (TBool g) (TBool h)
  | JFun d e c S1 g S2 T1 h T2 :
      justifies d T1 S1 -> within e g h -> justifies c S2 T2 ->
      justifies (CFun d e c) (TFun S1 g S2) (TFun T1 h T2)
  | JUnit e g h : within e g h -> justifies (CUnit e) (TUnit g) (TUnit h)
  | JRef e U g S h T :
      within e g h -> precise_type U S -> precise_type U T -> justifies (CRef e U) (TRef g S) (TRef h T)
  | JProc d r e c S1 p g S2 T1 q h T2 :
      justifies d T1 S1 -> within r q p -> within e g h -> justifies c S2 T2 ->
      justifies (CProc d r e c) (TProc S1 p g S2) (TProc T1 q h T2).
End Laws.

Arguments within {label evidence E}.
Arguments precise {label evidence E}.
Arguments secret {label evidence L E}.
Arguments justifies {label evidence E}.
