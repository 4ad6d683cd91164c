(******************************************************************************)
(* Gauss sums over a finite field E. A multiplicative character is a          *)
(* character of the group {unit E}, and an additive one is a character of E,  *)
(* which the library takes as a group under addition.                         *)
(*   gauss chi psi == the sum of chi u * psi u over the nonzero u of E.       *)
(* For a character chi that is not trivial, gauss_trivial says that the sum   *)
(* is 0 if psi is trivial, and norm_gauss that its absolute value is the      *)
(* square root of #|E| for every other character psi.                         *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From mathcomp Require Import algC classfun character.
From Pcn Require Import Primitive CharacterSieve.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Mean.

Variable gT : finGroupType.

Lemma sum_cfun (phi : 'CF([set: gT])) : \sum_x phi x = #|gT|%:R * '[phi, 1].
Proof.
rewrite -cardsT cfdotE mulVKf ?neq0CG //.
by apply: eq_big => [x | x _]; rewrite ?cfun1E inE ?conjC1 ?mulr1.
Qed.

Lemma sum_irr (i : Iirr [set: gT]) : i != 0 -> \sum_x 'chi_i x = 0.
Proof. by move=> nz_i; rewrite sum_cfun -irr0 cfdot_irr (negPf nz_i) mulr0. Qed.

End Mean.

Section Gauss.

Variable E : finFieldType.
Local Notation units := [set: {unit E}].
Implicit Types (chi : 'CF(units)) (psi : 'CF([set: E])) (u : {unit E}).

Lemma val_unit_neq0 u : val u != 0.
Proof. by rewrite -unitfE (valP u). Qed.

Lemma sum_units (f : E -> algC) : \sum_(u : {unit E}) f (val u) = \sum_x f x - f 0.
Proof.
rewrite [in RHS](bigD1 0) //= addrC addKr (reindex_omap (val : {unit E} -> E) insub) /=.
  by apply: eq_bigl => u; rewrite val_unit_neq0 valK eqxx.
by move=> x nz_x; rewrite insubT ?unitfE.
Qed.

Lemma sum_additive_character (j : Iirr [set: E]) a :
  j != 0 -> \sum_(u : {unit E}) 'chi_j (a * val u) = (a == 0)%:R * #|E|%:R - 1.
Proof.
have psi0 : 'chi_j 0 = 1 by apply/lin_char1/abelian_irr_lin/FinRing.zmod_abelian.
move=> nz_j; rewrite (sum_units (fun x => 'chi_j (a * x))) mulr0 psi0; congr (_ - _).
have [-> | nz_a] := eqVneq a 0.
  by under eq_bigr do rewrite mul0r psi0; rewrite sumr_const mul1r.
by rewrite mul0r -[RHS](sum_irr nz_j) [RHS](reindex_inj (mulfI nz_a)).
Qed.

Definition gauss chi psi := \sum_u chi u * psi (val u).

Lemma gauss_expandl chi psi : gauss chi psi = \sum_i '[chi, 'chi_i] * gauss 'chi_i psi.
Proof.
under [RHS]eq_bigr do rewrite mulr_sumr; rewrite exchange_big; apply: eq_bigr => u _.
by rewrite {1}[chi]cfun_sum_cfdot sum_cfunE mulr_suml; under eq_bigr do rewrite cfunE -mulrA.
Qed.

Lemma gauss_expandr chi psi : gauss chi psi = \sum_j '[psi, 'chi_j] * gauss chi 'chi_j.
Proof.
under [RHS]eq_bigr do rewrite mulr_sumr; rewrite exchange_big; apply: eq_bigr => u _.
by rewrite {1}[psi]cfun_sum_cfdot sum_cfunE mulr_sumr; under eq_bigr do rewrite cfunE mulrCA.
Qed.

Lemma gauss1l psi : gauss 1 psi = #|E|%:R * '[psi, 1] - psi 0.
Proof.
by rewrite -sum_cfun -sum_units; apply: eq_bigr => u _; rewrite cfun1E inE mul1r.
Qed.

Variable i : Iirr units.
Hypothesis nz_i : i != 0.

Theorem gauss_trivial : gauss 'chi_i 1 = 0.
Proof. by rewrite -[RHS](sum_irr nz_i); apply: eq_bigr => u _; rewrite cfun1E inE mulr1. Qed.

Theorem norm_gauss j : j != 0 -> `|gauss 'chi_i 'chi_j| = sqrtC #|E|%:R.
Proof.
move=> nz_j; rewrite normC_def; congr sqrtC.
have lin_chi := abelian_irr_lin (units_abelian E) i.
have lin_psi := abelian_irr_lin (FinRing.zmod_abelian _) j.
transitivity (\sum_s 'chi_i s * \sum_(u : {unit E}) 'chi_j ((val s - 1) * val u)).
  under [RHS]eq_bigr do rewrite mulr_sumr.
  rewrite exchange_big {2}/gauss rmorph_sum mulr_sumr; apply: eq_bigr => u _.
  rewrite mulr_suml (reindex_inj (mulIg u)); apply: eq_bigr => s _.
  rewrite rmorphM -!lin_charV_conj ?inE // mulrACA -!lin_charM ?inE // mulgK.
  by rewrite mulrBl mul1r.
under eq_bigr do rewrite sum_additive_character // mulrBr mulr1 subr_eq0.
rewrite sumrB sum_irr // subr0 (bigD1 1%g) //= eqxx lin_char1 // !mul1r.
by rewrite big1 ?addr0 // => s; rewrite -val_eqE => /negPf->; rewrite mul0r mulr0.
Qed.

Corollary norm_gauss_le psi : `|gauss 'chi_i psi| <= ripple psi * sqrtC #|E|%:R.
Proof.
rewrite gauss_expandr (bigD1 0) //= irr0 gauss_trivial mulr0 add0r mulr_suml.
by rewrite (le_trans (ler_norm_sum _ _ _)) ?ler_sum // => j nz_j; rewrite normrM norm_gauss.
Qed.

End Gauss.
