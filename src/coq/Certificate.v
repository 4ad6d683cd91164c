(******************************************************************************)
(* Certificates for PCN elements, and their check.                            *)
(*  Certificate h f fs == the claim that the roots of f, a polynomial over    *)
(*                        F_q = F_p[a]/(h), are PCN, together with the prime  *)
(*                        factors fs of q ^ n - 1. For a prime q, h is a.     *)
(*         check q n c == the tests of OrderTest.v and NormalTest.v pass for  *)
(*                        x in F_p[x]/(g), where g is the norm of f.          *)
(* By check_sound, every field with q ^ n elements then has a PCN element,    *)
(* namely a root of g. The proof does not need g or h to be irreducible, and  *)
(* does not say that f is the smallest such polynomial.                       *)
(******************************************************************************)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg poly finalg finfield zify.
From Pcn Require Import Statement Residue OrderTest NormalTest Norm.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import GRing.Theory.

Record certificate :=
  Certificate { modulus : expression; polynomial : expression; factors : factorization }.

Definition certificate_ring q c := norm_ring (pdiv q) (modulus c) (polynomial c).

Definition check_primitive q n c :=
  primitive_test (certificate_ring q c) (N.pred (N.of_nat q ^ N.of_nat n)) (factors c).

Definition check_normal q n c :=
  completely_normal_test (certificate_ring q c) q (logn (pdiv q) q) n.

Definition check q n c := [&& (pdiv q).-nat q, check_primitive q n c & check_normal q n c].

Local Open Scope ring_scope.

Lemma prim_root_primitive (E : finFieldType) (w : E) : #|E|.-1.-primitive_root w -> primitive w.
Proof.
move=> prim_w x; have m_gt0 := prim_order_gt0 prim_w; split=> [/eqP x_nz | [k ->]].
  have /(prim_rootP prim_w)[i ->] : x ^+ #|E|.-1 = 1.
    by apply: (mulfI x_nz); rewrite -exprS (ltn_predK (finRing_gt1 E)) expf_card mulr1.
  exists (i + #|E|.-1).-1.
  by rewrite prednK ?ltn_addl // exprD (prim_expr_order prim_w) mulr1.
apply/eqP/expf_neq0; apply: contra_eq_neq (prim_expr_order prim_w) => ->.
by rewrite expr0n gtn_eqF // eq_sym oner_neq0.
Qed.

Theorem check_sound q n c :
  check q n c -> forall E : finFieldType, #|E| = (q ^ n)%N -> exists w : E, pcn q n w.
Proof.
case/and3P=> p_q test_prim test_normal E cardE; have E_gt1 := finRing_gt1 E.
have n_gt0 : (0 < n)%N by move: E_gt1; rewrite cardE; case: (n).
have q_gt1 : (1 < q)%N by rewrite -(ltn_exp2r _ _ n_gt0) exp1n -cardE.
have char_p : pdiv q \in [char E].
  have [r def_q] := p_natP p_q.
  by apply: (@card_finCharP _ _ (r * n)); rewrite ?pdiv_prime // expnM -def_q.
have def_m : N.pred (N.of_nat q ^ N.of_nat n) = #|E|.-1 :> nat by rewrite cardE; lia.
have [|w Rw /prim_root_primitive prim_w] := primitive_test_sound def_m _ test_prim.
  by rewrite ofZ_nat charf0.
exists w; split=> //; apply: completely_normal_test_sound test_normal => //.
by rewrite (eq_pnat _ (charf_eq char_p)).
Qed.
