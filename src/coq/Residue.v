(******************************************************************************)
(* Computation in a ring Z[x]/(p, g), where g is monic. A residue is the list *)
(* of its coefficients, which are binary integers, with the constant first.   *)
(*      Quotient p t == the ring in which p = 0 and x ^ (size t) = t.         *)
(*          degree R == the degree of g, which is size t.                     *)
(*      addmul c a b == c * a + b, for an integer c.                          *)
(*           sub a b == a - b.                                                *)
(*        reduce R a == a, with its coefficients taken modulo p.              *)
(*     remainder R a == a, taken modulo p and g.                              *)
(*       one, xres R == the residues 1 and x.                                 *)
(*         mul R a b == a * b.                                                *)
(*       product R s == the product of the list s.                            *)
(*       power R a k == a ^ k, for a binary k.                                *)
(*       equal R a b == a - b has only multiples of p as coefficients.        *)
(* Nothing is assumed of p and g. Residues get their meaning in another ring: *)
(*             ofZ c == the image of the integer c.                           *)
(*         value w a == a, evaluated at w.                                    *)
(*      is_root w R <-> p = 0 in the ring of w, and g(w) = 0.                 *)
(* At a root, value respects all the operations. By finField_root, a field    *)
(* with Q elements in which p = 0 has a root if x ^ (Q - 1) = 1 in R.         *)
(******************************************************************************)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrint poly countalg finalg.
From mathcomp Require Import closed_field finfield ssrZ zify ring.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import GRing.Theory.

Definition residue := seq Z.

Record quotient := Quotient { characteristic : Z; overflow : residue }.

Definition degree R := size (overflow R).

Section Operations.

Local Open Scope Z_scope.
Implicit Types (a b : residue) (c : Z).

Fixpoint addmul_rec c a b : residue :=
  match a, b with
  | [::], _ => b
  | u :: a', [::] => c * u :: addmul_rec c a' [::]
  | 0 :: a', v :: b' => v :: addmul_rec c a' b'
  | u :: a', v :: b' => c * u + v :: addmul_rec c a' b'
  end.

Definition addmul c a b := if c is 0 then b else addmul_rec c a b.

Definition one : residue := [:: 1].

Definition sub a b := addmul (-1) b a.

Variable R : quotient.
Let p := characteristic R.

Definition reduce a : residue := [seq c mod p | c <- a].

(* k steps of long division, on lists that have their leading coefficient first. *)
Fixpoint divide t k a :=
  if k isn't j.+1 then a else divide t j (addmul (head 0 a mod p) t (behead a)).

Definition remainder a :=
  reduce (rev (divide (rev (overflow R)) (size a - degree R) (rev a))).

Definition xres := remainder [:: 0; 1].

Definition mul a b := remainder (foldr (fun c r => addmul c b (0 :: r)) [::] a).

Definition product := foldr mul one.

Fixpoint power_pos a k :=
  match k with
  | xH => a
  | xO j => let b := power_pos a j in mul b b
  | xI j => let b := power_pos a j in mul a (mul b b)
  end.

Definition power a (k : N) := if k is Npos j then power_pos a j else one.

Definition equal a b := all (Z.eqb 0) (reduce (sub a b)).

End Operations.

Lemma addmul_nil c b : addmul c [::] b = b.
Proof. by case: c. Qed.

Lemma addmul_cons_nil c u a : c <> Z0 -> addmul c (u :: a) [::] = Z.mul c u :: addmul c a [::].
Proof. by case: c; case: u. Qed.

Lemma addmul_cons c u a v b : addmul c (u :: a) (v :: b) = Z.add (Z.mul c u) v :: addmul c a b.
Proof. by case: c; case: u. Qed.

Lemma size_addmul c a b : size a <= size b -> size (addmul c a b) = size b.
Proof.
by elim: a b => [|u a IHa] [|v b] //; rewrite ?addmul_nil // addmul_cons => /IHa/= ->.
Qed.

Local Open Scope ring_scope.

Section Value.

Variable A : comRingType.
Implicit Types (a b : residue) (c : Z).

Definition ofZ c : A := (int_of_Z c)%:~R.

Lemma ofZD c d : ofZ (Z.add c d) = ofZ c + ofZ d.
Proof. by rewrite /ofZ -!rmorphD. Qed.

Lemma ofZN c : ofZ (Z.opp c) = - ofZ c.
Proof. by rewrite /ofZ -!rmorphN. Qed.

Lemma ofZM c d : ofZ (Z.mul c d) = ofZ c * ofZ d.
Proof. by rewrite /ofZ -!rmorphM. Qed.

Lemma ofZ_nat k : ofZ (Z.of_nat k) = k%:R.
Proof. by rewrite /ofZ (Z_of_intK k). Qed.

Variable w : A.

Fixpoint value a := if a is c :: b then ofZ c + w * value b else 0.

