(******************************************************************************)
(* The check of certificates can fail. Each example also shows which of its   *)
(* tests fail, so that none is refused for a reason other than the one given. *)
(******************************************************************************)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect.
From Pcn Require Import OrderTest NormalTest Norm Certificate.

Import ExpressionSyntax.

(* For q = 2: the bases that are not proved prime, the order test, and the levels that fail. *)
Definition diagnosis n c :=
  let R := certificate_ring 2 c in
  (filter (predC prime_test) (unzip1 (factors c)),
   order_test R (2 ^ N.of_nat n - 1) (factors c),
   filter (predC (level_test R 1 (conjugates R 2 n))) (divisors n)).

Example true_certificate :
  let c := Certificate a (x^6 + x^5 + x^4 + x + 1) [:: (3, 2); (7, 1)]%num in
  check 2 6 c = true /\ diagnosis 6 c = ([::], true, [::]).
Proof. by vm_compute. Qed.

(* This polynomial is primitive, and normal over each subfield but F_4. *)
Example not_completely_normal :
  let c := Certificate a (x^6 + x^5 + 1) [:: (3, 2); (7, 1)]%num in
  check 2 6 c = false /\ diagnosis 6 c = ([::], true, [:: 2]).
Proof. by vm_compute. Qed.

(* The roots of this polynomial are completely normal, but have order 23. *)
Example not_primitive :
  let c := Certificate a (x^11 + x^10 + x^6 + x^5 + x^4 + x^2 + 1) [:: (23, 1); (89, 1)]%num in
  check 2 11 c = false /\ diagnosis 11 c = ([::], false, [::]).
Proof. by vm_compute. Qed.

(* They would pass for primitive if 2047 = 23 * 89 passed for a prime. *)
Example composite_hides_order :
  let c := Certificate a (x^11 + x^10 + x^6 + x^5 + x^4 + x^2 + 1) [:: (2047, 1)]%num in
  check 2 11 c = false /\ diagnosis 11 c = ([:: 2047%num], true, [::]).
Proof. by vm_compute. Qed.

(* The polynomial of true_certificate, with 9 given as a prime. *)
Example composite_factor :
  let c := Certificate a (x^6 + x^5 + x^4 + x + 1) [:: (9, 1); (7, 1)]%num in
  check 2 6 c = false /\ diagnosis 6 c = ([:: 9%num], true, [::]).
Proof. by vm_compute. Qed.

(* The same polynomial, with the factor 7 left out. *)
Example missing_factor :
  let c := Certificate a (x^6 + x^5 + x^4 + x + 1) [:: (3, 2)]%num in
  check 2 6 c = false /\ diagnosis 6 c = ([::], false, [::]).
Proof. by vm_compute. Qed.
