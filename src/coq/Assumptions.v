(* What `make` prints: the two theorems, and whatever they assume. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra all_field.
From Pcn Require Statement Main.
Import Statement.
Local Open Scope ring_scope.

Print existence.
Check (Main.morgan_mullen : existence).
Print Assumptions Main.morgan_mullen.

Print existence_galois.
Check (Main.morgan_mullen_galois : existence_galois).
Print Assumptions Main.morgan_mullen_galois.