Lemma value_sum a : value a = \sum_(i < size a) ofZ a`_i * w ^+ i.
Proof.
elim: a => [|c a /= ->]; rewrite ?big_ord0 // big_ord_recl mulr1 mulr_sumr.
by congr (_ + _); apply: eq_bigr => i _; rewrite mulrCA -exprS.
Qed.

Lemma value_const c : value [:: c] = ofZ c.
Proof. by rewrite /= mulr0 addr0. Qed.

Lemma value_one : value one = 1.
Proof. exact: value_const. Qed.

Lemma value_rev_cons c a : value (rev (c :: a)) = value (rev a) + w ^+ size a * ofZ c.
Proof.
rewrite rev_cons -size_rev.
by elim: (rev a) => [|u b /= ->]; rewrite /= ?exprS; ring.
Qed.

Lemma value_addmul c a b : value (addmul c a b) = ofZ c * value a + value b.
Proof.
elim: a b => [|u a IHa] b; first by rewrite addmul_nil mulr0 add0r.
case: b => [|v b]; last by rewrite addmul_cons /= IHa ofZD ofZM; ring.
have [-> | /addmul_cons_nil->] := Z.eq_dec c 0; first by rewrite mul0r addr0.
by rewrite /= IHa ofZM /=; ring.
Qed.

Lemma value_rev_addmul c a b k : size b = (k + size a)%N ->
  value (rev (addmul c a b)) = ofZ c * w ^+ k * value (rev a) + value (rev b).
Proof.
elim: a b => [|u a IHa] b; first by rewrite addmul_nil mulr0 add0r.
rewrite addnS -/size; case: b => [|v b] // [size_b].
rewrite addmul_cons !value_rev_cons IHa // size_addmul size_b ?leq_addl //.
by rewrite ofZD ofZM exprD; ring.
Qed.

Lemma value_sub a b : value (sub a b) = value a - value b.
Proof. by rewrite value_addmul mulN1r addrC. Qed.

Variable R : quotient.

Definition is_root := ofZ (characteristic R) = 0 /\ w ^+ degree R = value (overflow R).

Hypothesis Rw : is_root.

Lemma ofZ_mod c : ofZ (Z.modulo c (characteristic R)) = ofZ c.
Proof. by rewrite [in RHS](Z_div_mod_eq_full c (characteristic R)) ofZD ofZM Rw.1 mul0r add0r. Qed.

Lemma value_reduce a : value (reduce R a) = value a.
Proof. by elim: a => //= c a ->; rewrite ofZ_mod. Qed.

Lemma value_divide k a :
  size a = (k + degree R)%N -> value (rev (divide R (rev (overflow R)) k a)) = value (rev a).
Proof.
elim: k a => // k IHk [|c a] // [size_a] /=.
rewrite IHk ?size_addmul ?size_rev ?size_a ?leq_addl // (@value_rev_addmul _ _ _ k) ?size_rev //.
by rewrite revK value_rev_cons size_a exprD Rw.2 ofZ_mod; ring.
Qed.

Lemma value_remainder a : value (remainder R a) = value a.
Proof.
rewrite value_reduce; have [/eqnP-> | /ltnW le_Ra] := leqP (size a) (degree R).
  by rewrite revK.
by rewrite value_divide ?revK // size_rev subnK.
Qed.

Lemma value_xres : value (xres R) = w.
Proof. by rewrite value_remainder /= mulr0 addr0 mulr1 add0r. Qed.

Lemma value_mul a b : value (mul R a b) = value a * value b.
Proof.
rewrite value_remainder; elim: a => [|c a IHa] /=; first by rewrite mul0r.
by rewrite value_addmul /= IHa add0r mulrDl mulrA.
Qed.

Lemma value_product s : value (product R s) = \prod_(a <- s) value a.
Proof.
elim: s => [|a s IHs]; first by rewrite big_nil value_one.
by rewrite big_cons -IHs -value_mul.
Qed.

Lemma value_power a k : value (power R a k) = value a ^+ k.
Proof.
case: k => [|k]; first exact: value_one.
by elim: k => //= k IHk; rewrite !value_mul IHk NatTrec.doubleE -addnn -exprD -?exprS.
Qed.

Lemma value_equal a b : equal R a b -> value a = value b.
Proof.
move=> eq_ab; apply: subr0_eq; rewrite -value_sub -value_reduce.
by move: eq_ab; rewrite /equal; elim: reduce => //= -[] // s IHs /IHs->; rewrite mulr0 addr0.
Qed.

End Value.

Arguments ofZ {A} c.

Lemma rmorph_value (A B : comRingType) (f : {rmorphism A -> B}) w a :
  f (value w a) = value (f w) a.
Proof. by elim: a => [|c a /= <-]; rewrite ?rmorph0 // rmorphD rmorphM rmorph_int. Qed.

(* A root in an algebraic closure of E satisfies z ^ #|E| = z, and so lies in E. *)
Lemma finField_root (E : finFieldType) R (m : N) :
    m = #|E|.-1 :> nat -> ofZ (characteristic R) = 0 :> E -> (0 < degree R)%N ->
  equal R (power R (xres R) m) one -> exists w : E, is_root w R.
Proof.
move=> def_m p0 R_gt0 xm1; have [C [f _]] := countable_algebraic_closure [countFieldType of E].
have [z] := @solve_monicpoly C _ (fun i => ofZ (overflow R)`_i) R_gt0.
rewrite -value_sum => gz0.
have Rz : is_root z R by split; rewrite // /ofZ -(rmorph_int f) -/(ofZ _) p0 rmorph0.
have: root (map_poly f ('X^#|E| - 'X)) z.
  rewrite rmorphB /= map_polyXn map_polyX rootE !hornerE hornerXn subr_eq0.
  have := value_equal Rz xm1; rewrite value_power ?value_xres // value_one def_m => zm1.
  by rewrite -(ltn_predK (finRing_gt1 E)) exprS zm1 mulr1.
rewrite finField_genPoly rmorph_prod rootE horner_prod => /prodf_eq0[w _].
rewrite rmorphB /= map_polyX map_polyC hornerXsubC subr_eq0 => /eqP def_z.
by exists w; split=> //; apply: (fmorph_inj f); rewrite rmorphX rmorph_value -def_z.
Qed.
