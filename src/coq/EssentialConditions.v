(******************************************************************************)
(* Lemma 2: the essential conditions suffice (essential_suffice), and they    *)
(* have at most M(q, n) kernels (card_kernels). With the parameters of        *)
(* Resolvent.v:                                                               *)
(*  essential cardE iota d xi <=> (d, xi) is a condition, and d divides the   *)
(*                               degree of xi.                                *)
(*     kernel cardE iota d xi == the subgroup of E on which the resolvent of  *)
(*                               (d, xi) vanishes.                            *)
(*         kernels cardE iota == the set of the kernels of the essential      *)
(*                               conditions.                                  *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra all_field.
From Pcn Require Import Essential Conjugates Resolvent.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import GRing.Theory.
Local Open Scope ring_scope.

Lemma card_bigcup_leq (T : finType) I (r : seq I) (P : pred I) (A : I -> {set T}) :
  (#|\bigcup_(i <- r | P i) A i| <= \sum_(i <- r | P i) #|A i|)%N.
Proof.
elim/big_rec2: _ => [|i m B _ le_Bm]; first by rewrite cards0.
by rewrite (leq_trans (leq_card_setU _ _)) ?leq_add2l.
Qed.

Lemma card_primitive_roots (F : finFieldType) e :
  (#|[set x : F | e.-primitive_root x]| <= totient e)%N.
Proof.
have [-> | [z]] := set_0Vmem [set x : F | e.-primitive_root x]; first by rewrite cards0.
rewrite inE => prim_z; rewrite -ltnS -(size_cyclotomic z) cardE.
rewrite max_poly_roots ?enum_uniq ?monic_neq0 ?cyclotomic_monic //.
by apply/allP=> x; rewrite mem_enum inE root_cyclotomic.
Qed.

Section PrimitiveRoot.

Variables (F : finFieldType) (q e : nat) (x : F).
Hypotheses (charFq : [char F].-nat q) (prim_x : e.-primitive_root x).

Lemma degree_dvd_prim k : (degree charFq x %| k)%N = (q ^ k == 1 %[mod e])%N.
Proof. by rewrite degree_dvd -(eq_prim_root_expr prim_x). Qed.

Lemma prim_root_coprime : coprime q e.
Proof.
rewrite -(coprime_pexpl _ _ (degree_gt0 charFq x)) -coprime_modl.
have := dvdnn (degree charFq x); rewrite degree_dvd_prim => /eqP->.
by rewrite coprime_modl coprime1n.
Qed.

Lemma degree_prim : degree charFq x = mod_order q e.
Proof.
have order_dvd := mod_order_dvd (prim_order_gt0 prim_x) prim_root_coprime.
by apply/eqP; rewrite eqn_dvd degree_dvd_prim -order_dvd dvdnn order_dvd -degree_dvd_prim dvdnn.
Qed.

End PrimitiveRoot.

Section EssentialConditions.

Variables (E L : finFieldType) (q n : nat).
Hypothesis cardE : #|E| = (q ^ n)%N.
Variable iota : {rmorphism E -> L}.
Implicit Types (v w : E) (xi eta : L).

Local Notation charL := (card_char_ext cardE iota).
Local Notation sigma := (frob (card_char cardE)).
Local Notation degree := (degree charL).
Local Notation R := (resolvent cardE iota).

Let n_gt0 : (0 < n)%N := card_exponent_gt0 cardE.

Definition essential d xi := condition n d xi && (d %| degree xi)%N.

Lemma essential_frob k d xi : essential d (frob charL k xi) = essential d xi.
Proof. by rewrite /essential condition_frob degree_frob. Qed.

(* The kernel is stable under sigma d by Lemma 1a, and sigma (degree xi) by Lemma 1b. *)
Lemma resolvent_gcd_eq0 d xi k w :
  condition n d xi -> (gcdn d (degree xi) %| k)%N -> R d xi w = 0 -> R d xi (sigma k w) = 0.
Proof.
move=> d_xi /dvdnP[t ->] Rw0; have [a b def_ad _] := egcdnP (degree xi) (condition_gt0 cardE d_xi).
have: R d xi (sigma (t * (a * d)) w) == 0 by rewrite resolvent_sigma_eq0 ?Rw0 ?dvdn_mull.
have fix_xi : frob charL (t * (b * degree xi)) xi = xi by apply/eqP; rewrite -degree_dvd ?dvdn_mull.
by rewrite def_ad mulnDr frobDn -{1}fix_xi resolvent_frob fmorph_eq0 => /eqP.
Qed.

Theorem essential_suffice w :
    splits_unity L n -> (forall d xi, essential d xi -> R d xi w != 0) ->
  forall d xi, condition n d xi -> R d xi w != 0.
Proof.
move=> splitL R_neq0 d xi d_xi; have /andP[d_dv_n /eqP xi_unity] := d_xi.
pose g := gcdn d (degree xi); pose k := (d %/ g)%N.
have def_d : (g * k)%N = d by rewrite mulnC divnK ?dvdn_gcdl.
have k_dv_n : (k %| n)%N by rewrite (dvdn_trans _ d_dv_n) // -def_d dvdn_mull.
have k_gt0 := dvdn_gt0 n_gt0 k_dv_n.
have [|eta def_xi] := @splits_unity_root _ _ _ xi splitL k_gt0 k_dv_n.
  by rewrite -(divnK d_dv_n) -{2}def_d mulnA mulnK // exprM xi_unity expr1n.
have /R_neq0 : essential g eta.
  rewrite /essential -(@condition_exp _ _ _ k) def_d // def_xi d_xi.
  by rewrite (dvdn_trans (dvdn_gcdr _ _)) // -def_xi degree_exp.
apply: contra_neq => Rw0; rewrite (@resolvent_tower _ _ _ _ _ _ _ k) def_d // def_xi.
by rewrite big1 // => t _; rewrite resolvent_gcd_eq0 ?mulr0 ?dvdn_mulr.
Qed.

(** The count *)

Fact kernel_is_group d xi : group_set [set w | R d xi w == 0].
Proof.
apply/group_setP; split=> [|v w]; rewrite !inE ?raddf0 // raddfD /=.
by move=> /eqP-> /eqP->; rewrite addr0.
Qed.
Definition kernel d xi : {group E} := Group (kernel_is_group d xi).

Lemma mem_kernel d xi w : (w \in kernel d xi) = (R d xi w == 0).
Proof. by rewrite inE. Qed.

Definition kernels : {set {group E}} :=
  \bigcup_(d < n.+1) [set kernel d xi | xi in essential d].

Lemma kernelsP V : reflect (exists d xi, essential d xi /\ V = kernel d xi) (V \in kernels).
Proof.
apply: (iffP bigcupP) => [[d _ /imsetP[xi]] | [d [xi [d_xi ->]]]]; first by exists d, xi.
have /andP[/andP[/(dvdn_leq n_gt0) le_dn _] _] := d_xi.
by exists (Ordinal (le_dn : d < n.+1)%N); last apply: imset_f.
Qed.

(* The roots of order e share their kernels in sets of mod_order q e %/ d. *)
Lemma card_kernels_order d e :
    (d %| n)%N -> (e %| n %/ d)%N -> coprime q e -> (d %| mod_order q e)%N ->
  (#|kernel d @: [set xi : L | e.-primitive_root xi]| <= d * (totient e %/ mod_order q e))%N.
Proof.
move=> d_dv_n e_dv_m co_qe /dvdnP[k def_o]; set A := [set xi : L | _].
have e_gt0 := dvdn_gt0 (cofactor_gt0 cardE d_dv_n) e_dv_m.
have /andP[k_gt0 d_gt0] : (0 < k)%N && (0 < d)%N by rewrite -muln_gt0 -def_o.
rewrite -(leq_pmul2r k_gt0) mulnAC [(d * k)%N]mulnC -def_o [leqRHS]mulnC.
rewrite divnK ?mod_order_dvd_totient // (leq_trans _ (card_primitive_roots L e)) // -/A.
rewrite -sum_nat_const -sum1_card (partition_big_imset (kernel d)) /=.
apply: leq_sum => _ /imsetP[xi /[!inE] prim_xi ->]; rewrite sum1dep_card.
have d_xi : condition n d xi by rewrite /condition d_dv_n -(prim_order_dvd prim_xi).
have inj_conj : injective (fun j : 'I_k => frob charL (j * d) xi).
  move=> i j /frob_index_inj; rewrite (degree_prim _ prim_xi) def_o !ltn_pmul2r //.
  by move=> /(_ (ltn_ord i) (ltn_ord j))/eqP; rewrite eqn_pmul2r // => /eqP/val_inj.
rewrite -[k]card_ord -(card_imset _ inj_conj); apply/subset_leq_card/subsetP=> _ /imsetP[j _ ->].
rewrite !inE fmorph_primitive_root prim_xi; apply/eqP/val_inj/setP=> w.
by rewrite !mem_kernel resolvent_frob_eq0 ?dvdn_mull.
Qed.

Theorem card_kernels : (#|kernels| <= essential_count q n)%N.
Proof.
pose Vs := \bigcup_(d <- divisors n)
  \bigcup_(e <- divisors (n %/ d) | coprime q e && (d %| mod_order q e)%N)
     kernel d @: [set xi : L | e.-primitive_root xi].
have /subset_leq_card/leq_trans-> // : kernels \subset Vs.
  apply/subsetP=> _ /kernelsP[d [xi [/andP[/andP[d_dv_n /eqP xi_unity] d_dv_o] ->]]].
  have m_gt0 := cofactor_gt0 cardE d_dv_n.
  have [e prim_xi e_dv_m] := prim_order_exists m_gt0 xi_unity.
  rewrite /Vs (big_rem d) -?dvdn_divisors //= (big_rem e) -?dvdn_divisors //=.
  rewrite (prim_root_coprime charL prim_xi) -(degree_prim charL prim_xi) d_dv_o.
  by rewrite !inE imset_f ?inE.
apply: leq_trans (card_bigcup_leq _ _ _) _; rewrite /essential_count big_seq [leqRHS]big_seq.
apply: leq_sum => d; rewrite -dvdn_divisors // => d_dv_n.
apply: leq_trans (card_bigcup_leq _ _ _) _; rewrite big_seq_cond [leqRHS]big_seq_cond.
apply: leq_sum => e; rewrite -dvdn_divisors ?(cofactor_gt0 cardE) // => /and3P[].
exact: card_kernels_order.
Qed.

End EssentialConditions.
