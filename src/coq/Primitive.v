(******************************************************************************)
(* Primitive elements of a finite field E. The lemma primitiveP shows that    *)
(* the statement's "primitive" means a primitive root of unity of order       *)
(* #|E| - 1 in the library's sense.                                           *)
(*   low_order E l == the group of the units u with u ^+ (#|E|.-1 %/ l) = 1.  *)
(* By full_orderP, the generators are the units that lie in none of these     *)
(* groups, as l runs through the primes that divide #|E| - 1.                 *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra cyclic abelian finfield.
From Pcn Require Import Statement.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import GRing.Theory.
Local Open Scope ring_scope.

Section Primitive.

Variable E : finFieldType.
Local Notation units := [set: {unit E}].
Local Notation N := #|E|.-1.
Implicit Types (u : {unit E}) (w : E).

Let N_gt0 : (0 < N)%N.
Proof. by rewrite -card_finField_unit cardG_gt0. Qed.

Lemma expf_card_pred w : w != 0 -> w ^+ N = 1.
Proof.
by move=> nz_w; apply: (mulfI nz_w); rewrite -exprS mulr1 (ltn_predK (finRing_gt1 E)) expf_card.
Qed.

Lemma units_abelian : abelian units.
Proof. exact/cyclic_abelian/field_unit_group_cyclic. Qed.

Lemma order_prim_root u : #[u]%g = N -> N.-primitive_root (val u).
Proof.
move=> ord_u; apply/andP; split=> //; apply/forallP=> k.
rewrite unity_rootE -FinRing.val_unitX -FinRing.val_unit1 val_eqE -order_dvdn ord_u.
apply/eqP; apply/idP/eqP=> [/dvdn_leq le_Nk | -> //].
by apply/eqP; rewrite eqn_leq ltn_ord le_Nk.
Qed.

Lemma generator_exists : exists u, #[u]%g = N.
Proof.
have /cyclicP[u def_units] := field_unit_group_cyclic [group of units].
by exists u; rewrite -card_finField_unit [units]def_units.
Qed.

Lemma primitive_neq0 w : primitive w -> w != 0.
Proof. by move=> prim_w; apply/eqP/prim_w; exists 0%N. Qed.

Lemma prim_root_neq0 w : N.-primitive_root w -> w != 0.
Proof.
move/prim_expr_order; apply: contra_eq_neq => ->.
by rewrite expr0n gtn_eqF // eq_sym oner_neq0.
Qed.

Lemma primitiveP w : reflect (primitive w) (N.-primitive_root w).
Proof.
apply: (iffP idP) => [prim_w x | prim_w].
  split=> [/eqP/expf_card_pred/(prim_rootP prim_w)[k ->] | [k ->]].
    by exists (k + N.-1)%N; rewrite -addnS prednK // exprD (prim_expr_order prim_w) mulr1.
  by apply/eqP; rewrite expf_neq0 ?prim_root_neq0.
have [m prim_m m_dvd] := prim_order_exists N_gt0 (expf_card_pred (primitive_neq0 prim_w)).
suff /eqP-> : N == m by [].
have [u /order_prim_root prim_u] := generator_exists.
have /eqP/prim_w[k def_u] := prim_root_neq0 prim_u.
rewrite eqn_dvd m_dvd (prim_order_dvd prim_u) def_u exprAC.
by rewrite (prim_expr_order prim_m) expr1n eqxx.
Qed.

Lemma primitive_exists : exists w, primitive w.
Proof. by have [u /order_prim_root/primitiveP] := generator_exists; exists (val u). Qed.

Definition low_order l := Group (group_Ldiv (N %/ l) units_abelian).

Lemma mem_low_order l u : (u \in low_order l) = (#[u]%g %| N %/ l)%N.
Proof. by rewrite !inE order_dvdn. Qed.

Lemma full_orderP u : reflect (#[u]%g = N) (all (fun l => u \notin low_order l) (primes N)).
Proof.
apply: (iffP allP) => [high_u | ord_u l].
  have /dvdnP[k def_N] : (#[u]%g %| N)%N by rewrite -card_finField_unit order_dvdG ?inE.
  have [k_gt1 | ] := ltnP 1 k; last first.
    by move: N_gt0; rewrite def_N; case: (k) => [|[]]; rewrite ?mul1n.
  have /high_u : pdiv k \in primes N.
    by rewrite mem_primes pdiv_prime // N_gt0 def_N dvdn_mulr ?pdiv_dvd.
  by rewrite mem_low_order def_N -divn_mulAC ?pdiv_dvd // dvdn_mull.
rewrite mem_primes mem_low_order ord_u => /and3P[l_pr _ l_dvd].
by rewrite gtnNdvd ?ltn_Pdiv ?prime_gt1 // divn_gt0 ?prime_gt0 // dvdn_leq.
Qed.

End Primitive.
