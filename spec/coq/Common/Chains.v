(** The lattices [two] and [three], for the examples. *)
From Agt Require Export Finite.

Module Two.
  Inductive label := L | H.

  Global Instance labels : Finite label.
  Proof. apply (Build_Finite _ [L; H] (fun a => match a with L => 0 | H => 1 end)%N). now intros []. Defined.

  Definition below (a b : label) := N.leb (index a) (index b).

  Lemma laws : is_lattice below (fun a b => if below a b then b else a) (fun a b => if below a b then a else b) L H.
  Proof. by_computation. Qed.

  Global Instance lattice : Lattice label := lattice_of _ _ _ _ _ laws.
End Two.

Module Three.
  Inductive label := L | M | H.

  Global Instance labels : Finite label.
  Proof.
    apply (Build_Finite _ [L; M; H] (fun a => match a with L => 0 | M => 1 | H => 2 end)%N). now intros [].
  Defined.

  Definition below (a b : label) := N.leb (index a) (index b).

  Lemma laws : is_lattice below (fun a b => if below a b then b else a) (fun a b => if below a b then a else b) L H.
  Proof. by_computation. Qed.

  Global Instance lattice : Lattice label := lattice_of _ _ _ _ _ laws.
End Three.
