(******************************************************************************)
(* Resolvents, their rules (Lemma 1), and Hensel's test (hensel_test).        *)
(* Let cardE : #|E| = q ^ n, let sigma k be the map x |-> x ^+ (q ^ k) on E,  *)
(* and let iota embed E in a finite field L.                                  *)
(*             condition n d xi <=> d divides n, and xi ^+ (n %/ d) = 1.      *)
(*  resolvent cardE iota d xi w == the sum of the xi ^- i * sigma (d * i) w   *)
(*                                 over i < n %/ d, in L; additive in w.      *)
(*   hensel_poly cardE iota d w == a polynomial whose value at xi is that     *)
(*                                 resolvent, for each condition (d, xi).     *)
(*                                 Modulo 'X^(n %/ d) - 1, applying sigma d   *)
(*                                 to w multiplies it by 'X.                  *)
(*             coef_poly iota c == the polynomial C over L whose coefficients *)
(*                                 are given by c : 'I_k -> E.                *)
(*          combine cardE d c w == C(sigma d) applied to w, that is, the sum  *)
(*                                 of the c i * sigma (d * i) w.              *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra all_field.
From Pcn Require Import Statement Conjugates.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import GRing.Theory.
Local Open Scope ring_scope.

Definition condition (L : fieldType) n d (xi : L) := (d %| n)%N && (xi ^+ (n %/ d) == 1).

Lemma condition_exp (L : fieldType) n d k (eta : L) :
  (d * k %| n)%N -> condition n (d * k) (eta ^+ k) = condition n d eta.
Proof.
move=> dk_dv_n; have d_dv_n := dvdn_trans (dvdn_mulr k (dvdnn d)) dk_dv_n.
by rewrite /condition dk_dv_n d_dv_n -exprM divnMA mulnC divnK // dvdn_divRL // mulnC.
Qed.

Section Resolvent.

Variables (E L : finFieldType) (q n : nat).
Hypothesis cardE : #|E| = (q ^ n)%N.
Variable iota : {rmorphism E -> L}.
Implicit Types (a v w : E) (xi eta : L).

Local Notation sigma := (frob (card_char cardE)).
Local Notation sigmaL := (frob (card_char_ext cardE iota)).
Local Notation condition := (@condition L n).

Let n_gt0 : (0 < n)%N := card_exponent_gt0 cardE.

Lemma condition_gt0 d xi : condition d xi -> (0 < d)%N.
Proof. by case/andP=> /(dvdn_gt0 n_gt0). Qed.

Lemma cofactor_gt0 d : (d %| n)%N -> (0 < n %/ d)%N.
Proof. by move=> d_dv_n; rewrite divn_gt0 ?(dvdn_gt0 n_gt0) // dvdn_leq. Qed.

Lemma condition_neq0 d xi : condition d xi -> xi != 0.
Proof.
case/andP=> /cofactor_gt0 m_gt0; apply: contraTneq => ->.
by rewrite expr0n gtn_eqF // eq_sym oner_eq0.
Qed.

Lemma condition_frob k d xi : condition d (sigmaL k xi) = condition d xi.
Proof. by rewrite /Resolvent.condition -rmorphX fmorph_eq1. Qed.

(** Polynomials in sigma *)

Definition combine d k (c : 'I_k -> E) w := \sum_(i < k) c i * sigma (d * i) w.

Definition coef_poly k (c : 'I_k -> E) := \sum_(i < k) iota (c i) *: 'X^i.

Lemma coef_coef_poly k (c : 'I_k -> E) (i : 'I_k) : (coef_poly c)`_i = iota (c i).
Proof.
rewrite coef_sum (bigD1 i) //= big1 => [|j]; first by rewrite coefZ coefXn eqxx mulr1 addr0.
by rewrite coefZ coefXn val_eqE eq_sym => /negPf->; rewrite mulr0.
Qed.

Lemma size_coef_poly k (c : 'I_k -> E) : (size (coef_poly c) <= k)%N.
Proof.
apply: leq_trans (size_sum _ _ _) _; apply/bigmax_leqP=> i _.
by rewrite (leq_trans (size_scale_leq _ _)) // size_polyXn.
Qed.

Lemma frob_combine j d k (c : 'I_k -> E) w :
  (forall i, sigma 1 (c i) = c i) -> sigma j (combine d c w) = combine d c (sigma j w).
Proof.
move=> fix_c; rewrite rmorph_sum; apply: eq_bigr => i _.
by rewrite rmorphM /= (frob_fixed (fix_c i)) // frobC.
Qed.

Lemma coef_poly_fixed k (c : 'I_k -> E) :
  (forall i, sigma 1 (c i) = c i) -> map_poly (sigmaL 1) (coef_poly c) = coef_poly c.
Proof.
move=> fix_c; rewrite rmorph_sum; apply: eq_bigr => i _ /=.
by rewrite map_polyZ map_polyXn /= -rmorph_frob fix_c.
Qed.

Lemma coef_poly_descent (P : {poly L}) :
    map_poly (sigmaL 1) P = P ->
  exists2 c : 'I_(size P) -> E, forall i, sigma 1 (c i) = c i & coef_poly c = P.
Proof.
move=> fixP; have fixPi i : sigmaL 1 P`_i = P`_i by rewrite -coef_map fixP.
have /fin_all_exists[c def_c] (i : 'I_(size P)) := fixed_descent (fixPi i).
exists c => [i|]; first by apply: (fmorph_inj iota); rewrite rmorph_frob -def_c.
by rewrite -[RHS]coefK poly_def; apply: eq_bigr => i _; rewrite def_c.
Qed.

Lemma coef_poly_inj xi (b c : 'I_(degree (card_char_ext cardE iota) xi) -> E) :
    (forall i, sigma 1 (b i) = b i) -> (forall i, sigma 1 (c i) = c i) ->
  (coef_poly b).[xi] = (coef_poly c).[xi] -> b =1 c.
Proof.
move=> fix_b fix_c eq_xi i; apply: (fmorph_inj iota); rewrite -!coef_coef_poly.
suffices /subr0_eq-> : coef_poly b - coef_poly c = 0 by [].
apply: (@small_poly_eq0 _ _ (card_char_ext cardE iota) _ xi).
- by rewrite rmorphB /= !coef_poly_fixed.
- by rewrite rootE hornerD hornerN eq_xi subrr.
by rewrite (leq_trans (size_add _ _)) // size_opp geq_max !size_coef_poly.
Qed.

(** Hensel's polynomial *)

Definition hensel_poly d w := \sum_(i < n %/ d) iota (sigma (d * i) w) *: 'X^(n %/ d - i).

Lemma hensel_poly_shift d w :
  (d %| n)%N -> 'X^(n %/ d) - 1 %| hensel_poly d (sigma d w) - 'X * hensel_poly d w.
Proof.
move=> d_dv_n; pose m := (n %/ d)%N; pose t i := iota (sigma (d * i) w) *: 'X^(m.+1 - i).
have ->: hensel_poly d (sigma d w) - 'X * hensel_poly d w = \sum_(0 <= i < m) (t i.+1 - t i).
  rewrite mulr_sumr -sumrB big_mkord; apply: eq_bigr => i _.
  by rewrite /t subSS -frobDn mulnSr -scalerAr -exprS subSn // ltnW.
rewrite telescope_sumr // /t subSnn subn0 muln0 mulnC divnK // frob_card frob0n.
rewrite -scalerBr -mul_polyC dvdp_mull // -opprB dvdpNl.
by rewrite [_ ^+ m.+1]exprS -[X in _ %| X - _]mulr1 -mulrBr dvdp_mulIr.
Qed.

Lemma hensel_poly_sigma d i w :
  (d %| n)%N -> 'X^(n %/ d) - 1 %| hensel_poly d (sigma (d * i) w) - 'X^i * hensel_poly d w.
Proof.
move=> d_dv_n; elim: i => [|i IHi]; first by rewrite muln0 mul1r subrr dvdp0.
have := dvdp_add (hensel_poly_shift (sigma (d * i) w) d_dv_n) (dvdp_mull 'X IHi).
by rewrite mulrBr addrA subrK mulrA -exprS -frobDn mulnS.
Qed.

Lemma hensel_poly_combine d k (c : 'I_k -> E) w :
    (d %| n)%N -> (forall i, sigma d (c i) = c i) ->
  'X^(n %/ d) - 1 %| hensel_poly d (combine d c w) - coef_poly c * hensel_poly d w.
Proof.
move=> d_dv_n fix_c.
have ->: hensel_poly d (combine d c w) = \sum_i iota (c i) *: hensel_poly d (sigma (d * i) w).
  under [RHS]eq_bigr do rewrite scaler_sumr.
  rewrite exchange_big; apply: eq_bigr => j _; rewrite !rmorph_sum scaler_suml.
  apply: eq_bigr => i _; rewrite !rmorphM /= scalerA.
  by rewrite (frob_fixed (fix_c i)) ?dvdn_mulr.
rewrite mulr_suml -sumrB; elim/big_ind: _ => [||i _]; [exact: dvdp0 | exact: dvdp_add |].
by rewrite -scalerAl -scalerBr -mul_polyC dvdp_mull ?hensel_poly_sigma.
Qed.

(** The rules for resolvents *)

Definition resolvent d xi w := \sum_(i < n %/ d) xi ^- i * iota (sigma (d * i) w).

Fact resolvent_is_additive d xi : additive (resolvent d xi).
Proof. by move=> v w; rewrite -sumrB; apply: eq_bigr => i _; rewrite !rmorphB mulrBr. Qed.
Canonical resolvent_additive d xi := Additive (resolvent_is_additive d xi).

Lemma horner_hensel_poly d xi w : condition d xi -> (hensel_poly d w).[xi] = resolvent d xi w.
Proof.
move=> d_xi; have /andP[_ /eqP xi_unity] := d_xi; rewrite horner_sum; apply: eq_bigr => i _.
rewrite hornerZ hornerXn exprB ?unitfE ?(condition_neq0 d_xi) 1?ltnW //.
by rewrite xi_unity mul1r mulrC.
Qed.

(* Lemma 1a. *)
Lemma resolvent_scale d xi a w :
  sigma 1 a = a -> resolvent d xi (a * w) = iota a * resolvent d xi w.
Proof.
move=> fix_a; rewrite mulr_sumr; apply: eq_bigr => i _.
by rewrite !rmorphM /= (frob_fixed fix_a) // mulrCA.
Qed.

Lemma resolvent_sigma d xi i w :
  condition d xi -> resolvent d xi (sigma (d * i) w) = xi ^+ i * resolvent d xi w.
Proof.
move=> d_xi; have /andP[/(hensel_poly_sigma i w) dv_diff] := d_xi.
rewrite -unity_rootE /root_of_unity -dvdp_XsubCl => /dvdp_trans/(_ dv_diff).
rewrite dvdp_XsubCl rootE hornerD hornerN hornerM hornerXn subr_eq0.
by rewrite !horner_hensel_poly // => /eqP.
Qed.

Lemma resolvent_sigma_eq0 d xi k w :
  condition d xi -> (d %| k)%N -> (resolvent d xi (sigma k w) == 0) = (resolvent d xi w == 0).
Proof.
move=> d_xi /dvdnP[i ->]; rewrite mulnC resolvent_sigma //.
by rewrite mulf_eq0 expf_eq0 (negPf (condition_neq0 d_xi)) andbF.
Qed.

Lemma resolvent_combine g eta d k (c : 'I_k -> E) w :
    condition g eta -> (g %| d)%N -> (forall i, sigma 1 (c i) = c i) ->
  resolvent g eta (combine d c w) = (coef_poly c).[eta ^+ (d %/ g)] * resolvent g eta w.
Proof.
move=> g_eta /divnK def_d fix_c; rewrite raddf_sum horner_sum mulr_suml; apply: eq_bigr => i _ /=.
rewrite resolvent_scale // -{1}def_d mulnAC mulnC resolvent_sigma //.
by rewrite hornerZ hornerXn exprM mulrA.
Qed.

(* Lemma 1b. *)
Lemma resolvent_frob d xi k w :
  resolvent d (sigmaL k xi) (sigma k w) = sigmaL k (resolvent d xi w).
Proof.
rewrite rmorph_sum; apply: eq_bigr => i _.
by rewrite frobC rmorph_frob [RHS]rmorphM fmorphV [in RHS](rmorphX _ i).
Qed.

Lemma resolvent_frob_eq0 d xi k w :
  condition d xi -> (d %| k)%N -> (resolvent d (sigmaL k xi) w == 0) = (resolvent d xi w == 0).
Proof.
move=> d_xi d_dv_k.
by rewrite -(@resolvent_sigma_eq0 _ _ k) ?condition_frob // resolvent_frob fmorph_eq0.
Qed.

(* Lemma 1c. *)
Lemma resolvent_tower g k eta w :
    (g * k %| n)%N ->
  resolvent g eta w = \sum_(t < k) eta ^- t * resolvent (g * k) (eta ^+ k) (sigma (g * t) w).
Proof.
move=> gk_dv_n; under eq_bigr do rewrite mulr_sumr.
rewrite exchange_big /resolvent /=; have ->: (n %/ g = n %/ (g * k) * k)%N.
  by rewrite divnMA divnK // dvdn_divRL 1?mulnC // (dvdn_trans _ gk_dv_n) ?dvdn_mulr.
elim: (n %/ _)%N => [|m IHm]; first by rewrite !big_ord0.
rewrite mulSnr big_split_ord big_ord_recr /= IHm; congr (_ + _); apply: eq_bigr => t _.
by rewrite mulrA -invfM -exprM -exprD -frobDn -mulnA -mulnDr [(t + _)%N]addnC [(k * m)%N]mulnC.
Qed.

(* Lemma 1d, at the one level where it is needed. *)
Lemma resolvent_neq0 eta : exists w, resolvent 1 eta w != 0.
Proof.
have q_gt1 := card_base_gt1 cardE; pose P := \sum_(i < n) eta ^- i *: 'X^(q ^ i).
have: P`_(q ^ 0) != 0.
  rewrite coef_sum (bigD1 (Ordinal n_gt0)) //= big1 => [|i /negPf i_neq0].
    by rewrite coefZ coefXn expr0 invr1 mul1r addr0 oner_neq0.
  by rewrite coefZ coefXn eqn_exp2l // eq_sym [_ == _]i_neq0 mulr0.
move=> nz_P1; apply/existsP; apply: contraR nz_P1 => /existsPn R_eq0.
rewrite (@roots_geq_poly_eq0 _ P (codom iota)) ?coef0 //.
- apply/allP=> _ /codomP[w ->]; rewrite rootE -(eqP (negbNE (R_eq0 w))) horner_sum.
  rewrite /resolvent divn1; apply/eqP/eq_bigr => i _.
  by rewrite hornerZ hornerXn mul1n rmorph_frob.
- by rewrite (map_inj_uniq (fmorph_inj iota)) enum_uniq.
rewrite size_codom cardE (leq_trans (size_sum _ _ _)) //; apply/bigmax_leqP=> i _.
by rewrite (leq_trans (size_scale_leq _ _)) // size_polyXn ltn_exp2l.
Qed.

(** Hensel's test *)

Theorem hensel_test d m w :
    splits_unity L n -> (d * m = n)%N -> (forall xi, condition d xi -> resolvent d xi w != 0) ->
  normal (q ^ d) m w.
Proof.
move=> splitL def_n R_neq0 c fix_c sum_eq0 i.
have d_dv_n : (d %| n)%N by rewrite -def_n dvdn_mulr.
have def_m : (n %/ d)%N = m by rewrite -def_n mulKn ?(dvdn_gt0 n_gt0).
have co_H : coprimep ('X^m - 1) (hensel_poly d w).
  apply: contraT => /splitL[|xi].
    apply: dvdp_trans (dvdp_gcdl _ _) _.
    by rewrite -def_n mulnC exprM -{2}(expr1n _ d) dvdp_subXn.
  rewrite root_gcd [root _ _]unity_rootE => /andP[xi_unity].
  have d_xi : condition d xi by rewrite /Resolvent.condition d_dv_n def_m.
  by rewrite rootE horner_hensel_poly // (negPf (R_neq0 xi d_xi)).
have := hensel_poly_combine w d_dv_n fix_c.
have ->: combine d c w = 0 by rewrite -[RHS]sum_eq0; apply: eq_bigr => j _; rewrite -expnM.
rewrite {1}/hensel_poly big1 => [|j _]; last by rewrite !rmorph0 scale0r.
rewrite sub0r dvdpNr def_m Gauss_dvdpl // => dv_C.
apply: (fmorph_inj iota); rewrite rmorph0 -coef_coef_poly [coef_poly c](_ : _ = 0) ?coef0 //.
apply: contraTeq (size_coef_poly c) => /dvdp_leq/(_ dv_C).
by rewrite size_Xn_sub_1 -?ltnNge // -def_m cofactor_gt0.
Qed.

End Resolvent.
