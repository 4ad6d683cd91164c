(******************************************************************************)
(* Additive and multiplicative orders modulo n.                               *)
(*   add_order n x == the least k > 0 for which n divides k * x, if n > 0.    *)
(* The residues modulo n stand for the n-th roots of unity: x is a root of    *)
(* order add_order n x, and of degree mod_order q (add_order n x) over F_q.   *)
(* We count the residues of each order (sum_add_order), and compare the       *)
(* degrees of a root and of its d-th power (mod_order_dvdn, mod_orderM).      *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect zify.
From Pcn Require Import Essential Divisors.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Definition add_order n x := n %/ gcdn n x.

Lemma add_order_dvd n x k : 0 < n -> (add_order n x %| k) = (n %| k * x).
Proof.
move=> n_gt0; rewrite dvdn_divLR ?gcdn_gt0 ?n_gt0 ?dvdn_gcdl //.
by rewrite muln_gcdr dvdn_gcd dvdn_mull.
Qed.

Lemma add_order_dvdn n x : add_order n x %| n.
Proof. exact/dvdn_div/dvdn_gcdl. Qed.

Lemma count_coprime d e : \sum_(0 <= x < d * e) coprime e x = d * totient e.
Proof.
elim: d => [|d IHd]; first by rewrite big_geq.
rewrite !mulSnr (@big_cat_nat _ _ _ (d * e)) ?leq_addr //= IHd totient_count_coprime.
rewrite -{1}[d * e]add0n big_addn addKn; congr (_ + _).
by apply: eq_bigr => x _; rewrite /coprime addnC gcdnMDl.
Qed.

Lemma count_add_order n d e : 0 < n -> e %| n ->
  d * totient e <= \sum_(0 <= x < d * n) (add_order n x == e).
Proof.
move=> n_gt0 /dvdnP[k def_n]; have k_gt0 : 0 < k by lia.
apply: (@leq_trans (\sum_(x <- map (muln k) (index_iota 0 (d * e))) (add_order n x == e))).
  rewrite -count_coprime big_map leq_sum // => x _; have [/eqP co_ex | //] := boolP (coprime e x).
  by rewrite /add_order def_n -muln_gcdr co_ex muln1 mulKn ?eqxx.
apply: leq_sum_subset => [|_ /mapP[x + ->] _].
  by rewrite map_inj_uniq ?iota_uniq // => x y /eqP; rewrite eqn_pmul2l // => /eqP.
by rewrite !mem_index_iota def_n mulnCA ltn_pmul2l.
Qed.

Lemma sum_add_order n d (F : nat -> nat) : 0 < n ->
  \sum_(e <- divisors n) d * totient e * F e <= \sum_(0 <= x < d * n) F (add_order n x).
Proof.
move=> n_gt0.
have splitF x : F (add_order n x) = \sum_(e <- divisors n) (add_order n x == e) * F e.
  rewrite (bigD1_seq (add_order n x)) ?divisors_uniq -?dvdn_divisors ?add_order_dvdn //=.
  by rewrite eqxx mul1n big1 ?addn0 // => e; rewrite eq_sym => /negPf->.
rewrite (eq_bigr _ (fun x _ => splitF x)) exchange_big !(big_seq _ _ (divisors n)) /=.
by apply: leq_sum => e e_n; rewrite -big_distrl leq_mul ?count_add_order ?dvdn_divisors.
Qed.

Lemma mod_order_dvdn q e k : 0 < k -> coprime q k -> e %| k -> mod_order q e %| mod_order q k.
Proof.
move=> k_gt0 co_qk dv_ek; rewrite mod_order_dvd ?(dvdn_gt0 k_gt0) ?(coprime_dvdr dv_ek) //.
by rewrite -(modn_dvdm _ dv_ek) expn_mod_order // modn_dvdm.
Qed.

(* Only d residues modulo d * e are 1 modulo e, so two of d + 1 powers of q ^ m agree. *)
Lemma mod_orderM q d e : 0 < q -> 0 < d -> 0 < e -> coprime q (d * e) ->
  mod_order q (d * e) <= d * mod_order q e.
Proof.
move=> q_gt0 d_gt0 e_gt0 co_qde; set m := mod_order q e.
have de_gt0 : 0 < d * e by rewrite muln_gt0 d_gt0.
have co_qe : coprime q e by apply: coprime_dvdr co_qde; apply: dvdn_mull.
pose power i := q ^ (i * m) %% (d * e).
have powerE i : power i = power i %/ e * e + 1 %% e.
  rewrite [LHS](divn_eq _ e) modn_dvdm ?dvdn_mull //; congr (_ + _).
  by apply/eqP; rewrite -mod_order_dvd ?dvdn_mull.
have /(uniqPn 0)[i [j []]] : ~~ uniq (mkseq (fun i => power i %/ e) d.+1).
  apply: contraFN (ltnn d) => /(@uniq_leq_size _ _ (iota 0 d)); rewrite size_mkseq size_iota.
  by apply=> _ /mapP[i _ ->]; rewrite mem_iota /= ltn_divLR ?ltn_mod.
rewrite size_mkseq => lt_ij le_jd; rewrite !nth_mkseq ?(ltn_trans lt_ij) // => eq_ij.
have: power j == power i by rewrite powerE -eq_ij -powerE.
rewrite /power -(subnKC (ltnW lt_ij)) mulnDl expnD -[X in _ == X %[mod _]]muln1.
rewrite eqn_mod_dvd ?leq_mul ?expn_gt0 ?q_gt0 // -mulnBr Gauss_dvdr; last first.
  by rewrite coprime_sym coprimeXl.
rewrite -eqn_mod_dvd ?expn_gt0 ?q_gt0 // -mod_order_dvd // => /dvdn_leq/leq_trans-> //.
  by rewrite muln_gt0 subn_gt0 lt_ij.
by rewrite leq_mul //; lia.
Qed.
