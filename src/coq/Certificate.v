(******************************************************************************)
(* Certificates for PCN elements, and their check.                            *)
(* Certificate h f fs == a monic polynomial f over F_q = F_p[a]/(h), with the *)
(*                       factors fs of q ^ n - 1. For a prime q, h is a.      *)
(*        check q n c == the tests of OrderTest.v and NormalTest.v pass for   *)
(*                       x in F_p[x]/(g), where g is the norm of f.           *)
(* By check_sound, every field with q ^ n elements then has a PCN element.    *)
(* The proof takes a root of g, and does not need g or h to be irreducible.   *)
(* Nothing is claimed of f itself, such as that it is the smallest.           *)
(******************************************************************************)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg finalg finfield zify.
From Pcn Require Import Statement Primitive Conjugates Residue OrderTest NormalTest Norm.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import GRing.Theory.

Record certificate :=
  Certificate { modulus : expression; polynomial : expression; factors : factorization }.

Definition certificate_ring q c := norm_ring (pdiv q) (modulus c) (polynomial c).

Definition check q n c :=
  let p := pdiv q in
  let R := certificate_ring q c in
  [&& p.-nat q, primitive_test R (N.pred (N.of_nat q ^ N.of_nat n)) (factors c)
    & completely_normal_test R q (logn p q) n].

Local Open Scope ring_scope.

Theorem check_sound q n c :
  check q n c -> forall E : finFieldType, #|E| = (q ^ n)%N -> exists w : E, pcn q n w.
Proof.
case/and3P=> p_q test_prim test_normal E cardE.
have [n_gt0 q_gt1] := (card_exponent_gt0 cardE, card_base_gt1 cardE).
have char_p : pdiv q \in [char E].
  have [r def_q] := p_natP p_q.
  by apply: (@card_finCharP _ _ (r * n)); rewrite ?pdiv_prime // expnM -def_q.
have def_m : N.pred (N.of_nat q ^ N.of_nat n) = #|E|.-1 :> nat by rewrite cardE; lia.
have [|w Rw /primitiveP prim_w] := primitive_test_sound def_m _ test_prim.
  by rewrite ofZ_nat charf0.
exists w; split=> //; apply: completely_normal_test_sound test_normal => //.
exact: card_char cardE.
Qed.
