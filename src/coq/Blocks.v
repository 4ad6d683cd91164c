(******************************************************************************)
(* Lemma 3: at some element no essential resolvent vanishes (essential_neq0). *)
(* With the parameters of Resolvent.v, and a root eta of 'X^n - 1:            *)
(*     submodule cardE B <=> the set B has 0, and is closed under sums, sigma *)
(*                          and multiplication by the elements of F_q.        *)
(*  core cardE iota d xi == the elements at all of whose conjugates the       *)
(*                          resolvent of (d, xi) vanishes.                    *)
(*  block cardE iota eta == the intersection of the cores of the conditions   *)
(*                          (d, xi) in which xi is no conjugate of eta ^+ d.  *)
(* Adding an element of the block to w leaves the resolvents of those         *)
(* conditions as they are. The other conditions see the block: they do not    *)
(* vanish on all of it. Each essential one forbids few of its elements, so    *)
(* some choice makes them all nonzero (block_choice). We make such a choice   *)
(* for each eta in turn, in any order.                                        *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra all_field.
From Pcn Require Import Conjugates Resolvent EssentialConditions Load.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import GRing.Theory.
Local Open Scope ring_scope.

Section Blocks.

Variables (E L : finFieldType) (q n : nat).
Hypothesis cardE : #|E| = (q ^ n)%N.
Variable iota : {rmorphism E -> L}.
Implicit Types (a b u v w : E) (xi eta : L) (B C : {set E}).

Local Notation charE := (card_char cardE).
Local Notation charL := (card_char_ext cardE iota).
Local Notation sigma := (frob charE).
Local Notation degree := (degree charL).
Local Notation R := (resolvent cardE iota).
Local Notation combine := (combine cardE).
Local Notation essential := (essential cardE iota).

Let n_gt0 : (0 < n)%N := card_exponent_gt0 cardE.

Record submodule B : Prop := Submodule {
  submodule0 : 0 \in B;
  submoduleD : {in B &, forall u v, u + v \in B};
  submoduleZ : forall a, sigma 1 a = a -> {in B, forall v, a * v \in B};
  submodule_sigma : forall k, {in B, forall v, sigma k v \in B}
}.

Lemma submoduleT : submodule setT.
Proof. by split=> [|u v _ _ | a _ v _ | k v _]; rewrite inE. Qed.

Lemma submoduleI B C : submodule B -> submodule C -> submodule (B :&: C).
Proof.
move=> [B0 BD BZ Bsigma] [C0 CD CZ Csigma]; split; first exact/setIP.
- by move=> u v /setIP[Bu Cu] /setIP[Bv Cv]; rewrite inE BD ?CD.
- by move=> a fix_a v /setIP[Bv Cv]; rewrite inE BZ ?CZ.
by move=> k v /setIP[Bv Cv]; rewrite inE Bsigma ?Csigma.
Qed.

Lemma submodule_combine B d k (c : 'I_k -> E) v :
  submodule B -> (forall i, sigma 1 (c i) = c i) -> v \in B -> combine d c v \in B.
Proof.
case=> B0 BD BZ Bsigma fix_c Bv; apply: (big_ind (fun u => u \in B)) => // i _.
exact/BZ/Bsigma.
Qed.

(* The translates of the fibre by the C(sigma d) v, for C over F_q of degree less than that *)
(* of xi, are disjoint: the resolvent tells them apart.                                     *)
Lemma card_fibre B d xi v w :
    submodule B -> condition n d xi -> v \in B -> R d xi v != 0 ->
  (#|[set b in B | R d xi (w + b) == 0%R]| * q ^ degree xi <= #|B|)%N.
Proof.
move=> modB d_xi Bv nz_Rv; set Z := [set b in B | _].
pose Cs := [set c : {ffun 'I_(degree xi) -> E} in ffun_on [set a | sigma 1 a == a]].
have fix_Cs c : c \in Cs -> forall i, sigma 1 (c i) = c i.
  by rewrite inE => /ffun_onP Fq_c i; have /[!inE]/eqP := Fq_c i.
pose f (bc : E * {ffun 'I_(degree xi) -> E}) := bc.1 + combine d bc.2 v.
have Rf b c : (b, c) \in setX Z Cs -> R d xi (w + f (b, c)) = (coef_poly iota c).[xi] * R d xi v.
  case/setXP=> /setIdP[_ /eqP Rb0] /fix_Cs fix_c.
  by rewrite addrA raddfD /= Rb0 add0r resolvent_combine // divnn (condition_gt0 cardE d_xi).
have inj_f : {in setX Z Cs &, injective f}.
  move=> [b1 c1] [b2 c2] Dbc1 Dbc2 eq_f; suff eq_c : c1 = c2.
    by move: eq_f; rewrite /f /= eq_c => /addIr->.
  have := Rf _ _ Dbc1; rewrite eq_f Rf // => /(mulIf nz_Rv)/esym eq_C.
  have [/setXP[_ /fix_Cs fix_c1] /setXP[_ /fix_Cs fix_c2]] := (Dbc1, Dbc2).
  exact/ffunP/(coef_poly_inj fix_c1 fix_c2 eq_C).
apply: (@leq_trans #|f @: setX Z Cs|).
  rewrite card_in_imset // cardsX leq_mul // cardsE card_ffun_on card_ord.
  by rewrite leq_exp2r ?degree_gt0 ?card_fixed_geq.
apply/subset_leq_card/subsetP=> _ /imsetP[[b c] /setXP[/setIdP[Bb _] /fix_Cs fix_c] ->].
by rewrite submoduleD ?submodule_combine.
Qed.

Definition core d xi := [set v | [forall (u | conjugate charE v u), R d xi u == 0]].

Lemma coreP d xi v : reflect (forall k, R d xi (sigma k v) = 0) (v \in core d xi).
Proof.
rewrite inE; apply: (iffP forall_inP) => [Rv0 k | Rv0 _ /conjugateP[k ->]]; last exact/eqP.
exact/eqP/Rv0/conjugate_frob.
Qed.

Lemma submodule_core d xi : submodule (core d xi).
Proof.
split=> [|u v /coreP Ru0 /coreP Rv0 | a fix_a v /coreP Rv0 | j v /coreP Rv0]; apply/coreP=> k.
- by rewrite !raddf0.
- by rewrite !raddfD /= Ru0 Rv0 addr0.
- by rewrite rmorphM /= (frob_fixed fix_a) // resolvent_scale // Rv0 mulr0.
by rewrite -frobDn.
Qed.

(* Take u = g(sigma d) v, where g is the minimal polynomial of xi over F_q. *)
Lemma meet_core B d xi eta v :
    submodule B -> condition n 1 eta -> condition n d xi -> ~~ conjugate charL (eta ^+ d) xi ->
    v \in B -> R 1 eta v != 0 ->
  exists2 u, u \in B :&: core d xi & R 1 eta u != 0.
Proof.
move=> modB eta_unity d_xi not_conj Bv nz_Rv.
have [c fix_c def_g] := coef_poly_descent (conj_poly_fixed charL xi).
exists (combine d c v); last first.
  rewrite resolvent_combine // divn1 def_g mulf_neq0 // -rootE root_conj_poly.
  by rewrite conjugate_sym.
rewrite inE submodule_combine //; apply/coreP=> k.
rewrite frob_combine // resolvent_combine // divnn (condition_gt0 cardE d_xi) def_g.
by rewrite (rootP _) ?mul0r // root_conj_poly; apply: connect0.
Qed.

Section OneBlock.

Variable eta : L.
Hypothesis eta_unity : condition n 1 eta.

Definition block :=
  \bigcap_(c : 'I_n.+1 * L | condition n c.1 c.2 && ~~ conjugate charL (eta ^+ c.1) c.2)
    core c.1 c.2.

Lemma block_unseen d xi b :
  condition n d xi -> ~~ conjugate charL (eta ^+ d) xi -> b \in block -> R d xi b = 0.
Proof.
move=> d_xi not_conj; have /andP[/(dvdn_leq n_gt0) le_dn _] := d_xi.
move/bigcapP/(_ (Ordinal (le_dn : d < n.+1)%N, xi)); rewrite /= d_xi not_conj.
by move/(_ isT)/coreP/(_ 0%N).
Qed.

(* The block is a submodule, and the condition (1, eta) sees it. *)
Lemma block_nontrivial : submodule block /\ exists2 v, v \in block & R 1 eta v != 0.
Proof.
rewrite /block; elim/big_rec: _ => [|[d xi] B /= /andP[d_xi not_conj] [modB [v Bv nz_Rv]]].
  by have [v nz_Rv] := resolvent_neq0 cardE iota eta; split; [apply: submoduleT | exists v].
rewrite setIC; split; first exact/submoduleI/submodule_core.
exact: meet_core nz_Rv.
Qed.

Let mod_block : submodule block := proj1 block_nontrivial.

Lemma block_seen d k :
  (d %| n)%N -> exists2 v, v \in block & R d (frob charL k (eta ^+ d)) v != 0.
Proof.
move=> d_dv_n; have [_ [v Bv nz_Rv]] := block_nontrivial.
have /existsP[t nz_Rt] : [exists t : 'I_d, R d (eta ^+ d) (sigma t v) != 0].
  apply: contraR nz_Rv => /existsPn Rv0; rewrite (@resolvent_tower _ _ _ _ _ _ _ d) mul1n //.
  by rewrite big1 // => t _; rewrite mul1n (eqP (negbNE (Rv0 t))) mulr0.
by exists (sigma k (sigma t v)); rewrite ?submodule_sigma // resolvent_frob fmorph_eq0.
Qed.

Variable w : E.

(* The b for which an essential resolvent of level d that sees the block is 0 at w + b. *)
Definition forbidden d :=
  \bigcup_(j < d | essential d (eta ^+ d))
    [set b in block | R d (frob charL j (eta ^+ d)) (w + b) == 0].

Lemma card_forbidden d k :
    (essential d (eta ^+ d) -> k <= degree (eta ^+ d))%N ->
  (#|forbidden d| * q ^ k <= d * #|block|)%N.
Proof.
move=> le_k_deg; apply: leq_trans (leq_mul (card_bigcup_leq _ _ _) (leqnn _)) _.
rewrite big_distrl /= -[d in leqRHS]card_ord -sum_nat_const big_mkcond leq_sum //= => j _.
case: ifP le_k_deg => // /andP[d_xi _] /(_ isT) le_k_deg; have /andP[d_dv_n _] := d_xi.
have [v Bv nz_Rv] := block_seen j d_dv_n.
apply: leq_trans (card_fibre w mod_block _ Bv nz_Rv); last by rewrite condition_frob.
by rewrite leq_mul // degree_frob leq_exp2l ?(card_base_gt1 cardE).
Qed.

Lemma load_block : (#|\bigcup_(1 <= d < (degree eta).+1) forbidden d| < #|block|)%N.
Proof.
apply: leq_ltn_trans (card_bigcup_leq _ _ _) _.
apply: (load_lt _ (card_base_gt1 cardE)) => [|d | q2].
- by apply/card_gt0P; exists 0; apply: submodule0.
- by apply: card_forbidden => /andP[_ /dvdn_leq->] //; apply: degree_gt0.
have frob_eta : eta ^+ 2 = frob charL 1 eta by rewrite frobE q2.
by split; apply: card_forbidden; rewrite ?frob_eta ?degree_frob.
Qed.

Lemma block_choice :
  exists2 b, b \in block &
    forall d xi, essential d xi -> conjugate charL (eta ^+ d) xi -> R d xi (w + b) != 0.
Proof.
have := load_block; rewrite ltnNge => /(contra (@subset_leq_card _ _ _))/subsetPn[b Bb b_free].
exists b => // d xi /[swap] /conjugateP[j ->] {xi}; rewrite essential_frob => ess_d.
have /andP[d_xi d_dv_deg] := ess_d; have d_gt0 := condition_gt0 cardE d_xi.
rewrite (divn_eq j d) frobDn resolvent_frob_eq0 ?condition_frob ?dvdn_mull //.
apply: contra b_free => Rb0; rewrite (big_rem d) /=; last first.
  by rewrite mem_index_iota d_gt0 ltnS dvdn_leq ?degree_gt0 ?(dvdn_trans _ (degree_exp _ d eta)).
by apply/setUP; left; apply/bigcupP; exists (Ordinal (ltn_pmod j d_gt0)); rewrite // inE Bb.
Qed.

End OneBlock.

Theorem essential_neq0 :
  splits_unity L n -> exists w, forall d xi, essential d xi -> R d xi w != 0.
Proof.
move=> splitL; suffices [w w_ok] : exists w, forall eta d,
    eta \in enum (condition n 1) -> essential d (eta ^+ d) -> R d (eta ^+ d) w != 0.
  exists w => d xi ess_xi; have /andP[d_xi _] := ess_xi; have /andP[d_dv_n /eqP xi_unity] := d_xi.
  have [eta def_xi] := splits_unity_root splitL (condition_gt0 cardE d_xi) d_dv_n xi_unity.
  by rewrite -def_xi w_ok ?def_xi // mem_enum -[_ \in _](@condition_exp _ _ _ d) mul1n ?def_xi.
have: all (condition n 1) (enum (@condition L n 1)) by apply/allP=> eta; rewrite mem_enum.
elim: (enum _) => [|eta s IHs] /=; first by exists 0.
case/andP=> eta_unity /IHs[w w_ok]; have [b Bb b_ok] := block_choice eta_unity w.
exists (w + b) => zeta d s_zeta ess_zeta; have /andP[d_zeta _] := ess_zeta.
have [/b_ok-> // | not_conj] := boolP (conjugate charL (eta ^+ d) (zeta ^+ d)).
rewrite raddfD /= (block_unseen d_zeta not_conj Bb) addr0 w_ok //.
by case/predU1P: s_zeta not_conj => // ->; rewrite [conjugate _ _ _]connect0.
Qed.

End Blocks.
