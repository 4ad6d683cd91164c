(******************************************************************************)
(* A combination of characters that vanishes on given subgroups of an abelian *)
(* group G: the first half of Lemma 4.                                        *)
(*   weight phi == the sum of the absolute values of the coefficients of phi  *)
(*                 on the characters of G.                                    *)
(*   ripple phi == that sum without the trivial character, whose coefficient  *)
(*                 is '[phi, 1].                                              *)
(* The result is character_sieve: if M subgroups do not cover G, then some    *)
(* phi vanishes on them all, with |'[phi, 1]| >= 1 and ripple phi < 2 ^ M.    *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From mathcomp Require Import algC classfun character vcharacter.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import GroupScope Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Sieve.

Variables (gT : finGroupType) (G : {group gT}).
Implicit Types (phi psi : 'CF(G)) (V : {group gT}).

Definition weight phi := \sum_i `|'[phi, 'chi_i]|.
Definition ripple phi := \sum_(i | i != 0) `|'[phi, 'chi_i]|.

Lemma weightE phi : weight phi = `|'[phi, 1]| + ripple phi.
Proof. by rewrite /weight (bigD1 0) //= irr0. Qed.

Lemma weightB phi psi : weight (phi - psi) <= weight phi + weight psi.
Proof. by rewrite -big_split ler_sum // => i _; rewrite cfdotBl ler_norm_sub. Qed.

Lemma weight_lin phi : phi \is a linear_char -> weight phi = 1.
Proof.
case/lin_char_irr/irrP=> i ->; rewrite /weight (bigD1 i) //= cfnorm_irr normr1.
by rewrite big1 ?addr0 // => j ne_ji; rewrite cfdot_irr eq_sym (negPf ne_ji) normr0.
Qed.

Hypothesis cGG : abelian G.

Lemma abelian_irr_lin i : 'chi[G]_i \is a linear_char.
Proof. exact/char_abelianP. Qed.

Lemma weightM phi psi : psi \is a linear_char -> weight (phi * psi) <= weight phi.
Proof.
move=> lin_psi; rewrite {1}[phi]cfun_sum_cfdot mulr_suml.
apply: le_trans (_ : \sum_j \sum_i `|'[phi, 'chi_i]| * `|'['chi_i * psi, 'chi_j]| <= _).
  apply: ler_sum => j _; rewrite cfdot_suml (le_trans (ler_norm_sum _ _ _)) //.
  by apply: ler_sum => i _; rewrite -scalerAl cfdotZl normrM.
rewrite exchange_big ler_sum //= => i _.
by rewrite -mulr_sumr -/(weight _) weight_lin ?mulr1 // rpredM ?abelian_irr_lin.
Qed.

Lemma separating_character V v : V \subset G -> v \notin V ->
  exists2 i, {in V, forall x, 'chi[G]_i x = 1} & 'chi_i v != 1.
Proof.
move=> sVG; rewrite -{1}(cap_cfker_normal (_ : V <| G)) -?sub_abelian_normal //.
have kerE i x : (x \in cfker 'chi[G]_i) = ('chi_i x == 1).
  by rewrite cfkerEirr inE lin_char1 ?abelian_irr_lin.
rewrite -in_setC setC_bigcap => /bigcupP[i /subsetP sVker]; rewrite inE kerE.
by exists i => // x /sVker; rewrite kerE => /eqP.
Qed.

Variables (v : gT) (Vs : seq {group gT}).
Hypotheses (Gv : v \in G) (Vs_miss : all (fun V => (V \subset G) && (v \notin V)) Vs).

Definition vanishes_on (s : seq {group gT}) phi := forall V x, V \in s -> x \in V -> phi x = 0.

(* The product of the 1 - chi, with one separating character for each subgroup. *)
Lemma vanishing_product :
  exists phi, [/\ phi \in 'Z[irr G], phi v != 0, vanishes_on Vs phi
                & weight phi <= (2 ^ size Vs)%:R].
Proof.
elim: Vs Vs_miss => [_ | V s IHs /= /andP[/andP[sVG V'v]]].
  by exists 1; rewrite rpred1 cfun1E Gv oner_neq0 weight_lin ?rpred1.
case/IHs=> phi [Zphi nz_phi phi_s le_phi].
have [i chi_V chi_v] := separating_character sVG V'v.
have prodE x : (phi - phi * 'chi_i) x = phi x * (1 - 'chi_i x) by rewrite !cfunE mulrBr mulr1.
exists (phi - phi * 'chi_i); split.
- by rewrite rpredB ?rpredM ?irr_vchar.
- by rewrite prodE mulf_neq0 // subr_eq0 eq_sym.
- move=> W x /predU1P[-> Vx | sW Wx]; rewrite prodE.
    by rewrite chi_V // subrr mulr0.
  by rewrite (phi_s W) ?mul0r.
rewrite (le_trans (weightB _ _)) // expnS mul2n -addnn natrD ler_add //.
exact: le_trans (weightM _ (abelian_irr_lin i)) le_phi.
Qed.

(* Divide the product by a character that occurs in it. *)
Theorem character_sieve :
  exists phi, [/\ vanishes_on Vs phi, 1 <= `|'[phi, 1]| & ripple phi <= (2 ^ size Vs).-1%:R].
Proof.
have [phi [Zphi nz_phi phi_Vs le_phi]] := vanishing_product.
have [i nz_i] : exists i, '[phi, 'chi_i] != 0.
  by apply: neq0_has_constt; apply: contraNneq nz_phi => ->; rewrite cfunE.
pose psi := phi * ('chi_i)^*%CF.
have mean_psi : 1 <= `|'[psi, 1]|.
  suff -> : '[psi, 1] = '[phi, 'chi_i] by rewrite norm_Cint_ge1 ?Cint_cfdot_vchar_irr.
  by congr (_ * _); apply: eq_bigr => x Gx; rewrite cfun1E Gx conjC1 mulr1 !cfunE.
exists psi; split=> // [V x sV Vx|]; first by rewrite cfunE (phi_Vs V) ?mul0r.
rewrite -subn1 natrB ?expn_gt0 // ler_subr_addl (le_trans _ le_phi) //.
apply: le_trans (weightM phi (_ : ('chi_i)^*%CF \is a linear_char)).
  by rewrite weightE ler_add2r.
by rewrite cfConjC_lin_char ?abelian_irr_lin.
Qed.

End Sieve.
