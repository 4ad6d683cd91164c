(******************************************************************************)
(* The conjecture of Morgan and Mullen, in both forms of Statement.v.         *)
(* Where inequality (G) holds, Lemma 4 finds a primitive element outside the  *)
(* kernels of Lemmas 2 and 3. The scan leaves 50 pairs with n > 1 at which it *)
(* may fail, and each of those has a certificate.                             *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra all_field.
From Pcn Require Import Statement Essential Conjugates CompletelyNormal Primitive Criterion.
From Pcn Require Import Galois Scan Certified.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import GRing.Theory.

Section Cases.

Variable E : finFieldType.

Lemma card_prime_power q n : #|E| = q ^ n -> prime_power q.
Proof.
move=> cardE; have [p p_pr charEp] := finCharP E.
have := card_char cardE; rewrite (eq_pnat _ (charf_eq charEp)) => /p_natP[[|r] def_q].
  by have := card_base_gt1 cardE; rewrite def_q.
by apply/prime_powerP; exists p; last exists r.
Qed.

Lemma pcn_degree1 q : exists w : E, pcn q 1 w.
Proof.
have [w prim_w] := primitive_exists E; exists w; split=> // d m /eqP.
rewrite muln_eq1 => /andP[_ /eqP->] c _; rewrite big_ord1 => /eqP + i.
by rewrite ord1 mulf_eq0 (negPf (primitive_neq0 prim_w)) orbF => /eqP.
Qed.

Lemma pcn_criterion q n :
  #|E| = q ^ n -> criterion (q ^ n) (essential_count q n) -> exists w : E, pcn q n w.
Proof.
move=> cardE; have [Vs [le_M no_cover normal_outside]] := essential_kernels cardE.
by rewrite -cardE => /(primitive_outside le_M no_cover)[w prim_w /normal_outside]; exists w.
Qed.

End Cases.

Lemma exceptional_certified : {subset exceptional_pairs <= certified_pairs}.
Proof. by apply/allP; vm_compute. Qed.

Theorem morgan_mullen : existence.
Proof.
move=> E q n cardE; have := card_exponent_gt0 cardE.
rewrite leq_eqVlt => /predU1P[<- | n_gt1]; first exact: pcn_degree1.
have [ineqG | /exceptional_certified cert] :=
  criterion_or_exceptional (card_prime_power cardE) n_gt1.
- exact: pcn_criterion cardE ineqG.
exact: certified_pcn cert E cardE.
Qed.

Theorem morgan_mullen_galois : existence_galois.
Proof. exact: existence_galois_from_elementary morgan_mullen. Qed.
