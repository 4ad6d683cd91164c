(******************************************************************************)
(* Inequality (G) holds for every prime power q and every n > 1, but for the  *)
(* 50 exceptional pairs (criterion_or_exceptional).                           *)
(*   scan exceptions <=> (A) holds at each threshold N(q), and every pair     *)
(*                       below the thresholds is settled or in exceptions.    *)
(* The scan fails if any one of the 50 is left out (scan_needs_every_pair).   *)
(******************************************************************************)
From Coq Require Import BinNat.
From mathcomp Require Import all_ssreflect zify.
From Pcn Require Import Essential CountBound BinaryNat PairTests Shares.
From Pcn Require Export Leftover.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Lemma small_countNE q T : small_countN q T = small_count q T :> nat.
Proof.
apply: sumNE => [|//|m]; first by rewrite rangeNE succNE.
rewrite mem_index_iota nat_of_mul_bin divNE expNE => /andP[m_gt0 _] _.
by congr (_ * _); apply: sumNE (divisorsNE m_gt0) _ _.
Qed.

Lemma linear_boundP (q : N) n : prime_power q -> 0 < n ->
  let: (T, a, b) := linear_bound q in
  0 < b /\ b * essential_count q n <= b * small_count q T + a * n.
Proof.
move=> pp_q n_gt0.
have: [\/ q = 2, q = 3, q = 4 | q = 5]%num \/ linear_bound q = (0, 1, 1)%num.
  by case: q {pp_q} => [|[[[]|[]|]|[[]|[]|]|]]; auto using or4.
case=> [[] | ] ->; split=> //.
- exact: essential_count_linear shares2.
- exact: essential_count_linear shares3.
- exact: essential_count_linear shares4.
- exact: essential_count_linear shares5.
by rewrite !mul1n (leq_trans (essential_count_leq pp_q n_gt0)) ?leq_addl.
Qed.

Lemma count_boundNP (q n0 : N) n :
  prime_power q -> 0 < n0 <= n -> n0 * essential_count q n <= n * count_boundN q n0.
Proof.
move=> pp_q /andP[n0_gt0 le_n]; have := linear_boundP pp_q (leq_trans n0_gt0 le_n).
rewrite /count_boundN; case: (linear_bound q) => [[T a] b] [b_gt0 /(leq_mul (leqnn n0)) le_M].
rewrite nat_of_add_bin small_countNE !binE -(leq_pmul2l b_gt0).
have /ltnW/(leq_mul (leqnn n)) := ltn_ceil (a * n0) b_gt0.
by have := leq_mul le_n (leqnn (b * small_count q T)); move: (_ %/ _) => c; lia.
Qed.

Lemma criterion_beyond (q n0 : N) n :
  prime_power q -> 0 < n0 <= n -> beyond q n0 -> criterion (q ^ n) (essential_count q n).
Proof.
move=> pp_q le_n A; apply: (testAP A _ le_n (count_boundNP pp_q le_n)).
by case/andP: pp_q => -> _ /=.
Qed.

Lemma criterion_large_q q n :
  prime_power q -> 1024 <= q -> 1 < n -> criterion (q ^ n) (essential_count q n).
Proof.
move=> pp_q large_q n_gt1; apply: (testAP large_q_testA); [lia | lia |].
by have := essential_count_leq pp_q (ltnW n_gt1); lia.
Qed.

Lemma mem_prime_powers (q : N) : prime_power q -> q < 1024 -> q \in prime_powers.
Proof.
move=> pp_q small_q; have /andP[q_gt1 _] := pp_q.
rewrite /prime_powers mem_filter mem_rangeN; apply/andP; split; last by lia.
rewrite -(size_map nat_of_bin) (perm_size (primesNE (ltnW q_gt1))).
by have /prime_powerP[p p_pr [r ->]] := pp_q; rewrite primesX // primes_prime.
Qed.

Definition scan (exceptions : seq (nat * nat)) :=
  all (fun q => beyond q (threshold q)) prime_powers && all (mem exceptions) leftover.

Theorem scan_sound exceptions q n : scan exceptions -> prime_power q -> 1 < n ->
  criterion (q ^ n) (essential_count q n) \/ (q, n) \in exceptions.
Proof.
rewrite /scan => /andP[/allP all_beyond /allP listed] pp_q n_gt1.
have [large_q | small_q] := leqP 1024 q; first by left; apply: criterion_large_q.
rewrite -[q]bin_of_natK -[n]bin_of_natK in pp_q n_gt1 small_q *.
move: (bin_of_nat q) (bin_of_nat n) => {}q {}n in pp_q n_gt1 small_q *.
have q_listed := mem_prime_powers pp_q small_q; have /andP[q_gt1 _] := pp_q.
have [large_n | small_n] := leqP (threshold q) n.
  left; apply: criterion_beyond pp_q _ (all_beyond q q_listed).
  by rewrite large_n /threshold nat_of_add_bin.
have [/(settledP q_gt1 (ltnW n_gt1)) | unsettled] := boolP (settled q n); [by left | right].
apply: listed; rewrite /leftover; apply/allpairsPdep; exists q, n.
split; [exact: q_listed | | by []].
by rewrite mem_filter unsettled mem_rangeN small_n andbT.
Qed.

Lemma scanE exceptions : scan exceptions = all (mem exceptions) exceptional_pairs.
Proof. by rewrite /scan thresholds_beyond leftoverE. Qed.

Lemma scan_exceptional : scan exceptional_pairs.
Proof. by rewrite scanE allss. Qed.

Theorem criterion_or_exceptional q n : prime_power q -> 1 < n ->
  criterion (q ^ n) (essential_count q n) \/ (q, n) \in exceptional_pairs.
Proof. exact: (scan_sound scan_exceptional). Qed.

Example size_exceptional_pairs : size exceptional_pairs = 50.
Proof. by []. Qed.

Example scan_needs_every_pair pair :
  pair \in exceptional_pairs -> scan [seq x <- exceptional_pairs | x != pair] = false.
Proof.
move=> exceptional; rewrite scanE; apply/negbTE/allPn; exists pair; first exact: exceptional.
by rewrite [mem _ _]mem_filter eqxx.
Qed.
