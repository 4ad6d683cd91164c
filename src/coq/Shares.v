(******************************************************************************)
(* The hypothesis of Lemma 6b, for the values of T and lambda that serve      *)
(* q = 2, 3, 4 and 5.                                                         *)
(*      share_leN p T a b o == share_le, on binary numbers.                   *)
(*     check_shares p T a b == a test which shows that share_le p T a b o     *)
(*                             holds for every o > 0.                         *)
(* The test builds o from its prime factors in rising order, and leaves a     *)
(* branch as soon as Lemma 6c applies to all the numbers in it.               *)
(******************************************************************************)
From Coq Require Import BinNat.
From mathcomp Require Import all_ssreflect zify.
From Pcn Require Import Divisors CountBound BinaryNat.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Section Check.

Variables p T a b : N.

Definition cofactorN o ds d :=
  let d' := stripN p d in
  bigN N.max 0 ds (fun m => if N.ltb T m && N.leb o (d' * m) then dvdN d m else false) (N.div o).

Definition shareN o ds P :=
  sumN ds (fun d => dvdN (partN p d) P) (fun d => partN p d * cofactorN o ds d)%num.

Definition share_leN o :=
  let ds := divisorsN o in
  all (fun P => N.leb (b * shareN o ds P) (a * (P * o))) (divisorsN (partN p o)).

(* Lemma 6c applies to o * r for all r > 1 without prime factors below l. *)
Definition few_divisors o l :=
  ((if 3 <? l then 4 else 12) * (b * tauN o) ^ 2 <=? a ^ 2 * (o * l))%num.

(* Tests the o * r for all r > 1 without prime factors below l. *)
Fixpoint check_multiples fuel o l :=
  if fuel is fuel'.+1 then
    if few_divisors o l then true else
    (if primeN l then share_leN (o * l) && check_multiples fuel' (o * l)%num l else true)
    && check_multiples fuel' o (N.succ l)
  else false.

Definition check_shares := share_leN 1 && check_multiples 500 1 2.

Hypothesis p_pr : prime p.

Lemma cofactorNE (o d : N) :
  0 < o -> 0 < d -> cofactorN o (divisorsN o) d = cofactor p T o d :> nat.
Proof.
move=> o_gt0 d_gt0; apply: bigmaxNE (divisorsNE o_gt0) _ _ => m _; last by rewrite divNE.
by rewrite !binE stripNE // andbA.
Qed.

Lemma shareNE (o P : N) : 0 < o -> shareN o (divisorsN o) P = share p T o P :> nat.
Proof.
move=> o_gt0; apply: sumNE (divisorsNE o_gt0) _ _ => d /(divisor_gt0 o_gt0) d_gt0.
  by rewrite dvdNE partNE.
by rewrite nat_of_mul_bin partNE ?cofactorNE.
Qed.

Lemma share_leNE (o : N) : 0 < o -> share_leN o = share_le p T a b o.
Proof.
move=> o_gt0; rewrite /share_le -partNE //; apply: all_divisorsN => [|P _].
  by rewrite partNE.
by rewrite !binE shareNE.
Qed.

Lemma few_divisorsP (o l : N) r :
  few_divisors o l -> 0 < o -> 1 < r -> rough l r -> share_le p T a b (o * r).
Proof.
rewrite /few_divisors !binE => few o_gt0 r_gt1 rough_r; have r_gt0 := ltnW r_gt1.
apply: share_le_tau; first by rewrite muln_gt0 o_gt0.
set c := nat_of_bin (if _ then _ else _) in few; have c_gt0 : 0 < c by rewrite /c; case: ifP.
have tau_r : l * tau r ^ 2 <= c * r.
  rewrite /c; case: ltnP => [l_gt3 | l_le3]; first exact: tau_rough.
  by rewrite (leq_trans (leq_mul l_le3 (tau_sqr r_gt0))) ?mulnA.
apply: (@leq_trans ((b * tau o) ^ 2 * tau r ^ 2)).
  by rewrite -expnMn leq_sqr -mulnA leq_mul ?tauM.
rewrite -(leq_pmul2l c_gt0) mulnA -tauNE // (leq_trans (leq_mul few (leqnn _))) //.
by have := leq_mul (leqnn (a ^ 2 * o)) tau_r; clearbody c; clear; lia.
Qed.

Lemma check_multiplesP fuel (o l : N) r :
  check_multiples fuel o l -> 0 < o -> 1 < r -> rough l r -> share_le p T a b (o * r).
Proof.
elim: fuel o l r => //= fuel IH o l r; case: ifP => [/few_divisorsP few _ | _]; first exact: few.
rewrite primeNE => /andP[with_l without_l] o_gt0 r_gt1 rough_r.
have [/andP[l_pr dv_lr] | l'r] := boolP (prime l && (l %| r)); last first.
  by apply: IH without_l _ _ _; rewrite // succNE roughS.
move: with_l; rewrite l_pr => /andP[ol_ok multiples_ok].
have ol_gt0 : 0 < (o * l)%num by rewrite nat_of_mul_bin muln_gt0 o_gt0 prime_gt0.
rewrite -(divnK dv_lr) mulnA mulnAC -nat_of_mul_bin.
have := codivisor_gt0 (ltnW r_gt1) dv_lr; rewrite leq_eqVlt => /predU1P[<- | gt1].
  by rewrite muln1 -share_leNE.
by apply: IH multiples_ok _ _ (pnat_dvd (dvdn_div dv_lr) rough_r).
Qed.

Lemma check_sharesP : check_shares -> forall o, 0 < o -> share_le p T a b o.
Proof.
case/andP=> one_ok multiples_ok [|[|o]] // _; first by rewrite -(@share_leNE 1).
by rewrite -[o.+2]mul1n; apply: (check_multiplesP multiples_ok); rewrite ?rough2.
Qed.

End Check.

(** * The four checks, which the kernel evaluates at Qed *)

Lemma shares2 : forall o, 0 < o -> share_le 2 6 16 45 o.
Proof. by apply: (@check_sharesP 2 6 16 45 isT); vm_cast_no_check (erefl true). Qed.

Lemma shares3 : forall o, 0 < o -> share_le 3 4 11 20 o.
Proof. by apply: (@check_sharesP 3 4 11 20 isT); vm_cast_no_check (erefl true). Qed.

Lemma shares4 : forall o, 0 < o -> share_le 2 2 2 3 o.
Proof. by apply: (@check_sharesP 2 2 2 3 isT); vm_cast_no_check (erefl true). Qed.

Lemma shares5 : forall o, 0 < o -> share_le 5 2 11 12 o.
Proof. by apply: (@check_sharesP 5 2 11 12 isT); vm_cast_no_check (erefl true). Qed.
