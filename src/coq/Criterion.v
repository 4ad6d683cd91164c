(******************************************************************************)
(* Lemma 4: if M additive subgroups do not cover the finite field E, and      *)
(* inequality (G) holds, then a primitive element lies outside all of them.   *)
(* This is primitive_outside. One character sieve vanishes on the subgroups,  *)
(* another on the elements that are not primitive, and Gauss sums show that   *)
(* their product is not 0 everywhere.                                         *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From mathcomp Require Import algC finfield classfun character.
From Pcn Require Import Statement Essential Primitive CharacterSieve Gauss.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Criterion.

Variable E : finFieldType.
Local Notation units := [set: {unit E}].
Local Notation N := #|E|.-1.
Implicit Types (u : {unit E}) (w : E).

Lemma primitive_sieve : exists chi : 'CF(units),
  [/\ forall u, chi u != 0 -> #[u]%g = N, 1 <= `|'[chi, 1]|
    & ripple chi <= (2 ^ omega N).-1%:R].
Proof.
have [g /full_orderP high_g] := generator_exists E.
have [|chi [chi0 mean_chi]] := character_sieve (Vs := map (low_order E) (primes N))
                                 (units_abelian E) (in_setT g).
  by rewrite all_map; apply: sub_all high_g => l /= ->; rewrite subsetT.
rewrite size_map; exists chi; split=> // u nz_u; apply/full_orderP/allP=> l Nl.
by apply: contra nz_u => /chi0-> //; apply: map_f.
Qed.

(* The product of the two constant terms outweighs all the Gauss sums. *)
Lemma gauss_neq0 (chi : 'CF(units)) (psi : 'CF([set: E])) a b :
    psi 0 = 0 -> 1 <= `|'[chi, 1]| -> 1 <= `|'[psi, 1]| ->
    ripple psi <= a%:R -> ripple chi <= b%:R -> ((a * b) ^ 2 < #|E|)%N ->
  gauss chi psi != 0.
Proof.
move=> psi0 mean_chi mean_psi le_a le_b small_ab; pose s : algC := sqrtC #|E|%:R.
have s_gt0 : 0 < s by rewrite sqrtC_gt0 ltr0n (leq_trans _ small_ab).
have main : s * s <= `|'[chi, 1] * gauss 1 psi|.
  rewrite -expr2 sqrtCK gauss1l psi0 subr0 mulrCA normrM normr_nat.
  by rewrite ler_pemulr ?ler0n // normrM mulr_ege1.
have error : `|\sum_(i | i != 0) '[chi, 'chi_i] * gauss 'chi_i psi| <= b%:R * (a%:R * s).
  apply: le_trans (ler_wpmul2r _ le_b); last by rewrite mulr_ge0 ?ler0n ?ltW.
  rewrite mulr_suml (le_trans (ler_norm_sum _ _ _)) ?ler_sum // => i nz_i.
  by rewrite normrM ler_wpmul2l // (le_trans (norm_gauss_le nz_i _)) ?ler_pmul2r.
rewrite gauss_expandl (bigD1 0) //= irr0 addr_eq0; apply: contraTneq main => ->.
rewrite normrN lt_geF // (le_lt_trans error) // mulrA ltr_pmul2r // -natrM mulnC.
by rewrite -ltr_sqr ?nnegrE ?ler0n ?ltW // sqrtCK -natrX ltr_nat.
Qed.

Theorem primitive_outside (Vs : {set {group E}}) M :
    (#|Vs| <= M)%N -> (exists v, forall V, V \in Vs -> v \notin V) -> criterion #|E| M ->
  exists2 w, primitive w & forall V, V \in Vs -> w \notin V.
Proof.
move=> le_M [v Vs'v] ineqG; have [-> | [V0 VsV0]] := set_0Vmem Vs.
  by have [w prim_w] := primitive_exists E; exists w => // V; rewrite inE.
have [chi [chi_prim mean_chi le_chi]] := primitive_sieve.
have [|psi [psi0 mean_psi le_psi]] := character_sieve (Vs := enum Vs)
                                        (FinRing.zmod_abelian [set: E]) (in_setT v).
  by apply/allP=> V; rewrite mem_enum subsetT => /Vs'v.
have : gauss chi psi != 0.
  apply: gauss_neq0 mean_chi mean_psi (le_trans le_psi _) le_chi ineqG.
    by apply: (psi0 V0); rewrite ?mem_enum ?group1.
  by rewrite ler_nat -cardE -!subn1 leq_sub2r ?leq_exp2l.
have [u | /= all0] := pickP (fun u => chi u * psi (val u) != 0); last first.
  by rewrite /gauss big1 ?eqxx // => u _; apply/eqP/negbFE/all0.
rewrite mulf_eq0 => /norP[/chi_prim/order_prim_root/primitiveP prim_u nz_u] _.
by exists (val u) => // V VsV; apply: contra nz_u => /psi0->; rewrite ?mem_enum.
Qed.

End Criterion.
