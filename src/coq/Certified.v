(******************************************************************************)
(* The pairs that the criterion leaves open have PCN elements.                *)
(*   certified_pairs == the 50 pairs (q, n) of CertificateData.v.             *)
(* All their certificates pass the check, which gives certified_pcn.          *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect ssralg finalg.
From Pcn Require Import Statement Certificate CertificateData.

Definition certified_pairs : seq (nat * nat) := unzip1 certificates.

(* The tactic leaves the computation to the kernel, which does it once, at Qed. *)
Lemma certificates_pass : all (fun '(q, n, c) => check q n c) certificates.
Proof. by vm_cast_no_check (erefl true). Qed.

Theorem certified_pcn q n : (q, n) \in certified_pairs ->
  forall E : finFieldType, #|E| = (q ^ n)%N -> exists w : E, pcn q n w.
Proof.
have := certificates_pass; rewrite /certified_pairs.
elim: certificates => // -[[s m] c] cs IHcs /andP[/check_sound pcn_sm /IHcs pcn_cs].
by case/predU1P=> [[-> ->] |].
Qed.
