(******************************************************************************)
(* The statement is not empty. There is a field to apply it to, and there are *)
(* elements that its definitions reject.                                      *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra all_field.
From Pcn Require Import Statement Conjugates Primitive Main.

Import GRing.Theory.
Local Open Scope ring_scope.

(* The library's own field with 2 ^ 6 elements. *)
Definition F64 : finFieldType := s2val (@PrimePowerField 2 6 isT isT).

Example pcn_in_F64 : #|F64| = 64%N /\ exists w : F64, pcn 2 6 w.
Proof.
rewrite /F64; case: PrimePowerField => E _ cardE /=.
by split; [apply: cardE | apply: morgan_mullen].
Qed.

Example zero_not_primitive (E : finFieldType) : ~ primitive (0 : E).
Proof. by move/primitive_neq0/eqP. Qed.

(* The conjugates 1 and 1 ^+ q have the relation with the coefficients 1 and -1. *)
Example one_not_normal (E : finFieldType) q : #|E| = (q ^ 2)%N -> ~ normal q 2 (1 : E).
Proof.
move=> cardE normal1; case/eqP: (oner_neq0 E).
apply: (normal1 (fun i => (-1) ^+ i) _ _ ord0) => [i|].
  by rewrite exprAC exprNn_char ?(card_char cardE) // expr1n.
by rewrite big_ord_recl big_ord1 !expr1n !mulr1 subrr.
Qed.
