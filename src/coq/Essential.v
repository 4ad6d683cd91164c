(******************************************************************************)
(* The numbers in which the parts of the proof speak to each other.           *)
(*        prime_power q <=> q is p ^ r for a prime p and some r > 0.          *)
(*        mod_order q e == the least k > 0 with q ^ k = 1 modulo e, if q and  *)
(*                         e > 0 are coprime.                                 *)
(*  essential_count q n == M(q, n), the number of essential conditions.       *)
(*              omega m == the number of primes that divide m.                *)
(*        criterion Q M <=> inequality (G) holds for M subgroups of a field   *)
(*                         with Q elements.                                   *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect cyclic.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Definition prime_power q := (1 < q) && (pdiv q).-nat q.

Definition mod_order q e := (find (fun k => q ^ k.+1 == 1 %[mod e]) (iota 0 e)).+1.

Definition essential_count q n :=
  \sum_(d <- divisors n)
    \sum_(e <- divisors (n %/ d) | coprime q e && (d %| mod_order q e))
      d * (totient e %/ mod_order q e).

Definition omega m := size (primes m).

Definition criterion Q M := ((2 ^ M).-1 * (2 ^ omega Q.-1).-1) ^ 2 < Q.

Lemma prime_powerP q : reflect (exists2 p, prime p & exists r, q = p ^ r.+1) (prime_power q).
Proof.
apply: (iffP andP) => [[q_gt1 /p_natP[[|r] def_q]] | [p p_pr [r ->]]].
- by rewrite def_q in q_gt1.
- by exists (pdiv q); [apply: pdiv_prime | exists r].
rewrite pdiv_pfactor // pnatX pnat_id //; split=> //.
by rewrite -(expn0 p) ltn_exp2l ?prime_gt1.
Qed.

Section ModOrder.

Variables q e : nat.
Hypotheses (e_gt0 : 0 < e) (co_qe : coprime q e).

Let returns k := q ^ k.+1 == 1 %[mod e].

Let has_return : has returns (iota 0 e).
Proof.
have phi_gt0 : 0 < totient e by rewrite totient_gt0.
apply/hasP; exists (totient e).-1; last by rewrite /returns prednK ?Euler_exp_totient.
rewrite mem_iota /= prednK // totient_count_coprime -[leqRHS]muln1 -[e in e * 1]subn0.
by rewrite -sum_nat_const_nat leq_sum // => i _; apply: leq_b1.
Qed.

Lemma expn_mod_order : q ^ mod_order q e = 1 %[mod e].
Proof.
have := has_return; rewrite has_find size_iota => lt_e.
by have /eqP := nth_find 0 has_return; rewrite nth_iota.
Qed.

Lemma mod_order_dvd k : (mod_order q e %| k) = (q ^ k == 1 %[mod e]).
Proof.
rewrite [k in RHS](divn_eq k (mod_order q e)) expnD [_ * mod_order q e]mulnC expnM.
rewrite -modnMml -modnXm expn_mod_order modnXm exp1n modnMml mul1n /dvdn.
have: k %% mod_order q e < mod_order q e by rewrite ltn_mod.
case: (k %% _) => [|j]; rewrite ?eqxx // ltnS => lt_j.
have := has_return; rewrite has_find size_iota => /(ltn_trans lt_j) lt_je.
by have := before_find 0 lt_j; rewrite nth_iota.
Qed.

Lemma mod_order_dvd_totient : mod_order q e %| totient e.
Proof. by rewrite mod_order_dvd Euler_exp_totient. Qed.

End ModOrder.
