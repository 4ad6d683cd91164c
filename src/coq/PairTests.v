(******************************************************************************)
(* The tests of the finite computation, on binary numbers.                    *)
(*  essential_countN q n == M(q, n).                                          *)
(*      omega_boundN k m == the bound for omega m that trial division by the  *)
(*                          numbers below 2 ^ k gives.                        *)
(*          testA q n M <=> inequality (A) holds for some k from 3 to 13.     *)
(*            testG Q M <=> inequality (G) holds with omega_boundN k (Q - 1), *)
(*                          for some k from 3 to 13.                          *)
(*          settled q n <=> one of the two tests succeeds with M(q, n).       *)
(******************************************************************************)
From Coq Require Import BinNat.
From mathcomp Require Import all_ssreflect zify.
From Pcn Require Import Essential Divisors OmegaBound BinaryNat.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

(* The sum over e comes first, so that each order is computed once. *)
Definition essential_countN q n :=
  sumN (divisorsN n) (fun e => N.eqb (N.gcd q e) 1) (fun e =>
    let m := mod_orderN q e in
    sumN (divisorsN (n / e)) (dvdN^~ m) id * (totientN e / m))%num.

Lemma essential_countNE (q n : N) : 0 < n -> essential_countN q n = essential_count q n :> nat.
Proof.
move=> n_gt0; rewrite /essential_count exchange_divisors //.
rewrite (bigID (coprime q)) /= [X in _ + X]big1 ?addn0 => [|e /negPf->]; last exact: big_pred0.
apply: sumNE (divisorsNE n_gt0) _ _ => e; first by rewrite !binE.
rewrite -dvdn_divisors // => dv_en -> /=; rewrite -big_distrl /= nat_of_mul_bin divNE mod_orderNE.
rewrite totientNE ?(dvdn_gt0 n_gt0) // -divNE; congr (_ * _).
by apply: sumNE (divisorsNE _) _ _ => [|d _|//]; rewrite ?dvdNE ?mod_orderNE ?divNE ?codivisor_gt0.
Qed.

Definition exponents := rangeN 3 14.

(** * Inequality (A) *)

Definition slackN k := sumN (rangeN 0 (2 ^ k)) primeN (fun l => k - N.log2 l)%num.

Lemma slackNE k : slackN k = slack k :> nat.
Proof. by apply: sumNE => [|l _|l _ _]; rewrite ?rangeNE ?primeNE ?binE. Qed.

(* A constant, which the virtual machine evaluates only once. *)
Definition slacks := [seq (k, slackN k) | k <- exponents].

Definition testA q n M :=
  let bits := (n * N.log2 (q ^ 16))%num in
  has (fun '(k, c) => N.leb (32 * (k * M + c)) ((k - 2) * bits)) slacks.

Lemma testAP q0 n0 M0 q n M : testA q0 n0 M0 ->
  1 < q0 <= q -> 0 < n0 <= n -> n0 * M <= n * M0 -> criterion (q ^ n) M.
Proof.
case/hasP=> _ /mapP[k + ->]; rewrite mem_rangeN !binE slackNE => /andP[k_gt2 _] A0.
move=> /andP[q0_gt1 le_q] le_n le_M; apply: inequalityA_criterion k_gt2 _; [lia | lia |].
exact: inequalityA_scale le_q le_n le_M A0.
Qed.

(** * Inequality (G), after trial division *)

(* Divides l, l + 1, ... out of m, and bounds the number of the remaining primes by Lemma 5b. *)
Fixpoint trial_rec k fuel l m :=
  if fuel is fuel'.+1 then
    if dvdN l m then N.succ (trial_rec k fuel' (N.succ l) (stripN l m))
    else trial_rec k fuel' (N.succ l) m
  else N.div (N.log2 m) k.

Definition omega_boundN k m := trial_rec k (N.to_nat (2 ^ k - 2)) 2 m.

Lemma omega_boundNP (k m : N) : 0 < k -> 0 < m -> omega m <= omega_boundN k m.
Proof.
move=> k_gt0 m_gt0; suff trialP fuel (l c : N) :
    1 < l -> fuel + l = 2 ^ k -> rough l c -> omega c <= trial_rec k fuel l c.
  by rewrite trialP ?rough2 // to_natE !binE subnK // (leq_exp2l 1).
elim: fuel l c => [|fuel IH] l c l_gt1 /= def_l rough_c.
  by rewrite !binE leq_divRL // mulnC omega_rough -?def_l.
have{}IH (c' : N) : rough l c' -> ~~ (l %| c') -> omega c' <= trial_rec k fuel (N.succ l) c'.
  move=> rough_c' l'c'; apply: IH; rewrite succNE -?addSnnS ?(ltnW l_gt1) //; first exact: ltnW.
  by rewrite roughS // (negPf l'c') andbF.
rewrite dvdNE; case: ifPn => [dv_lc|]; last exact: IH.
have l_pr := rough_prime rough_c l_gt1 dv_lc; have def_c' := stripNE l_pr (rough_gt0 rough_c).
rewrite succNE (leq_trans (omega_part l c)) // ltnS -def_c' IH // def_c'.
  exact: pnat_dvd (dvdn_part _ _) rough_c.
by rewrite -p'natE ?part_pnat.
Qed.

(* The search with find, unlike that with has, stops at the first success. *)
Definition testG Q M :=
  let holds k := N.ltb ((N.pred (2 ^ M) * N.pred (2 ^ omega_boundN k (N.pred Q))) ^ 2) Q in
  find holds exponents < size exponents.

Lemma testGP (Q M : N) : 1 < Q -> testG Q M -> criterion Q M.
Proof.
move=> Q_gt1; rewrite /testG -has_find => /hasP[k]; rewrite mem_rangeN => /andP[k_gt2 _].
by rewrite !binE; apply: criterion_bound; rewrite -predNE omega_boundNP //; lia.
Qed.

Definition settled q n :=
  let M := essential_countN q n in if testA q n M then true else testG (q ^ n) M.

Lemma settledP (q n : N) : 1 < q -> 0 < n -> settled q n -> criterion (q ^ n) (essential_count q n).
Proof.
move=> q_gt1 n_gt0; rewrite /settled -essential_countNE //; case: ifP => [A _ | _].
  by apply: (testAP A); rewrite ?q_gt1 ?n_gt0 /=.
by rewrite -expNE; apply: testGP; rewrite expNE (ltn_exp2l 0).
Qed.
