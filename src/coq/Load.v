(******************************************************************************)
(* The load of a block is below 1: the inequality behind Lemma 3.             *)
(* A block has N elements, and the conditions of level d = 1, ..., o forbid   *)
(* f d of them, at most the fraction d / q ^ d. For q > 2 these fractions add *)
(* up to less than 3/4. For q = 2 the levels from 3 on leave the fraction     *)
(* (o + 2) / 2 ^ o, and the levels 1 and 2 take at most 3 / 2 ^ o.            *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect zify.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Section Load.

Variables (N : nat) (f : nat -> nat).

Lemma load_base3 o :
    (forall d, f d * 3 ^ d <= d * N) ->
  4 * (\sum_(1 <= d < o.+1) f d) * 3 ^ o + (2 * o + 3) * N <= 3 * 3 ^ o * N.
Proof.
move=> f_le; elim: o => [|o IHo]; first by rewrite big_geq.
by rewrite big_nat_recr //=; have := f_le o.+1; rewrite expnS; lia.
Qed.

Lemma load_base2 o :
    (forall d, f d * 2 ^ d <= d * N) -> 1 < o ->
  (\sum_(3 <= d < o.+1) f d) * 2 ^ o + (o + 2) * N <= 2 ^ o * N.
Proof.
move=> f_le; elim: o => // o IHo; rewrite ltnS leq_eqVlt => /predU1P[<- | o_gt1].
  by rewrite big_geq.
by rewrite big_nat_recr //=; have := f_le o.+1; have := IHo o_gt1; rewrite expnS; lia.
Qed.

Lemma load_lt q o :
    0 < N -> 1 < q -> (forall d, f d * q ^ d <= d * N) ->
    (q = 2 -> f 1 * q ^ o <= 1 * N /\ f 2 * q ^ o <= 2 * N) ->
  \sum_(1 <= d < o.+1) f d < N.
Proof.
move=> N_gt0; rewrite leq_eqVlt => /predU1P[<- f_le [] // f1_le f2_le | q_gt2 f_le _].
  have [|o_gt1] := leqP o 1.
    by case: o f1_le {f2_le} => [|[|]] // f1_le _; rewrite ?big_nat1 ?big_geq //; lia.
  have := load_base2 f_le o_gt1; rewrite (@big_ltn _ _ _ 1) 1?(@big_ltn _ _ _ 2) //; last lia.
  by rewrite -(@ltn_pmul2r (2 ^ o)) ?expn_gt0 //; nia.
have /(load_base3 o) : forall d, f d * 3 ^ d <= d * N.
  by move=> d; apply: leq_trans (f_le d); rewrite leq_mul //; case: d => // d; rewrite leq_exp2r.
by rewrite -(@ltn_pmul2r (3 ^ o)) ?expn_gt0 //; nia.
Qed.

End Load.
