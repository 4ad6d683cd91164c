(******************************************************************************)
(* A test for complete normality, by linear algebra over the prime field.     *)
(*       spans R k rows == Gaussian elimination modulo p finds 1, x, ...,     *)
(*                         x ^ (k - 1) among the combinations of the rows.    *)
(*   normal_test R k ys == the b ^ j * y with j < k and y in ys span R, where *)
(*                         b is the product of ys.                            *)
(*     conjugates R q n == the list of the x ^ q ^ i with i < n.              *)
(*  level_test R r ys d == normal_test for every d-th of these conjugates ys, *)
(*                         over the field with q ^ d = p ^ (r * d) elements.  *)
(* completely_normal_test R q r n == level_test holds for each divisor of n.  *)
(* If the test passes, the conjugates of a root w span all the powers of w.   *)
(* For a primitive w that is the whole field, and then they are independent   *)
(* by counting: this is completely_normal_test_sound.                         *)
(******************************************************************************)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrint finalg ssrZ zify ring.
From Pcn Require Import Statement Residue ConjugateSpan.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import GRing.Theory.

Section Test.

Variable R : quotient.

Definition is_pivot (a : residue) := Z.eqb (Z.gcd (head Z0 a) (characteristic R)) 1.

(* Cancels the constant term of a against that of c :: v, and divides by x. *)
Definition eliminate c v (a : residue) :=
  if Z.eqb (head Z0 a) 0 then behead a
  else reduce R (addmul (Z.opp (head Z0 a)) v (addmul c (behead a) [::])).

Fixpoint spans k (rows : seq residue) :=
  if k isn't j.+1 then true else
  if filter is_pivot rows isn't (c :: v) :: _ then false else
  (size v <= j) && spans j (map (eliminate c v) rows).

(* If x is primitive, the product of its conjugates generates the subfield over F_p. *)
Definition normal_test k ys :=
  let b := product R ys in spans (degree R) (flatten [seq traject (mul R b) y k | y <- ys]).

Definition conjugates q n := traject (power R ^~ (N.of_nat q)) (xres R) n.

Definition level_test r ys d :=
  normal_test (r * d) (mkseq (fun i => nth [::] ys (d * i)) (size ys %/ d)).

Definition completely_normal_test q r n := all (level_test r (conjugates q n)) (divisors n).

End Test.

Local Open Scope ring_scope.

Section Elimination.

Variables (A : comRingType) (w : A) (R : quotient).
Hypothesis Rw : is_root w R.

Variables (S : {pred A}) (addS : zmodPred S) (kS : keyed_pred addS).

Lemma rpred_ofZ c y : y \in kS -> ofZ c * y \in kS.
Proof. by rewrite mulrzl; apply: rpredMz. Qed.

Lemma rpred_value u a :
  (forall i, (i < size a)%N -> u * w ^+ i \in kS) -> u * value w a \in kS.
Proof.
by move=> Sw; rewrite value_sum mulr_sumr rpred_sum // => i _; rewrite mulrCA rpred_ofZ ?Sw.
Qed.

Lemma rpred_pivot c v y : is_pivot R (c :: v) -> ofZ c * y \in kS -> y \in kS.
Proof.
move=> /Z.eqb_eq/Z.gcd_bezout[e [f /(congr1 (@ofZ A))]] /=.
by rewrite ofZD !ofZM Rw.1 mulr0 addr0 => ec1 /(rpred_ofZ e); rewrite mulrA ec1 mul1r.
Qed.

Lemma rpred_eliminate u c v a :
    u * value w (c :: v) \in kS -> u * value w a \in kS ->
  u * w * value w (eliminate R c v a) \in kS.
Proof.
case: a => [|e a] Sv Sa; first by rewrite mulr0 rpred0.
rewrite /eliminate /=; case: Z.eqb_spec => [e0 | _]; first by rewrite e0 /= add0r mulrA in Sa.
have := rpredB (rpred_ofZ c Sa) (rpred_ofZ e Sv); congr (_ \in kS).
by rewrite value_reduce // !value_addmul ofZN /=; ring.
Qed.

(* Each step divides the rows by x, and u makes up for that. *)
Lemma spans_sound k rows u :
    spans R k rows -> all (fun a => u * value w a \in kS) rows ->
  forall i, (i < k)%N -> u * w ^+ i \in kS.
