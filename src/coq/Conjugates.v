(******************************************************************************)
(* Conjugacy over F_q in a finite field F. Given charFq : [char F].-nat q,    *)
(* which says that q is a power of the characteristic:                        *)
(*       frob charFq k x == x ^+ (q ^ k), a ring morphism in x. So F_(q^k)    *)
(*                          consists of the fixed points of frob charFq k.    *)
(*  conjugate charFq x y <=> y is frob charFq k x for some k.                 *)
(*       degree charFq x == the number of conjugates of x.                    *)
(*     conj_poly charFq x == the monic polynomial whose roots they are.       *)
(* We also show that a field E with q ^ n elements contains F_q, and that it  *)
(* has a finite extension L with                                              *)
(*      splits_unity L n <-> each factor of 'X^n - 1 that is not constant has *)
(*                          a root in L.                                      *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra all_field.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import GRing.Theory.
Local Open Scope ring_scope.

Definition frob (F : finFieldType) q of [char F].-nat q := fun k (x : F) => x ^+ (q ^ k).

Section Conjugates.

Variables (F : finFieldType) (q : nat).
Hypothesis charFq : [char F].-nat q.
Implicit Types (x y : F) (P : {poly F}).

Local Notation frob := (frob charFq).

Fact frob_is_rmorphism k : rmorphism (frob k).
Proof.
have charFqk : [char F].-nat (q ^ k)%N by rewrite pnatX charFq.
split=> [x y|]; first by rewrite /Conjugates.frob exprDn_char ?exprNn_char.
by split=> [x y|]; [apply: exprMn | apply: expr1n].
Qed.
Canonical frob_additive k := Additive (frob_is_rmorphism k).
Canonical frob_rmorphism k := RMorphism (frob_is_rmorphism k).

Lemma frobE k x : frob k x = x ^+ (q ^ k). Proof. by []. Qed.

Lemma frob0n x : frob 0 x = x. Proof. by []. Qed.

Lemma frobDn j k x : frob (j + k) x = frob j (frob k x).
Proof. by rewrite !frobE addnC expnD exprM. Qed.

Lemma frobC j k x : frob j (frob k x) = frob k (frob j x).
Proof. by rewrite -!frobDn addnC. Qed.

Lemma frob_inj k : injective (frob k). Proof. exact: fmorph_inj. Qed.

Lemma frob_fixed j k x : frob j x = x -> (j %| k)%N -> frob k x = x.
Proof. by move=> fix_x /dvdnP[m ->]; elim: m => // m IHm; rewrite mulSn frobDn IHm. Qed.

Let iter_frob k x : iter k (frob 1) x = frob k x.
Proof. by elim: k => //= k ->; rewrite -frobDn. Qed.

Definition conjugate : rel F := fconnect (frob 1).

Definition degree x := fingraph.order (frob 1) x.

Lemma conjugate_frob k x : conjugate x (frob k x).
Proof. by rewrite -iter_frob; apply: fconnect_iter. Qed.

Lemma conjugateP x y : reflect (exists k, y = frob k x) (conjugate x y).
Proof.
apply: (iffP idP) => [/iter_findex <- | [k ->]]; last exact: conjugate_frob.
by rewrite iter_frob; eexists.
Qed.

Lemma conjugate_sym : symmetric conjugate.
Proof. exact/fconnect_sym/frob_inj. Qed.

Lemma degree_gt0 x : (0 < degree x)%N. Proof. exact: fingraph.order_gt0. Qed.

Lemma frob_degree x : frob (degree x) x = x.
Proof. by rewrite -iter_frob iter_order //; apply: frob_inj. Qed.

Lemma frob_index_inj x j k :
  (j < degree x)%N -> (k < degree x)%N -> frob j x = frob k x -> j = k.
Proof. by move=> /findex_iter {2}<- /findex_iter {2}<-; rewrite !iter_frob => ->. Qed.

Lemma degree_dvd x k : (degree x %| k)%N = (frob k x == x).
Proof.
apply/idP/eqP=> [|fix_x]; first exact/frob_fixed/frob_degree.
apply/eqP/(@frob_index_inj x); rewrite ?ltn_mod ?degree_gt0 // frob0n -[RHS]fix_x.
by rewrite [in RHS](divn_eq k (degree x)) addnC frobDn (frob_fixed (frob_degree x) (dvdn_mull _ _)).
Qed.

Lemma degree_frob k x : degree (frob k x) = degree x.
Proof. exact/esym/eq_card/(same_connect conjugate_sym)/conjugate_frob. Qed.

Lemma degree_exp k x : (degree (x ^+ k) %| degree x)%N.
Proof. by rewrite degree_dvd rmorphX /= frob_degree. Qed.

Definition conj_poly x := \prod_(y <- fingraph.orbit (frob 1) x) ('X - y%:P).

Lemma root_conj_poly x y : root (conj_poly x) y = conjugate x y.
Proof. by rewrite root_prod_XsubC -fconnect_orbit. Qed.

Lemma conj_poly_fixed x : map_poly (frob 1) (conj_poly x) = conj_poly x.
Proof.
rewrite /conj_poly big_uniq ?orbit_uniq // rmorph_prod [RHS](reindex_inj (@frob_inj 1)) /=.
apply: eq_big => [y | y _]; last by rewrite rmorphB /= map_polyX map_polyC.
by rewrite -!fconnect_orbit -same_fconnect1_r //; apply: frob_inj.
Qed.

(* A polynomial over F_q that has the root x has all its conjugates as roots. *)
Lemma small_poly_eq0 P x :
  map_poly (frob 1) P = P -> root P x -> (size P <= degree x)%N -> P = 0.
Proof.
move=> fixP Px0; rewrite /degree -size_orbit; apply: roots_geq_poly_eq0 (orbit_uniq _ _).
apply/allP=> _ /trajectP[k _ ->]; elim: k => //= k IHk.
by rewrite -fixP rmorph_root.
Qed.

End Conjugates.

Arguments conjugateP {F q charFq x y}.

Lemma dvdp_subXn (R : idomainType) (P Q : {poly R}) k : P - Q %| P ^+ k - Q ^+ k.
Proof. by rewrite subrXX dvdp_mulIl. Qed.

Section PowerCard.

Variables (E : finFieldType) (q n : nat).
Hypothesis cardE : #|E| = (q ^ n)%N.

Lemma card_exponent_gt0 : (0 < n)%N.
Proof. by have := finRing_gt1 E; rewrite cardE; case: n. Qed.

Lemma card_base_gt1 : (1 < q)%N.
Proof. by rewrite -(ltn_exp2r _ _ card_exponent_gt0) exp1n -cardE finRing_gt1. Qed.

Lemma card_char : [char E].-nat q.
Proof.
have [p p_pr charEp] := finCharP E; rewrite (eq_pnat _ (charf_eq charEp)).
have : p.-nat #|E| by rewrite (card_primeChar charEp) pnatX pnat_id.
by rewrite cardE pnatX eqn0Ngt card_exponent_gt0 orbF.
Qed.

Lemma frob_card x : frob card_char n x = x.
Proof. by rewrite frobE -cardE expf_card. Qed.

Lemma card_fixed_geq : (q <= #|[set x | frob card_char 1 x == x]|)%N.
Proof.
have q_gt1 := card_base_gt1; pose P : {poly E} := 'X^q - 'X.
have: P %| 'X^(q ^ n) - 'X.
  elim: n => [|k IHk]; first by rewrite subrr dvdp0.
  by rewrite -(subrK 'X^(q ^ k) 'X^(q ^ k.+1)) -addrA dvdp_add // expnS exprM dvdp_subXn.
rewrite -cardE finField_genPoly => /dvdp_prod_XsubC[m]; set s := mask m _ => defP.
have := eqp_size defP; rewrite size_prod_XsubC size_addl ?size_opp ?size_polyX ?size_polyXn //.
case=> {1}->; rewrite -(card_uniqP _) ?mask_uniq ?index_enum_uniq //.
apply/subset_leq_card/subsetP=> x; rewrite -root_prod_XsubC -(eqp_root defP).
by rewrite inE rootE !(hornerE, hornerXn) subr_eq0.
Qed.

Variables (L : finFieldType) (iota : {rmorphism E -> L}).

Lemma card_char_ext : [char L].-nat q.
Proof. by rewrite (eq_pnat _ (fmorph_char iota)) card_char. Qed.

Lemma rmorph_frob k x : iota (frob card_char k x) = frob card_char_ext k (iota x).
Proof. exact: rmorphX. Qed.

Lemma fixed_descent y : frob card_char_ext 1 y = y -> exists x, y = iota x.
Proof.
move=> fix_y; have: root (map_poly iota ('X^#|E| - 'X)) y.
  rewrite rmorphB /= map_polyXn map_polyX rootE !(hornerE, hornerXn) subr_eq0 cardE.
  exact/eqP/(frob_fixed fix_y).
rewrite finField_genPoly rmorph_prod rootE horner_prod => /prodf_eq0[x _].
by rewrite rmorphB /= map_polyX map_polyC hornerXsubC subr_eq0 => /eqP; exists x.
Qed.

End PowerCard.

Definition splits_unity (L : fieldType) n :=
  forall P : {poly L}, P %| 'X^n - 1 -> size P != 1%N -> exists x, root P x.

Lemma splits_unity_exists (E : finFieldType) n :
  (0 < n)%N -> exists (L : finFieldType) (iota : {rmorphism E -> L}), splits_unity L n.
Proof.
move=> n_gt0; have nz_Xn1 : 'X^n - 1 != 0 :> {poly E} by rewrite monic_neq0 ?monic_Xn_sub_1.
have [L [s def_Xn1 _]] := FinSplittingFieldFor nz_Xn1.
suffices splitL : splits_unity L n by exists (FinFieldExtType L), [rmorphism of in_alg L].
move: def_Xn1; rewrite [X in X %= _]rmorphB rmorph1 /= map_polyXn => def_Xn1 P.
rewrite (eqp_dvdr _ def_Xn1) => /dvdp_prod_XsubC[m].
case: (mask m s) => [|x t] defP; first by rewrite (eqp_size defP) size_prod_XsubC.
by exists x; rewrite (eqp_root defP) root_prod_XsubC mem_head.
Qed.

Lemma splits_unity_root (L : fieldType) n k (x : L) :
  splits_unity L n -> (0 < k)%N -> (k %| n)%N -> x ^+ (n %/ k) = 1 -> exists y, y ^+ k = x.
Proof.
move=> splitL k_gt0 k_dv_n x_unity; have [||y] := splitL ('X^k - x%:P).
- by rewrite -(divnK k_dv_n) mulnC exprM -polyC1 -x_unity rmorphX dvdp_subXn.
- by rewrite size_addl size_polyXn ?eqSS -?lt0n // size_opp ltnS (leq_trans (size_polyC_leq1 x)).
by rewrite rootE !(hornerE, hornerXn) subr_eq0 => /eqP; exists y.
Qed.
