(******************************************************************************)
(* Hensel's test and Lemmas 1 to 3 together: at most M(q, n) additive         *)
(* subgroups of a field with q ^ n elements do not cover it, and every        *)
(* element outside them is completely normal. They are the kernels of the     *)
(* essential resolvents, which take their values in a splitting field of      *)
(* 'X^n - 1.                                                                  *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra all_field.
From Pcn Require Import Statement Essential Conjugates Resolvent EssentialConditions Blocks.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Theorem essential_kernels (E : finFieldType) (q n : nat) : #|E| = (q ^ n)%N ->
  exists Vs : {set {group E}},
    [/\ (#|Vs| <= essential_count q n)%N,
        exists v : E, forall V, V \in Vs -> v \notin V
      & forall w : E, (forall V, V \in Vs -> w \notin V) ->
          forall d m : nat, (d * m = n)%N -> normal (q ^ d) m w].
Proof.
move=> cardE; have [L [iota splitL]] := splits_unity_exists E (card_exponent_gt0 cardE).
exists (kernels cardE iota); split=> [||w w_out d m def_n]; first exact: card_kernels.
  have [v Rv_neq0] := essential_neq0 cardE iota splitL.
  by exists v => _ /kernelsP[d [xi [ess_xi ->]]]; rewrite mem_kernel Rv_neq0.
apply: (hensel_test splitL def_n); apply: (@essential_suffice _ _ _ _ cardE iota w splitL).
by move=> g xi ess_xi; rewrite -mem_kernel w_out //; apply/kernelsP; exists g, xi.
Qed.
