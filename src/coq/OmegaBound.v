(******************************************************************************)
(* Bounds for the number of prime factors (Lemma 5), and inequality (A).      *)
(*                   lg m == the binary logarithm of m, rounded down.         *)
(*                slack k == c_k, the number of bits by which the primes      *)
(*                           below 2 ^ k fall short of 2 ^ k.                 *)
(*   inequalityA q n M k <=> inequality (A) holds for q ^ n, M and k.         *)
(* Lemma 5a is omega_slack, and Lemma 5b is omega_rough with omega_part.      *)
(* By inequalityA_criterion, (A) yields (G), also for all larger q and n if M *)
(* grows no faster than n.                                                    *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect zify.
From Pcn Require Import Essential Divisors.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Notation lg := (trunc_log 2).

Lemma lgX m n : 0 < m -> n * lg m <= lg (m ^ n).
Proof.
move=> m_gt0; apply: trunc_log_max => //; case: n => // n.
by rewrite mulnC expnM leq_exp2r // trunc_logP.
Qed.

Lemma sum_lg_primes m : 0 < m -> \sum_(l <- primes m) lg l <= lg m.
Proof.
move=> m_gt0; apply: trunc_log_max => //.
rewrite expn_sum [leqRHS]prod_prime_decomp // prime_decompE big_map /= !big_seq.
apply: leq_prod => l l_m; have l_gt0 : 0 < l by move: l_m; rewrite mem_primes => /andP[/prime_gt0].
by rewrite (leq_trans (trunc_logP _ _)) // -[leqLHS]expn1 leq_pexp2l // logn_gt0.
Qed.

Lemma omega_deficit k m : 0 < m -> k * omega m <= \sum_(l <- primes m) (k - lg l) + lg m.
Proof.
move=> m_gt0; apply: leq_trans (leq_add (leqnn _) (sum_lg_primes m_gt0)).
by rewrite /omega -sum1_size big_distrr -big_split leq_sum //= => l _; lia.
Qed.

Definition slack k := \sum_(0 <= l < 2 ^ k | prime l) (k - lg l).

Lemma omega_slack k m : 0 < m -> k * omega m <= slack k + lg m.
Proof.
move=> m_gt0; rewrite (leq_trans (omega_deficit k m_gt0)) // leq_add2r.
rewrite (bigID (leq (2 ^ k))) /= big1 => [|l large_l]; last first.
  by apply/eqP; rewrite subn_eq0 trunc_log_max.
apply: leq_sum_subset (primes_uniq m) _ => l.
by rewrite mem_primes mem_index_iota -ltnNge => /andP[->].
Qed.

Lemma omega_rough k m : rough (2 ^ k) m -> k * omega m <= lg m.
Proof.
case/andP=> m_gt0 /allP large; apply: leq_trans (omega_deficit k m_gt0) _.
by rewrite big1_seq //= => l /large large_l; apply/eqP; rewrite subn_eq0 trunc_log_max.
Qed.

Lemma omega_part (p : nat) m : omega m <= (omega m`_p^').+1.
Proof.
apply: (@uniq_leq_size _ _ (p :: primes m`_p^') (primes_uniq m)) => l l_m.
by rewrite primes_part inE mem_filter l_m !inE andbT orbN.
Qed.

(** * From bounds for M and omega to the criterion *)

Lemma criterion_bound Q M w :
  omega Q.-1 <= w -> ((2 ^ M).-1 * (2 ^ w).-1) ^ 2 < Q -> criterion Q M.
Proof.
move=> le_w; apply: leq_ltn_trans; move: (omega _) le_w => v le_w.
by rewrite leq_sqr leq_mul // -!subn1 leq_sub2r ?leq_exp2l.
Qed.

Lemma criterion_exp Q M : 2 ^ ((M + omega Q.-1) * 2) <= Q -> criterion Q M.
Proof. by apply: leq_trans; rewrite expnM ltn_sqr expnD ltn_mul // ltn_predL expn_gt0. Qed.

(* lg (q ^ 16) is 16 times the logarithm of q, rounded down. *)
Definition inequalityA q n M k := 32 * (k * M + slack k) <= (k - 2) * (n * lg (q ^ 16)).

Lemma inequalityA_scale q0 n0 M0 q n M k :
    q0 <= q -> 0 < n0 <= n -> n0 * M <= n * M0 ->
  inequalityA q0 n0 M0 k -> inequalityA q n M k.
Proof.
move=> le_q /andP[n0_gt0 le_n] le_M /(leq_mul (leqnn n)) A0.
have le_lg : lg (q0 ^ 16) <= lg (q ^ 16) by rewrite leq_trunc_log ?leq_exp2r.
rewrite /inequalityA -(leq_pmul2l n0_gt0); move: (lg _) (lg _) (k - 2) le_lg A0 => L0 L j le_lg.
have := leq_mul (leqnn k) le_M; have := leq_mul (leqnn (slack k)) le_n.
by have := leq_mul (leqnn (j * n * n0)) le_lg; lia.
Qed.

Lemma inequalityA_criterion q n M k :
  1 < q -> 0 < n -> 2 < k -> inequalityA q n M k -> criterion (q ^ n) M.
Proof.
move=> q_gt1 n_gt0 k_gt2; rewrite /inequalityA; set Q := q ^ n => A; apply: criterion_exp.
have Q_gt1 : 1 < Q by rewrite -(expn0 q) ltn_exp2l.
have Q_gt0 := ltnW Q_gt1; have Q1_gt0 : 0 < Q.-1 by rewrite ltn_predRL.
rewrite -(@leq_exp2r _ _ 16) // -expnM.
apply: leq_trans (@trunc_logP 2 _ _ _); rewrite ?expn_gt0 ?(ltnW q_gt1) // leq_exp2l //.
have lg_q : n * lg (q ^ 16) <= lg (Q ^ 16) by rewrite expnAC lgX // expn_gt0 ltnW.
have lg_Q : 16 * lg Q.-1 <= lg (Q ^ 16).
  by rewrite (leq_trans _ (lgX _ _)) ?leq_mul ?leq_trunc_log ?leq_pred.
have := leq_trans A (leq_mul (leqnn _) lg_q); have := omega_slack k Q1_gt0.
by move: (lg _) (lg _) (omega _) lg_Q k_gt2; clear; nia.
Qed.
