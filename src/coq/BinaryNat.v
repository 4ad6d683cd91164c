(******************************************************************************)
(* The functions of elementary number theory on the binary numbers N, where   *)
(* they can be evaluated. Each fN comes with a lemma fNE, which says that it  *)
(* agrees with f under the coercion from N to nat.                            *)
(*             rangeN a b == the list a, a + 1, ..., b - 1.                   *)
(*      bigN op idx s P F == the F x for the x in s that satisfy P, combined  *)
(*                           by op. F is not evaluated at the other x.        *)
(*             sumN s P F == their sum.                                       *)
(*  stripN p n, partN p n == n`_p^' and n`_p, for a prime p.                  *)
(* and dvdN, divisorsN, tauN, primeN, primesN, totientN and mod_orderN.       *)
(******************************************************************************)
From Coq Require Import BinNat.
From mathcomp Require Import all_ssreflect zify.
From Pcn Require Import Essential Divisors.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

(** * Arithmetic *)

Section Arithmetic.

Implicit Types a b : N.

Lemma succNE a : N.succ a = a.+1 :> nat. Proof. by lia. Qed.
Lemma predNE a : N.pred a = a.-1 :> nat. Proof. by lia. Qed.
Lemma subNE a b : N.sub a b = a - b :> nat. Proof. by lia. Qed.
Lemma maxNE a b : N.max a b = maxn a b :> nat. Proof. by lia. Qed.
Lemma eqNE a b : N.eqb a b = (a == b :> nat). Proof. by lia. Qed.
Lemma leNE a b : N.leb a b = (a <= b). Proof. by lia. Qed.
Lemma ltNE a b : N.ltb a b = (a < b). Proof. by lia. Qed.
Lemma expNE a b : N.pow a b = a ^ b :> nat. Proof. by lia. Qed.
Lemma to_natE a : N.to_nat a = a. Proof. by lia. Qed.

Lemma gcdNE a b : N.gcd a b = gcdn a b :> nat.
Proof.
suff: BinInt.Z.of_N (N.gcd a b) = BinInt.Z.gcd (BinInt.Z.of_N a) (BinInt.Z.of_N b) by lia.
by case: a b => [|a] [|b].
Qed.

Lemma edivNE a b : N.div a b = a %/ b :> nat /\ N.modulo a b = a %% b :> nat.
Proof.
have [-> | b_neq0] := N.eq_dec b 0; first by rewrite divn0 modn0; case: a.
have := N.div_mod' a b; have := N.mod_lt a b b_neq0.
move: (N.div a b) (N.modulo a b) => d r lt_rb def_a.
have -> : a = d * b + r :> nat by lia.
by rewrite divnMDl ?modnMDl ?divn_small ?modn_small ?addn0 //; lia.
Qed.

Lemma divNE a b : N.div a b = a %/ b :> nat. Proof. by case: (edivNE a b). Qed.
Lemma modNE a b : N.modulo a b = a %% b :> nat. Proof. by case: (edivNE a b). Qed.

Definition dvdN a b := N.eqb (N.modulo b a) 0.

Lemma dvdNE a b : dvdN a b = (a %| b). Proof. by rewrite /dvdN eqNE modNE. Qed.

