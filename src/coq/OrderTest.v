(******************************************************************************)
(* The multiplicative order of x in Z[x]/(p, g), and Lucas's test for primes. *)
(*         factorization == a list of pairs (base, exponent), in binary.      *)
(*             expand fs == the number that fs stands for.                    *)
(*       prime_bases fs <-> all the bases of fs are prime.                    *)
(*     order_test R m fs == fs expands to m, x ^ m = 1 in R, and              *)
(*                          x ^ (m / l) - 1 is a unit for each base l of fs.  *)
(*       lucas_test l fs == some small a passes order_test for l - 1 in Z/l.  *)
(*          prime_test l == lucas_test proves l prime, and so the factors     *)
(*                          of l - 1. It finds these by trial division up to  *)
(*                          about 2 ^ 16, and fails if that is not enough.    *)
(* primitive_test R m fs == order_test R m fs, with bases that pass           *)
(*                          prime_test.                                       *)
(* By primitive_test_sound, a field with m + 1 elements in which p = 0 then   *)
(* has a root of R that generates its multiplicative group.                   *)
(******************************************************************************)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg poly finalg zmodp finfield zify.
From Pcn Require Import Residue.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import GRing.Theory.

Definition factorization := seq (N * N).

Definition expand (fs : factorization) := foldr (fun f => N.mul (N.pow f.1 f.2)) 1%num fs.

(* The factors of a product are units if a power of it is 1, which spares us inverses. *)
Definition order_test R (m : N) fs :=
  let x := xres R in
  let u := product R [seq sub (power R x (N.div m l)) one | l <- unzip1 fs] in
  [&& expand fs == m, equal R (power R x m) one & equal R (power R u m) one].

(* Only a guess, which order_test and prime_test confirm. *)
Fixpoint trial_division fuel (d m : N) : factorization :=
  if N.leb m 1 then [::] else
  if (fuel, N.leb (d * d) m) is (k.+1, true) then
    if N.div_eucl m d is (m', N0) then (d, 1%num) :: trial_division k d m'
    else trial_division k (N.succ d) m
  else [:: (m, 1%num)].

(* Z/l is Z[x]/(l, x - a). Unlike has, find stops at the first a that passes. *)
Definition lucas_test (l : N) fs :=
  let generates a := order_test (Quotient (Z.of_N l) [:: Z.of_nat a]) (N.pred l) fs in
  find generates (iota 1 200) < 200.

Fixpoint prime_test_rec depth (l : N) :=
  if depth is k.+1 then
    let fs := trial_division (2 ^ 16) 2 (N.pred l) in
    [&& N.ltb 1 l, all (prime_test_rec k) (unzip1 fs) & lucas_test l fs]
  else false.

Definition prime_test l := prime_test_rec (N.size_nat l) l.

Definition primitive_test R m fs :=
  [&& 0 < degree R, all prime_test (unzip1 fs) & order_test R m fs].

Definition prime_bases (fs : factorization) := {in unzip1 fs, forall l : N, prime l}.

Lemma nat_of_pow_bin (a b : N) : N.pow a b = a ^ b :> nat.
Proof. lia. Qed.

Lemma nat_of_div_bin (a b : N) : 0 < b -> N.div a b = a %/ b :> nat.
Proof.
move=> b_gt0; rewrite [in RHS](N.div_mod' a b) nat_of_add_bin nat_of_mul_bin mulnC divnMDl //.
by rewrite divn_small ?addn0 //; have := N.mod_lt a b; lia.
Qed.

Lemma prime_dvd_expand fs r :
  prime_bases fs -> prime r -> r %| expand fs -> exists2 l, l \in unzip1 fs & r = l.
Proof.
move=> fs_pr r_pr; elim: fs fs_pr => [|[l e] fs IHfs] fs_pr /=; first by rewrite Euclid_dvd1.
rewrite nat_of_mul_bin nat_of_pow_bin Euclid_dvdM // Euclid_dvdX //.
case/orP=> [/andP[r_l _] | /IHfs[k fs_k | k fs_k ->]].
- by exists l; [apply: mem_head | apply/eqP; rewrite -dvdn_prime2 // fs_pr ?mem_head].
- by apply: fs_pr; rewrite inE fs_k orbT.
by exists k; rewrite // inE fs_k orbT.
Qed.

Local Open Scope ring_scope.

Lemma prim_root_by_primes (A : ringType) m (w : A) :
    (0 < m)%N -> w ^+ m = 1 -> (forall r, prime r -> (r %| m)%N -> w ^+ (m %/ r) != 1) ->
  m.-primitive_root w.
Proof.
move=> m_gt0 wm1 w_max; have [k prim_w /dvdnP[j def_m]] := prim_order_exists m_gt0 wm1.
have [j_lt1 | j_gt1 | j1] := ltngtP j 1; [by move: m_gt0; nia | | by rewrite def_m j1 mul1n].
have /(w_max _ (pdiv_prime j_gt1)) : (pdiv j %| m)%N by rewrite def_m dvdn_mulr ?pdiv_dvd.
by rewrite -(prim_order_dvd prim_w) def_m -divn_mulAC ?pdiv_dvd // dvdn_mull.
Qed.

Lemma order_test_sound (A : comRingType) (w : A) R (m : N) fs :
  is_root w R -> (0 < m)%N -> prime_bases fs -> order_test R m fs -> m.-primitive_root w.
Proof.
move=> Rw m_gt0 fs_pr /and3P[/eqP def_m /(value_equal Rw) wm1 /(value_equal Rw) um1].
rewrite !value_power ?value_xres ?value_product // value_one big_map in wm1 um1.
apply: prim_root_by_primes => // r r_pr.
rewrite -{1}def_m => /prime_dvd_expand[] // l fs_l ->; apply: contra_eq_neq um1 => wl1.
rewrite (big_rem l) // value_sub value_power ?value_xres // value_one.
rewrite nat_of_div_bin ?prime_gt0 ?fs_pr // wl1 subrr /= mul0r.
by rewrite expr0n gtn_eqF // eq_sym oner_neq0.
Qed.

(* Modulo the least prime r of l, some a has order l - 1. So l - 1 divides r - 1. *)
Lemma lucas_test_sound (l : N) fs : (1 < l)%N -> prime_bases fs -> lucas_test l fs -> prime l.
Proof.
move=> l_gt1 fs_pr; rewrite /lucas_test -[X in (_ < X)%N](size_iota 1) -has_find.
case/hasP=> a _ test_a; have r_pr := pdiv_prime l_gt1; set r := pdiv l in r_pr.
have prim_a : (N.pred l).-primitive_root (a%:R : 'F_r).
  apply: order_test_sound test_a => //; last by lia.
  split; last by rewrite value_const ofZ_nat.
  have ->: Z.of_N l = Z.of_nat l by lia.
  by apply/eqP; rewrite ofZ_nat -(dvdn_charf (char_Fp r_pr)) pdiv_dvd.
have := expf_card (a%:R : 'F_r); rewrite card_Fp // -[RHS]expr1 => /eqP.
rewrite (eq_prim_root_expr prim_a) eqn_mod_dvd ?prime_gt0 // => /dvdn_leq le_lr.
suffices <-: r = l by [].
by have := prime_gt1 r_pr; have := pdiv_leq (ltnW l_gt1); rewrite -/r; lia.
Qed.

Lemma prime_test_sound l : prime_test l -> prime l.
Proof.
rewrite /prime_test; move: (N.size_nat l) => k.
elim: k l => // k IHk l /and3P[l_gt1 /allP fs_pr].
by apply: lucas_test_sound => [|r /fs_pr/IHk]; first lia.
Qed.

Theorem primitive_test_sound (E : finFieldType) R (m : N) fs :
    m = #|E|.-1 :> nat -> ofZ (characteristic R) = 0 :> E -> primitive_test R m fs ->
  exists2 w : E, is_root w R & #|E|.-1.-primitive_root w.
Proof.
move=> def_m p0 /and3P[R_gt0 /allP fs_pr test_m]; have /and3P[_ xm1 _] := test_m.
have [w Rw] := finField_root def_m p0 R_gt0 xm1; exists w; rewrite // -def_m.
apply: order_test_sound test_m => // [|l /fs_pr]; last exact: prime_test_sound.
by rewrite def_m -subn1 subn_gt0 finRing_gt1.
Qed.
