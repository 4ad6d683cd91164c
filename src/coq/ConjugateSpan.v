(******************************************************************************)
(* An element whose conjugates span a finite field is normal. Here s is a     *)
(* power of the characteristic.                                               *)
(*           subfield s == the elements with c ^ s = c.                       *)
(* conjugate_span s m w == the combinations over subfield s of the w ^ s ^ i  *)
(*                         with i < m. It is an additive group.               *)
(* There are at most s ^ m tuples of coefficients. If their combinations fill *)
(* a field with s ^ m elements, no two are equal: this is spanning_normal.    *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect ssralg poly finalg finfield.
From Pcn Require Import Statement.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import GRing.Theory.
Local Open Scope ring_scope.

Section ConjugateSpan.

Variables (E : finFieldType) (s m : nat) (w : E).
Hypothesis char_s : [char E].-nat s.

Definition subfield : {pred E} := [pred c | c ^+ s == c].

Let tuples : {pred {ffun 'I_m -> E}} := ffun_on subfield.
Let combination (c : {ffun 'I_m -> E}) := \sum_(i < m) c i * w ^+ (s ^ i).

Definition conjugate_span : {pred E} := [pred y in image combination tuples].

Lemma subfield0 : 0 \in subfield.
Proof. by rewrite inE expr0n gtn_eqF //; case/andP: char_s. Qed.

Lemma conjugate_spanP y :
  reflect (exists2 c, (forall i, c i \in subfield) & y = \sum_(i < m) c i * w ^+ (s ^ i))
          (y \in conjugate_span).
Proof.
apply: (iffP imageP) => [[c /ffun_onP Kc ->] | [c Kc ->]]; first by exists c.
exists (finfun c); first by apply/ffun_onP=> i; rewrite ffunE.
by apply: eq_bigr => i _; rewrite ffunE.
Qed.

Lemma mem_conjugate_span b i : b \in subfield -> (i < m)%N -> b * w ^+ (s ^ i) \in conjugate_span.
Proof.
move=> Kb lt_im; apply/conjugate_spanP; exists (fun j => if j == Ordinal lt_im then b else 0).
  by move=> j; case: ifP; rewrite ?subfield0.
by rewrite (bigD1 (Ordinal lt_im)) // eqxx big1 /= ?addr0 // => j /negPf->; rewrite mul0r.
Qed.

Fact conjugate_span_key : pred_key conjugate_span. Proof. by []. Qed.
Canonical conjugate_span_keyed := KeyedPred conjugate_span_key.

Fact conjugate_span_closed : zmod_closed conjugate_span.
Proof.
split=> [|_ _ /conjugate_spanP[b Kb ->] /conjugate_spanP[c Kc ->]]; apply/conjugate_spanP.
  by exists (fun=> 0) => [_|]; rewrite ?subfield0 // big1 // => i _; rewrite mul0r.
exists (fun i => b i - c i) => [i|]; last by rewrite -sumrB; apply: eq_bigr => i _; rewrite mulrBl.
by rewrite inE exprDn_char // exprNn_char // (eqP (Kb i)) (eqP (Kc i)).
Qed.
Canonical conjugate_span_opprPred := OpprPred conjugate_span_closed.
Canonical conjugate_span_addrPred := AddrPred conjugate_span_closed.
Canonical conjugate_span_zmodPred := ZmodPred conjugate_span_closed.

Lemma norm_subfield : #|E| = (s ^ m)%N -> \prod_(i < m) w ^+ (s ^ i) \in subfield.
Proof.
case: m => [|k] cardE; first by rewrite big_ord0 inE expr1n.
rewrite inE -prodrXl big_ord_recr big_ord_recl /= -exprM -expnSr -cardE expf_card mulrC.
by apply/eqP; congr (_ * _); apply: eq_bigr => i _; rewrite -exprM -expnSr.
Qed.

Lemma card_subfield : (1 < s)%N -> (#|subfield| <= s)%N.
Proof.
move=> s_gt1; have size_P : size ('X^s - 'X : {poly E}) = s.+1.
  by rewrite size_addl size_polyXn // size_opp size_polyX.
rewrite cardE -ltnS -size_P max_poly_roots ?enum_uniq -?size_poly_gt0 ?size_P //.
by apply/allP=> c; rewrite mem_enum rootE !hornerE hornerXn subr_eq0.
Qed.

Lemma spanning_normal :
  (1 < s)%N -> #|E| = (s ^ m)%N -> (forall y, y \in conjugate_span) -> normal s m w.
Proof.
move=> s_gt1 cardE span_E c Kc c0 i.
have /image_injP inj_comb : #|image combination tuples| == #|tuples|.
  rewrite eqn_leq leq_image_card (eq_cardT span_E) -cardT cardE card_ffun_on card_ord.
  by rewrite leq_exp2r ?card_subfield // (leq_ltn_trans _ (ltn_ord i)).
suffices /ffunP/(_ i) : finfun c = [ffun=> 0] by rewrite !ffunE.
apply: inj_comb; try by apply/ffun_onP=> j; rewrite ffunE ?subfield0 // inE Kc.
rewrite [RHS]big1 => [|j _]; last by rewrite ffunE mul0r.
by rewrite -[RHS]c0; apply: eq_bigr => j _; rewrite ffunE.
Qed.

End ConjugateSpan.
