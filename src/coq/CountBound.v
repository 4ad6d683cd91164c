(******************************************************************************)
(* Linear bounds for the number M(q, n) of essential conditions (Lemma 6).    *)
(* Here q is a power of the prime p, and lambda is the fraction a / b.        *)
(*     cofactor p T o d == o / m(d, o), or 0 if there is no m(d, o).          *)
(*        share p T o P == P * o * share(o, P), a natural number.             *)
(*  share_le p T a b o <=> share(o, P) <= lambda for each power P of p that   *)
(*                         divides o.                                         *)
(*      small_count q T == B, a bound for the number of essential conditions  *)
(*                         whose root has degree at most T.                   *)
(* Lemmas 6a, 6b and 6c are essential_count_leq, essential_count_linear and   *)
(* share_le_tau.                                                              *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect cyclic zify.
From Pcn Require Import Essential Divisors Orders.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

(** * Shares *)

Section Share.

Variables p T : nat.

Definition cofactor o d :=
  \max_(m <- divisors o | [&& T < m, o <= d`_p^' * m & d %| m]) o %/ m.

Definition share o P := \sum_(d <- divisors o | d`_p %| P) d`_p * cofactor o d.

Definition share_le a b o := all (fun P => b * share o P <= a * (P * o)) (divisors o`_p).

Lemma share_leP a b o P :
  0 < o -> 0 < P -> share_le a b o -> b * share o P <= a * (P * o).
Proof.
move=> o_gt0 P_gt0 /allP/(_ (gcdn P o`_p)); rewrite -dvdn_divisors ?dvdn_gcdr //.
have -> : share o (gcdn P o`_p) = share o P.
  rewrite /share big_seq_cond [RHS]big_seq_cond; apply: eq_bigl => d; apply: andb_id2l.
  by rewrite -dvdn_divisors // dvdn_gcd => /partn_dvd->; rewrite ?andbT.
by move=> /(_ isT)/leq_trans-> //; rewrite !leq_mul // dvdn_leq ?dvdn_gcdl.
Qed.

Lemma cofactor_min o d : 0 < o -> 0 < d -> cofactor o d <= minn d (o %/ d).
Proof.
move=> o_gt0 d_gt0; apply/bigmax_leqP_seq => m /(divisor_gt0 o_gt0) m_gt0 /and3P[_ le_o dv_dm].
rewrite leq_min leq_div2l ?(dvdn_leq m_gt0 dv_dm) // (leq_trans (leq_div2r m le_o)) //.
by rewrite mulnK // dvdn_leq ?dvdn_part.
Qed.

Lemma share_le_min a b o :
  0 < o -> b * (\sum_(d <- divisors o) minn d (o %/ d)) <= a * o -> share_le a b o.
Proof.
move=> o_gt0 le_sum; apply/allP => P /(divisor_gt0 (part_gt0 _ _)) P_gt0.
rewrite mulnCA (leq_trans _ (leq_mul (leqnn P) le_sum)) // mulnCA leq_mul //.
rewrite big_distrr /share [leqLHS]big_mkcond /= !(big_seq _ _ (divisors o)).
apply: leq_sum => d /(divisor_gt0 o_gt0) d_gt0.
by case: ifP => // dv_dP; rewrite leq_mul ?cofactor_min // dvdn_leq.
Qed.

Lemma share_le_tau a b o : 0 < o -> (b * tau o) ^ 2 <= a ^ 2 * o -> share_le a b o.
Proof.
move=> o_gt0 few_divisors; have [s sqrt_s] := exists_sqrt o; apply: share_le_min => //.
apply: (@leq_trans (b * tau o * s)); last first.
  by rewrite -leq_sqr expnMn (leq_trans (leq_mul few_divisors (_ : _ <= o))) //; lia.
rewrite -mulnA leq_mul // /tau -sum1_size big_distrl leq_sum //= => d _.
by have := leq_trunc_div o d; move: (o %/ d) => e; nia.
Qed.

End Share.

(** * Counting by roots of unity *)

Definition small_count q T := \sum_(1 <= m < T.+1) (\sum_(d <- divisors m) d) * (q ^ m %/ m).

Section Count.

Variables p q n T : nat.
Hypotheses (p_pr : prime p) (q_gt1 : 1 < q) (p_q : p.-nat q) (n_gt0 : 0 < n).

Let q_gt0 : 0 < q. Proof. exact: ltnW. Qed.

(* The number of essential conditions whose root has its degree in D. *)
Let count_in (D : pred nat) :=
  \sum_(d <- divisors n)
    \sum_(e <- divisors (n %/ d) | coprime q e && (d %| mod_order q e) && D (mod_order q e))
      d * (totient e %/ mod_order q e).

(* The roots of degree m lie in a field with q ^ m elements. *)
Lemma count_degree k m : 0 < k -> 0 < m ->
  \sum_(e <- divisors k | coprime q e && (mod_order q e == m)) totient e %/ m <= q ^ m %/ m.
Proof.
move=> k_gt0 m_gt0; have Q_gt1 : 1 < q ^ m by rewrite -(expn0 q) ltn_exp2l.
rewrite leq_divRL // big_distrl (leq_trans _ (leq_subr 1 _)) //= -[leqRHS]sum_totient_dvd.
rewrite -(big_mkord (dvdn^~ _)) (leq_trans (leq_sum _ (fun e _ => leq_trunc_div _ m))) //.
apply: leq_sum_subset (divisors_uniq k) _ => e /(divisor_gt0 k_gt0) e_gt0 /andP[co_qe /eqP def_m].
have dv_e : e %| q ^ m - 1 by rewrite -eqn_mod_dvd ?(ltnW Q_gt1) // -def_m expn_mod_order.
by rewrite dv_e mem_index_iota /= ltnS dvdn_leq ?subn_gt0.
Qed.

Lemma count_small : count_in (fun m => m <= T) <= small_count q T.
Proof.
apply: (@leq_trans (\sum_(d <- divisors n) \sum_(1 <= m < T.+1 | d %| m) d * (q ^ m %/ m))).
  rewrite /count_in !(big_seq _ _ (divisors n)) leq_sum // => d; rewrite -dvdn_divisors // => dv_dn.
  apply: leq_trans (_ : \sum_(1 <= m < T.+1 | d %| m) \sum_(e <- divisors (n %/ d) |
                          coprime q e && (mod_order q e == m)) d * (totient e %/ m) <= _).
    rewrite (exchange_big_dep xpredT) //= big_mkcond leq_sum // => e _.
    case: ifP => // /andP[/andP[co_qe dv_d] le_T].
    by rewrite (big_rem (mod_order q e)) ?mem_index_iota //= dv_d co_qe eqxx leq_addr.
  rewrite big_nat_cond [leqRHS]big_nat_cond leq_sum // => m /andP[/andP[m_gt0 _] _].
  by rewrite -big_distrr leq_mul ?count_degree ?codivisor_gt0.
rewrite (exchange_big_dep xpredT) //= /small_count !big_nat leq_sum // => m /andP[m_gt0 _].
by rewrite big_distrl leq_sum_subset ?divisors_uniq // => d _; rewrite dvdn_divisors.
Qed.

(* Write d' for d`_p^'. The n'-th roots of unity are represented by the residues x modulo n', *)
(* and power_order d x is the order of x ^ d'.                                                *)
Let n' := n`_p^'.
Let power_order d x := add_order (n' %/ d`_p^') x.

(* All degrees divide deg, which serves as common denominator. *)
Let deg := mod_order q n'.
Let weight d m := if (T < m) && (d %| m) then d`_p * (deg %/ m) else 0.

Let n'_gt0 : 0 < n'. Proof. exact: part_gt0. Qed.
Let co_qn' : coprime q n'. Proof. exact: pnat_coprime p_q (part_pnat _ _). Qed.

(* Each root of level d is x ^ d' for d' of the x. *)
Lemma count_large : deg * count_in (fun m => ~~ (m <= T)) <=
  \sum_(0 <= x < n') \sum_(d <- divisors n) weight d (mod_order q (power_order d x)).
Proof.
rewrite exchange_big big_distrr !(big_seq _ _ (divisors n)) leq_sum //= => d.
rewrite -dvdn_divisors // => dv_dn; have d_gt0 := dvdn_gt0 n_gt0 dv_dn.
have dv_dn' : d`_p^' %| n' by apply: partn_dvd.
have k_gt0 := codivisor_gt0 n'_gt0 dv_dn'; rewrite -[n' in index_iota _ n'](divnK dv_dn').
rewrite [_ * d`_p^']mulnC (leq_trans _ (sum_add_order _ (weight d \o mod_order q) k_gt0)) //.
have dv_k e : e \in divisors (n %/ d) -> coprime q e -> e %| n' %/ d`_p^'.
  rewrite -dvdn_divisors ?codivisor_gt0 // !dvdn_divRL // => dv_n co_qe.
  have e_gt0 : 0 < e by apply: dvdn_gt0 n_gt0 (dvdn_trans (dvdn_mulr _ _) dv_n).
  rewrite -[e](@part_pnat_id p^') -?partnM ?partn_dvd // p'natE // -prime_coprime //.
  by apply: coprime_dvdl co_qe; rewrite -(eqnP (pnatPpi p_q (_ : pdiv q \in _))) ?pdiv_dvd ?pi_pdiv.
rewrite big_distrr big_seq_cond /=.
rewrite [leqLHS](eq_bigr (fun e => d`_p^' * totient e * weight d (mod_order q e))).
  apply: leq_sum_subset (divisors_uniq _) _ => e _ /andP[e_n /andP[/andP[co_qe _] _]].
  by rewrite /= -dvdn_divisors ?dv_k.
move=> e /andP[e_n /andP[/andP[co_qe dv_d]]]; rewrite /weight -ltnNge dv_d => -> /=.
have dv_en' := dvdn_trans (dv_k e e_n co_qe) (dvdn_div dv_dn').
rewrite !muln_divA ?mod_order_dvdn ?mod_order_dvd_totient ?(dvdn_gt0 n'_gt0 dv_en') ?dvdn_mull //.
- by rewrite -[d in LHS](partnC p d_gt0); congr (_ %/ _); lia.
- exact: mod_order_dvdn.
by rewrite mod_order_dvd_totient ?(dvdn_gt0 n'_gt0 dv_en').
Qed.

(* The degrees o of x and m of x ^ d' are as in the definition of m(d, o). *)
Lemma power_degree d x (o := mod_order q (add_order n' x)) (m := mod_order q (power_order d x)) :
  d %| n -> m %| o /\ o <= d`_p^' * m.
Proof.
move=> /(partn_dvd p^' n_gt0) dv_dn'; have k_gt0 := codivisor_gt0 n'_gt0 dv_dn'.
have dv_n' := add_order_dvdn n' x.
have dv_de : d`_p^' * power_order d x %| n' by rewrite mulnC -dvdn_divRL ?add_order_dvdn.
have co_de := coprime_dvdr dv_de co_qn'; have de_gt0 := dvdn_gt0 n'_gt0 dv_de; split.
  rewrite mod_order_dvdn ?(dvdn_gt0 n'_gt0 dv_n') ?(coprime_dvdr dv_n') // add_order_dvd //.
  by rewrite (dvdn_trans (dvdn_div dv_dn')) // -add_order_dvd.
apply: leq_trans (mod_orderM _ _ _ co_de) => //; last by lia.
rewrite dvdn_leq ?mod_order_dvdn // add_order_dvd // -mulnA mulnC -dvdn_divLR //.
by rewrite -add_order_dvd.
Qed.

(* So the weights that belong to one x add up to at most its share. *)
Lemma root_share x (o := mod_order q (add_order n' x)) :
  o * (\sum_(d <- divisors n) weight d (mod_order q (power_order d x))) <= deg * share p T o n`_p.
Proof.
have dv_o : o %| deg by rewrite mod_order_dvdn ?add_order_dvdn.
pose D d := (d %| o) && (d`_p %| n`_p).
apply: (@leq_trans (\sum_(d <- divisors n | D d) deg * (d`_p * cofactor p T o d))); last first.
  rewrite big_distrr leq_sum_subset ?divisors_uniq // => d _.
  by rewrite -dvdn_divisors // andbC.
rewrite big_distrr [leqRHS]big_mkcond !big_seq leq_sum //= => d; rewrite -dvdn_divisors // => dv_dn.
have [] := power_degree x dv_dn; rewrite -/o /weight; set m := mod_order q _ => dv_mo le_o.
case: ifP => [/andP[lt_Tm dv_dm] | _]; last by rewrite muln0.
rewrite /D (dvdn_trans dv_dm) ?partn_dvd //= mulnCA [leqRHS]mulnCA leq_mul //.
rewrite muln_divCA ?(dvdn_trans dv_mo) // leq_mul //.
by apply: leq_bigmax_seq; rewrite -?dvdn_divisors ?lt_Tm ?le_o.
Qed.

Lemma essential_count_linear a b : (forall o, 0 < o -> share_le p T a b o) ->
  b * essential_count q n <= b * small_count q T + a * n.
Proof.
move=> shares; have -> : essential_count q n =
    count_in (fun m => m <= T) + count_in (fun m => ~~ (m <= T)).
  by rewrite -big_split; apply: eq_bigr => d _; apply: bigID.
rewrite mulnDr leq_add ?(leq_mul _ count_small) // -(@leq_pmul2l deg) // mulnCA.
apply: leq_trans (leq_mul (leqnn b) count_large) _.
apply: (@leq_trans (\sum_(0 <= x < n') deg * (a * n`_p))); last first.
  by rewrite sum_nat_const_nat subn0 -[n in leqRHS](partnC p n_gt0) -/n'; lia.
rewrite big_distrr leq_sum //= => x _; have := root_share x; set o := mod_order q _ => le_share.
rewrite -(@leq_pmul2l o) // mulnCA (leq_trans (leq_mul (leqnn b) le_share)) //.
rewrite mulnCA [leqRHS]mulnCA leq_mul // [leqRHS]mulnC -mulnA.
by rewrite share_leP ?shares.
Qed.

End Count.

Lemma essential_count_leq q n : prime_power q -> 0 < n -> essential_count q n <= n.
Proof.
move=> /andP[q_gt1 p_q] n_gt0.
have := @essential_count_linear _ q n 0 (pdiv_prime q_gt1) q_gt1 p_q n_gt0 1 1.
rewrite /small_count big_geq // !mul1n; apply=> o o_gt0.
by rewrite share_le_min // !mul1n sum_min_divisors.
Qed.
