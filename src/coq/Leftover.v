(******************************************************************************)
(* The finite computation: the pairs (q, n) that no test settles.             *)
(*     linear_bound q == the T, a and b with which Lemma 6b bounds M(q, n).   *)
(*   count_boundN q n == the bound B + lambda * n, rounded up.                *)
(*         beyond q n <=> (A) holds at n with that bound, hence from n on.    *)
(*        threshold q == N(q), the first such n.                              *)
(*       prime_powers == the prime powers below 1024.                         *)
(*           leftover == the pairs with q among these and 1 < n < N(q) that   *)
(*                       are not settled.                                     *)
(*  exceptional_pairs == the 50 pairs that need a certificate.                *)
(* All proofs here are by evaluation, which the kernel carries out at Qed.    *)
(******************************************************************************)
From Coq Require Import BinNat.
From mathcomp Require Import all_ssreflect.
From Pcn Require Import BinaryNat PairTests.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Local Open Scope N_scope.

Definition linear_bound q :=
  match q with
  | 2 => (6, 16, 45)
  | 3 => (4, 11, 20)
  | 4 => (2, 2, 3)
  | 5 => (2, 11, 12)
  | _ => (0, 1, 1)
  end.

Definition small_countN q T :=
  sumN (rangeN 1 (N.succ T)) xpredT (fun m => sumN (divisorsN m) xpredT id * (q ^ m / m)).

Definition count_boundN q n :=
  let: (T, a, b) := linear_bound q in small_countN q T + N.succ (a * n / b).

Definition beyond q n := testA q n (count_boundN q n).

Definition threshold q := 2 + N.of_nat (find (beyond q) (rangeN 2 6000)).

Definition prime_powers := [seq q <- rangeN 2 1024 | size (primesN q) == 1%N].

Definition leftover : seq (nat * nat) :=
  [seq (nat_of_bin q, nat_of_bin n)
     | q <- prime_powers, n <- [seq n <- rangeN 2 (threshold q) | ~~ settled q n]].

Local Close Scope N_scope.

Definition exceptional_pairs : seq (nat * nat) :=
  [:: (2, 3); (2, 6); (2, 10); (2, 12); (2, 15); (2, 18); (2, 20); (2, 21); (2, 30); (2, 42);
      (2, 60); (2, 126);
      (3, 2); (3, 4); (3, 8); (3, 10); (3, 16); (3, 20); (3, 40); (3, 80); (3, 160);
      (4, 3); (4, 5); (4, 6); (4, 10); (4, 30);
      (5, 2); (5, 4); (5, 6); (5, 8); (5, 12); (5, 24);
      (7, 2); (7, 3); (7, 4); (7, 6);
      (9, 2); (9, 4); (9, 8);
      (11, 2); (11, 3); (11, 6);
      (13, 2); (13, 3); (13, 4);
      (16, 3); (19, 2); (29, 2); (41, 2); (43, 2)].

(* With M <= n, this covers all q >= 1024. *)
Lemma large_q_testA : testA 1024 2 2.
Proof. by vm_cast_no_check (erefl true). Qed.

Lemma thresholds_beyond : all (fun q => beyond q (threshold q)) prime_powers.
Proof. by vm_cast_no_check (erefl true). Qed.

Example first_thresholds :
  map threshold [:: 2; 3; 4; 5; 7; 8]%num = [:: 4933; 2863; 478; 3133; 372; 134]%num.
Proof. by vm_cast_no_check (erefl [:: 4933; 2863; 478; 3133; 372; 134]%num). Qed.

Lemma leftoverE : leftover = exceptional_pairs.
Proof. by vm_cast_no_check (erefl exceptional_pairs). Qed.
