(******************************************************************************)
(* Polynomials over F_q = F_p[a]/(h), as the database writes them, and their  *)
(* norms down to F_p.                                                         *)
(*           expression == a polynomial in x and a. With ExpressionSyntax it  *)
(*                         is written as in x^3 + a*x + (a + 1).              *)
(*   coefficients K a e == the coefficients of e in the ring K, when the      *)
(*                         polynomial a is put for the variable of that name. *)
(*           modulo p g == the ring Z[x]/(p, g), for a monic g over Z.        *)
(*      norm_ring p h f == F_p[x]/(g), where g is the product of the          *)
(*                         conjugates of f over F_p. If f is primitive, g is  *)
(*                         the minimal polynomial over F_p of its roots.      *)
(* Nothing is proved of these functions, and nothing need be: they only       *)
(* propose a ring, and the tests that follow are sound for every ring.        *)
(******************************************************************************)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect.
From Pcn Require Import Residue.

Inductive expression :=
  | VarX
  | VarA
  | Constant of nat
  | Sum of expression & expression
  | Product of expression & expression
  | Power of expression & nat.

Module ExpressionSyntax.

Declare Scope expression_scope.
Delimit Scope expression_scope with expr.
Bind Scope expression_scope with expression.

Coercion Constant : nat >-> expression.
Notation x := VarX.
Notation a := VarA.
Infix "+" := Sum : expression_scope.
Infix "*" := Product : expression_scope.
Infix "^" := Power : expression_scope.

End ExpressionSyntax.

(* Polynomials over the ring K are lists of residues, the constant first. *)
Section Polynomials.

Variable K : quotient.

Fixpoint add_poly (f g : seq residue) :=
  if f is u :: f' then addmul 1 u (head [::] g) :: add_poly f' (behead g) else g.

Definition mul_poly f g := foldr (fun u r => add_poly (map (mul K u) g) ([::] :: r)) [::] f.

Fixpoint coefficients (a : seq residue) e :=
  match e with
  | VarX => [:: [::]; one]
  | VarA => a
  | Constant c => [:: [:: Z.of_nat c]]
  | Sum f g => add_poly (coefficients a f) (coefficients a g)
  | Product f g => mul_poly (coefficients a f) (coefficients a g)
  | Power f k => iter k (mul_poly (coefficients a f)) [:: one]
  end.

End Polynomials.

Definition modulo p (g : seq residue) :=
  Quotient p [seq Z.modulo (- head Z0 c) p | c <- take (size g).-1 g].

Definition norm_ring (p : nat) h f :=
  let P := Z.of_nat p in
  let Fq := modulo P (coefficients (Quotient P one) [:: [::]; one] h) in
  let conjugates := traject (power Fq ^~ (N.of_nat p)) (xres Fq) (degree Fq) in
  modulo P (foldr (fun a => mul_poly Fq (coefficients Fq [:: a] f)) [:: one] conjugates).