Proof.
elim: k rows u => // k IHk rows u /= + Srows.
have: all (fun a => is_pivot R a && (u * value w a \in kS)) (filter (is_pivot R) rows).
  by rewrite all_filter; apply: sub_all Srows => a /= ->; case: is_pivot.
case: filter => [|[|c v] others] // /andP[/andP[pivot_c Sv] _] /andP[size_v /(IHk _ (u * w))].
rewrite all_map => /(_ (sub_all (fun a => rpred_eliminate Sv) Srows)) Suw.
case=> [_ | i /Suw]; last by rewrite exprS mulrA.
apply: rpred_pivot pivot_c _; move: Sv; rewrite /= mulrDr mulrA rpredDr ?mulr1 1?mulrC //.
by rewrite mulrC rpred_value // => i lt_iv; apply/Suw/(leq_trans lt_iv).
Qed.

Lemma rpred_powers : (forall i, (i < degree R)%N -> w ^+ i \in kS) -> forall i, w ^+ i \in kS.
Proof.
move=> Sw; elim/ltn_ind=> i IHi; have [/Sw // | le_Ri] := ltnP i (degree R).
rewrite -(subnK le_Ri) exprD Rw.2 rpred_value // => j lt_jR.
by rewrite -exprD IHi // -[ltnRHS](subnK le_Ri) ltn_add2l.
Qed.

End Elimination.

Section Soundness.

Variables (E : finFieldType) (w : E) (R : quotient).
Hypotheses (Rw : is_root w R) (prim_w : primitive w).

Lemma value_iter_mul b a j : value w (iter j (mul R b) a) = value w b ^+ j * value w a.
Proof. by elim: j => [|j IHj] /=; rewrite ?mul1r // value_mul // IHj mulrA -exprS. Qed.

Lemma value_iter_power k a j : value w (iter j (power R ^~ k) a) = value w a ^+ (k ^ j).
Proof. by elim: j => //= j IHj; rewrite value_power // IHj -exprM -expnSr. Qed.

Lemma normal_test_sound s m k y :
    [char E].-nat s -> (1 < s)%N -> #|E| = (s ^ m)%N ->
    (forall i, (i < m)%N -> value w (y i) = w ^+ (s ^ i)) ->
  normal_test R k (mkseq y m) -> normal s m w.
Proof.
move=> char_s s_gt1 cardE def_y span_R.
have /eqP Kb : value w (product R (mkseq y m)) \in subfield s.
  rewrite value_product // big_map -[m]subn0 big_mkord.
  by rewrite (eq_bigr _ (fun i _ => def_y _ (ltn_ord i))) norm_subfield.
pose addS := conjugate_span_zmodPred m w char_s.
pose kS : keyed_pred addS := conjugate_span_keyed s m w.
apply: spanning_normal => // z; have [-> | /eqP/prim_w[j ->]] := eqVneq z 0.
  exact: (rpred0 kS).
apply: (rpred_powers Rw (kS := kS)) => i lt_iR; rewrite -[_ ^+ i]mul1r.
apply: (spans_sound Rw (kS := kS) span_R) lt_iR.
apply/allP=> _ /flatten_mapP[_ /mapP[l + ->] /trajectP[e _ ->]]; rewrite mem_iota => lt_lm.
by rewrite mul1r value_iter_mul def_y ?mem_conjugate_span // inE exprAC Kb.
Qed.

Theorem completely_normal_test_sound q r n :
    [char E].-nat q -> (1 < q)%N -> (0 < n)%N -> #|E| = (q ^ n)%N ->
  completely_normal_test R q r n -> forall d m, (d * m = n)%N -> normal (q ^ d) m w.
Proof.
move=> char_q q_gt1 n_gt0 cardE /allP test_d d m def_n.
have /andP[d_gt0 _] : (0 < d)%N && (0 < m)%N by rewrite -muln_gt0 def_n.
have /test_d : d \in divisors n by rewrite -dvdn_divisors // -def_n dvdn_mulr.
rewrite /level_test size_traject -{2}def_n mulKn //; apply: normal_test_sound.
- by rewrite pnatX char_q.
- by rewrite -(exp1n d) ltn_exp2r.
- by rewrite -expnM def_n.
move=> i lt_im; have lt_din : (d * i < n)%N by rewrite -def_n ltn_pmul2l.
rewrite (set_nth_default (xres R)) ?size_traject // nth_traject // value_iter_power.
have ->: N.of_nat q = q :> nat by lia.
by rewrite value_xres // expnM.
Qed.

End Soundness.
