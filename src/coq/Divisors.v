(******************************************************************************)
(* Elementary facts about the divisors of a natural number.                   *)
(*           tau n == the number of divisors of n.                            *)
(*      rough l n <=> n is positive and has no prime factor below l.          *)
(* Divisors come in pairs around the square root (perm_divisors_sqrt). This   *)
(* bounds tau n, and the sum of the smaller members (sum_min_divisors).       *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect zify.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

(** * Sums over divisors *)

Lemma leq_sum_subset (I : eqType) (r s : seq I) (P Q : pred I) (F : I -> nat) :
    uniq r -> {in r, forall i, P i -> Q i && (i \in s)} ->
  \sum_(i <- r | P i) F i <= \sum_(i <- s | Q i) F i.
Proof.
move=> uniq_r sub_rs; rewrite -big_filter -[leqRHS]big_filter.
have{sub_rs}: {subset filter P r <= filter Q s}.
  by move=> i; rewrite !mem_filter => /andP[Pi /sub_rs->].
elim: (filter P r) (filter Q s) (filter_uniq P uniq_r) => [|i u IHu] v; first by rewrite big_nil.
move=> /andP[u'i uniq_u] sub_uv; have /perm_to_rem def_v := sub_uv i (mem_head i u).
rewrite (perm_big _ def_v) !big_cons leq_add2l IHu // => j u_j.
have: j \in v by rewrite sub_uv // inE u_j orbT.
by rewrite (perm_mem def_v) inE (negPf (memPn u'i j u_j)).
Qed.

Lemma divisor_gt0 n d : 0 < n -> d \in divisors n -> 0 < d.
Proof. by move=> n_gt0; rewrite -dvdn_divisors //; apply: dvdn_gt0. Qed.

Lemma codivisor_gt0 n d : 0 < n -> d %| n -> 0 < n %/ d.
Proof. by move=> n_gt0 dv_dn; apply: dvdn_gt0 n_gt0 (dvdn_div dv_dn). Qed.

Lemma exchange_divisors n (P : rel nat) (F : nat -> nat -> nat) : 0 < n ->
  \sum_(d <- divisors n) \sum_(e <- divisors (n %/ d) | P d e) F d e =
  \sum_(e <- divisors n) \sum_(d <- divisors (n %/ e) | P d e) F d e.
Proof.
move=> n_gt0.
have widen d (Q : pred nat) (G : nat -> nat) : d \in divisors n ->
    \sum_(e <- divisors (n %/ d) | Q e) G e = \sum_(e <- divisors n | (e * d %| n) && Q e) G e.
  rewrite -dvdn_divisors // -big_filter_cond => dv_dn.
  apply/perm_big/uniq_perm => [||e]; rewrite ?filter_uniq ?divisors_uniq //.
  rewrite mem_filter -!dvdn_divisors ?codivisor_gt0 // dvdn_divRL //.
  by rewrite andb_idr //; apply/dvdn_trans/dvdn_mulr.
rewrite (eq_big_seq _ (fun d => widen d _ _)) [RHS](eq_big_seq _ (fun e => widen e _ _)).
rewrite (exchange_big_dep xpredT) //=.
by apply: eq_bigr => e _; apply: eq_bigl => d; rewrite mulnC.
Qed.

(** * Pairs of divisors *)

Lemma exists_sqrt n : exists s, s * s <= n < s.+1 * s.+1.
Proof.
elim: n => [|n [s sqrt_s]]; first by exists 0.
by case: (ltnP n.+1 (s.+1 * s.+1)) => cmp_n; [exists s | exists s.+1]; lia.
Qed.

Lemma perm_divisors_sqrt n s (small := [seq d <- index_iota 1 s.+1 | d %| n]) :
    0 < n -> s * s <= n < s.+1 * s.+1 ->
  perm_eq (divisors n) (small ++ [seq n %/ d | d <- small & d * d < n]).
Proof.
move=> n_gt0 sqrt_s.
have uniq_small : uniq small by rewrite filter_uniq ?iota_uniq.
have smallE d : (d \in small) = (d %| n) && (d * d <= n).
  rewrite mem_filter mem_index_iota; apply: andb_id2l => /(dvdn_gt0 n_gt0)->.
  by apply/idP/idP; nia.
have coK d : d %| n -> n %/ (n %/ d) = d by move=> dv_dn; rewrite divnA // mulKn.
have co_large d : d %| n -> (n < n %/ d * (n %/ d)) = (d * d < n).
  by move/divnK; move: (n %/ d) => e def_n; apply/idP/idP; nia.
have largeE d : (d \in [seq n %/ d | d <- small & d * d < n]) = (d %| n) && (n < d * d).
  apply/mapP/andP => [[e] | [dv_dn large_d]].
    by rewrite mem_filter smallE => /and3P[small_e dv_en _] ->; rewrite dvdn_div ?co_large.
  have small_co : n %/ d * (n %/ d) < n by rewrite -co_large ?coK ?dvdn_div.
  by exists (n %/ d); rewrite ?coK // mem_filter smallE small_co dvdn_div // ltnW.
apply: uniq_perm (divisors_uniq n) _ _ => [|d]; last first.
  by rewrite mem_cat smallE largeE -andb_orr ltnNge orbN andbT dvdn_divisors.
rewrite cat_uniq uniq_small map_inj_in_uniq ?(filter_uniq _ uniq_small) ?andbT /=.
  by apply/hasPn => d; rewrite /= smallE largeE ltnNge => /andP[->].
apply: (can_in_inj (g := divn n)) => d.
by rewrite mem_filter smallE => /and3P[_ /coK].
Qed.

Lemma sum_min_divisors n : 0 < n -> \sum_(d <- divisors n) minn d (n %/ d) <= n.
Proof.
move=> n_gt0; have [s sqrt_s] := exists_sqrt n.
rewrite (perm_big _ (perm_divisors_sqrt n_gt0 sqrt_s)) big_cat big_map /=.
rewrite [X in _ + X]big_filter [X in _ + X]big_mkcond -big_split big_filter big_mkcond /=.
pose pair d := (d %| n) * (d + (d * d < n) * d).
apply: (@leq_trans (\sum_(1 <= d < s.+1) pair d)).
  apply: leq_sum => d _; rewrite /pair; case: ifP => // dv_dn; rewrite divnA // mulKn //.
  by case: ifP => _; rewrite !mul1n leq_add ?geq_minl ?geq_minr.
have below t : \sum_(1 <= d < t.+1) pair d <= t * t.+1.
  elim: t => [|t IHt]; first by rewrite big_geq.
  rewrite big_nat_recr //=; apply: leq_trans (leq_add IHt (_ : _ <= t.+1 + t.+1)) _; last by lia.
  by rewrite /pair; case: (_ %| _); case: (_ < n); lia.
case: s sqrt_s => [|s] sqrt_s; first by rewrite big_geq.
rewrite big_nat_recr //=; apply: leq_trans (leq_add (below s) (leqnn _)) _; rewrite /pair.
have [/dvdnP[t def_n] | _] := boolP (s.+1 %| n); last by lia.
by case: ltnP => [|_]; [rewrite {1}def_n ltn_mul2r /=; nia | lia].
Qed.

(** * Numbers without small prime factors *)

Definition rough l n := [pred p | l <= p].-nat n.

Lemma rough2 n : 0 < n -> rough 2 n.
Proof. by move=> n_gt0; apply/pnatP => // p /prime_gt1. Qed.

Lemma rough_gt0 l n : rough l n -> 0 < n.
Proof. by case/andP. Qed.

Lemma rough_leq l n p : rough l n -> prime p -> p %| n -> l <= p.
Proof. by move=> rough_n; apply: (pnatP _ (rough_gt0 rough_n) rough_n). Qed.

Lemma roughS l n : rough l n -> ~~ (prime l && (l %| n)) -> rough l.+1 n.
Proof.
move=> rough_n l'n; apply/(pnatP _ (rough_gt0 rough_n)) => p p_pr dv_pn.
by rewrite inE ltn_neqAle (rough_leq rough_n) // andbT; apply: contraNneq l'n => ->; apply/andP.
Qed.

Lemma rough_prime l n : rough l n -> 1 < l -> l %| n -> prime l.
Proof.
move=> rough_n /[dup] l_gt1 /pdiv_prime p_pr dv_ln; suff <- : pdiv l = l by [].
by apply/eqP; rewrite eqn_leq pdiv_leq ?(rough_leq rough_n) ?(dvdn_trans (pdiv_dvd l)) // ltnW.
Qed.

(** * The number of divisors *)

Definition tau n := size (divisors n).

Lemma tauM m n : 0 < m -> 0 < n -> tau (m * n) <= tau m * tau n.
Proof.
move=> m_gt0 n_gt0; rewrite -(size_allpairs muln) uniq_leq_size ?divisors_uniq // => d.
rewrite -dvdn_divisors ?muln_gt0 ?m_gt0 // => dv_d; rewrite -(divnK (dvdn_gcdl d m)) mulnC.
rewrite allpairs_f // -dvdn_divisors ?dvdn_gcdr // dvdn_divLR ?gcdn_gt0 ?m_gt0 ?orbT ?dvdn_gcdl //.
by rewrite muln_gcdr dvdn_gcd dvdn_mull // mulnC.
Qed.

Lemma tau_prime p : prime p -> tau p <= 2.
Proof.
move=> /[dup] /prime_gt0 p_gt0 /primeP[_ dv_p].
apply: (@uniq_leq_size _ _ [:: 1; p] (divisors_uniq p)) => d.
by rewrite -dvdn_divisors // !inE => /dv_p.
Qed.

Lemma tau_sqr n : 0 < n -> tau n ^ 2 <= 4 * n.
Proof.
move=> n_gt0; have [s sqrt_s] := exists_sqrt n; suff: tau n <= s + s by nia.
rewrite /tau (perm_size (perm_divisors_sqrt n_gt0 sqrt_s)) size_cat size_map.
set small := filter _ _; have le_s : size small <= s.
  by rewrite size_filter (leq_trans (count_size _ _)) // size_iota subn1.
by rewrite leq_add // size_filter (leq_trans (count_size _ _)).
Qed.

Lemma tau_rough l n : 3 < l -> 1 < n -> rough l n -> l * tau n ^ 2 <= 4 * n.
Proof.
move=> l_gt3; elim/ltn_ind: n => n IHn n_gt1 rough_n.
have [p p_pr dv_pn] := pdivP n_gt1; have le_lp := rough_leq rough_n p_pr dv_pn.
have /dvdnP[m def_n] := dv_pn; have m_gt0 : 0 < m by lia.
have tau_m : tau m ^ 2 <= m.
  have [m_gt1 | | <- //] := ltngtP 1 m; last by lia.
  have: l * tau m ^ 2 <= 4 * m; last by nia.
  by apply: IHn => //; [nia | apply: pnat_dvd rough_n; rewrite def_n dvdn_mulr].
have: tau n ^ 2 <= (tau m * 2) ^ 2.
  by rewrite leq_sqr def_n (leq_trans (tauM _ _)) ?leq_mul ?tau_prime // prime_gt0.
by nia.
Qed.