Lemma log2NE a : N.log2 a = trunc_log 2 a :> nat.
Proof.
have [-> // | a_gt0] := N.eq_0_gt_0_cases a; have [lb ub] := N.log2_spec a a_gt0.
apply/esym/trunc_log_eq => //; rewrite -[(N.log2 a).+1]succNE -!(expNE 2).
by move: (N.pow _ _) (N.pow _ _) lb ub => x y; lia.
Qed.

Lemma sqrtN_bounds a (s := N.sqrt a) : s * s <= a < s.+1 * s.+1.
Proof. by have := N.sqrt_spec' a; rewrite -/s; clearbody s; lia. Qed.

End Arithmetic.

Definition binE := (nat_of_add_bin, nat_of_mul_bin, succNE, predNE, subNE, expNE, divNE, modNE,
                    gcdNE, log2NE, eqNE, leNE, ltNE, dvdNE).

(** * Ranges, sums and products *)

Definition rangeN a b := traject N.succ a (N.to_nat (b - a)).

Lemma rangeNE a b : map nat_of_bin (rangeN a b) = index_iota a b.
Proof.
rewrite /rangeN /index_iota to_natE subNE.
by move: (b - a) => k; elim: k a => //= k IHk a; rewrite IHk succNE.
Qed.

Lemma mem_rangeN a b x : (x \in rangeN a b) = (a <= x < b).
Proof. by rewrite -(mem_map (can_inj nat_of_binK)) rangeNE mem_index_iota. Qed.

Definition bigN (op : N -> N -> N) idx s (P : pred N) (F : N -> N) :=
  foldr (fun x r => if P x then op (F x) r else r) idx s.

Notation sumN := (bigN N.add 0%num).

Section Big.

Variables (s : seq N) (r : seq nat) (PN : pred N) (P : pred nat) (FN : N -> N) (F : nat -> nat).
Hypothesis perm_sr : perm_eq (map nat_of_bin s) r.
Hypothesis eq_P : forall x : N, (x : nat) \in r -> PN x = P x.
Hypothesis eq_F : forall x : N, (x : nat) \in r -> P x -> FN x = F x :> nat.

Lemma bigNE opN (idx : N) (op : Monoid.com_law (idx : nat)) :
    {morph nat_of_bin : a b / opN a b >-> op a b} ->
  bigN opN idx s PN FN = \big[op/idx : nat]_(i <- r | P i) F i :> nat.
Proof.
move=> opE; rewrite -(perm_big _ perm_sr) big_map.
have: all (fun x : N => (x : nat) \in r) s.
  by apply/allP => x s_x; rewrite -(perm_mem perm_sr) map_f.
elim: s => [|x t IHt] /=; first by rewrite big_nil.
by case/andP=> r_x /IHt; rewrite big_cons eq_P // => <-; case: ifP => // Px; rewrite opE eq_F.
Qed.

Lemma sumNE : sumN s PN FN = \sum_(i <- r | P i) F i :> nat.
Proof. exact: (@bigNE _ 0%num addn_comoid nat_of_add_bin). Qed.

Lemma prodNE : bigN N.mul 1 s PN FN = \prod_(i <- r | P i) F i :> nat.
Proof. exact: (@bigNE _ 1%num muln_comoid nat_of_mul_bin). Qed.

Lemma bigmaxNE : bigN N.max 0 s PN FN = \max_(i <- r | P i) F i :> nat.
Proof. exact: (@bigNE _ 0%num maxn_comoid maxNE). Qed.

End Big.

(** * Divisors and primes *)

Definition divisorsN n :=
  let small := [seq d <- rangeN 1 (N.succ (N.sqrt n)) | dvdN d n] in
  small ++ [seq N.div n d | d <- small & N.ltb (d * d) n].

Lemma divisorsNE (n : N) : 0 < n -> perm_eq (map nat_of_bin (divisorsN n)) (divisors n).
Proof.
move=> n_gt0; rewrite perm_sym (perm_trans (perm_divisors_sqrt n_gt0 (sqrtN_bounds n))) //.
rewrite -succNE -(rangeNE 1) !filter_map map_cat -!map_comp (eq_map (divNE n)).
have smallE (d : N) : N.ltb (d * d) n = (d * d < n) by rewrite !binE.
by rewrite (eq_filter (dvdNE^~ n)) (eq_filter smallE).
Qed.

Lemma all_divisorsN (n : N) (PN : pred N) (P : pred nat) :
  0 < n -> (forall d : N, d %| n -> PN d = P d) -> all PN (divisorsN n) = all P (divisors n).
Proof.
move=> n_gt0 eq_P; rewrite -(perm_all _ (divisorsNE n_gt0)) all_map; apply: eq_in_all => d n_d.
by rewrite eq_P // dvdn_divisors // -(perm_mem (divisorsNE n_gt0)) map_f.
Qed.

Definition tauN n := N.of_nat (size (divisorsN n)).

Lemma tauNE (n : N) : 0 < n -> tauN n = tau n :> nat.
Proof. by move/divisorsNE/perm_size; rewrite size_map /tau => <-; rewrite /tauN; lia. Qed.

Definition primeN p := N.ltb 1 p && all (fun d => N.eqb d 1 || N.eqb d p) (divisorsN p).

Lemma primeNE p : primeN p = prime p.
Proof.
rewrite /primeN ltNE -[1%num : nat]/1.
have [/[dup] p_gt1 /ltnW p_gt0 | ] := ltnP 1 p; last by case: (p : nat) => [|[]].
rewrite (@all_divisorsN _ _ (xpred2 1 (p : nat))) // => [|d _]; last by rewrite !eqNE.
apply/allP/primeP => [dv_p | [_ dv_p] d]; last by rewrite -dvdn_divisors // => /dv_p.
by split=> // d; rewrite dvdn_divisors // => /dv_p.
Qed.

Definition primesN n := filter primeN (divisorsN n).

Lemma primesNE (n : N) : 0 < n -> perm_eq (map nat_of_bin (primesN n)) (primes n).
Proof.
move=> n_gt0; rewrite /primesN (eq_filter primeNE) -(filter_map nat_of_bin prime).
apply: perm_trans (perm_filter _ (divisorsNE n_gt0)) _.
apply: uniq_perm => [||p]; rewrite ?primes_uniq ?filter_uniq ?divisors_uniq //.
by rewrite mem_filter mem_primes n_gt0 dvdn_divisors.
Qed.

Fixpoint strip_rec fuel p n :=
  if fuel is fuel'.+1 then if dvdN p n then strip_rec fuel' p (N.div n p) else n else n.

Definition stripN p n := strip_rec (N.to_nat (N.log2 n)) p n.

Lemma stripNE (p n : N) : prime p -> 0 < n -> stripN p n = n`_(p : nat)^' :> nat.
Proof.
move=> p_pr n_gt0; rewrite /stripN to_natE log2NE.
have: logn p n <= trunc_log 2 n.
  apply: trunc_log_max => //; apply: leq_trans (dvdn_leq n_gt0 (pfactor_dvdnn p n)).
  by case: (logn p n) => // k; rewrite leq_exp2r ?prime_gt1.
have stripped m : ~~ (p %| m) -> m = m`_(p : nat)^' by rewrite -p'natE // => /part_pnat_id.
move: (trunc_log 2 n) => fuel; elim: fuel n n_gt0 => [|fuel IH] n n_gt0 /=.
  by rewrite lognE p_pr n_gt0 /=; case: ifPn => // /stripped.
rewrite lognE p_pr n_gt0 dvdNE /=; case: ifPn => [dv_pn le_fuel | /stripped //].
have m_gt0 := codivisor_gt0 n_gt0 dv_pn.
rewrite IH divNE // -[in RHS](divnK dv_pn) partnM ?(prime_gt0 p_pr) //.
by rewrite [X in _ * X]part_p'nat ?muln1 // pnatNK pnat_id.
Qed.

Definition partN p n := N.div n (stripN p n).

Lemma partNE (p n : N) : prime p -> 0 < n -> partN p n = n`_(p : nat) :> nat.
Proof. by move=> p_pr n_gt0; rewrite divNE stripNE // -{1}(partnC (p : nat) n_gt0) mulnK. Qed.

Definition totientN n := bigN N.mul 1 (primesN n) xpredT (fun p => N.pred p * (partN p n / p))%num.

Lemma totientNE (n : N) : 0 < n -> totientN n = totient n :> nat.
Proof.
move=> n_gt0; rewrite totientE //; apply: prodNE (primesNE n_gt0) _ _ => // p n_p _.
have p_pr : prime p by move: n_p; rewrite mem_primes => /andP[].
rewrite nat_of_mul_bin predNE divNE partNE // p_part -subn1 -[(logn _ _).-1]subn1.
by rewrite expnB ?logn_gt0 ?prime_gt0.
Qed.

(** * Multiplicative orders *)

(* The number of multiplications by q, modulo e, that lead from x to y. *)
Fixpoint steps_rec fuel q e x y : N :=
  if fuel is fuel'.+1 then
    if N.eqb x y then 0%num else N.succ (steps_rec fuel' q e (N.modulo (q * x) e) y)
  else 0%num.

Definition mod_orderN q e := N.succ (steps_rec (N.to_nat e) q e (N.modulo q e) (N.modulo 1 e)).

Lemma mod_orderNE q e : mod_orderN q e = mod_order q e :> nat.
Proof.
have stepsE fuel k (x : N) : x = q ^ k.+1 %% e :> nat ->
    steps_rec fuel q e x (N.modulo 1 e) =
    find (fun i => q ^ i.+1 == 1 %[mod e]) (iota k fuel) :> nat.
  elim: fuel k x => //= fuel IH k x def_x; rewrite eqNE modNE def_x; case: ifP => // _.
  by rewrite succNE (IH k.+1) // !binE def_x modnMmr -expnS.
by rewrite succNE to_natE (stepsE _ 0) ?modNE.
Qed.
