(** The program adds up a cost as [amounts] does. *)

From Coq Require Import Wf_nat.
From Linrank Require Import CostLedger ValueExecutable.

Lemma entry_of_cases e C :
  match entry_of e C with Some k => In (Unknown e, k) C | None => ∀ k, ¬ In (Unknown e, k) C end.
Proof.
  induction C as [| [u k] C IH]; [now intro |].
  simpl.
  destruct u as [| | | e']; [.. | destruct (Nat.eqb_spec e e') as [-> |]; [now left |]].
  all: destruct (entry_of e C); [now right |].
  all: intros k' [Hfirst | Hrest%IH]; congruence.
Qed.

(** Every entry that adds up to at most n is among the candidates. *)
Definition covers (C candidates : ledger) (n : nat) : Prop := ∀ u k n',
  In (u, k) C → amounts C k n' → n' ≤ n → In (u, k) candidates.

Lemma covers_less C candidates n n' : covers C candidates n → n' ≤ n → covers C candidates n'.
Proof. intros H ? u k n'' ? ? ?. apply (H u k n''); auto. lia. Qed.

(** An entry costs more than what it refers to. So once we follow it, it is no longer a candidate. *)
Lemma settle_is_deep_enough C depth : well_kept C → ∀ k n, amounts C k n →
  ∀ candidates, covers C candidates n → length candidates ≤ depth → add_up (settle C depth) k = n.
Proof.
  intro HC.
  induction depth as [depth IHdepth] using lt_wf_ind.
  induction 1 as [| k n _ IH | k₁ k₂ n₁ n₂ _ IH₁ _ IH₂ | e k n Hin Hk _ | e Hnone]; intros candidates Hcovers Hdepth.
  - reflexivity.
  - simpl. rewrite (IH candidates); eauto using covers_less.
  - simpl. rewrite (IH₁ candidates), (IH₂ candidates); eauto using covers_less, Nat.le_add_r.
    apply (covers_less _ _ _ _ Hcovers). lia.
  - destruct (in_split _ _ (Hcovers _ _ _ Hin Hk (le_n _))) as (before & rest & ->).
    rewrite <- Permutation_middle in Hdepth.
    destruct depth as [| depth]; [easy |].
    simpl in *.
    pose proof (entry_of_cases e C) as Hfound.
    destruct (entry_of e C) as [found |]; [| destruct (Hfound _ Hin)].
    rewrite (entry_unique _ HC _ _ _ Hfound Hin).
    destruct (entry_shape _ HC _ _ Hin) as (_ & body & _ & ->).
    inversion Hk as [| ? n₀ Hbody | | |]; subst.
    simpl. f_equal.
    apply IHdepth with (candidates := before ++ rest); [lia | exact Hbody | | lia].
    intros u k n Hother Hn Hless.
    destruct (in_elt_inv _ _ _ _ (Hcovers u k n Hother Hn ltac:(lia))) as [Hsame |]; [| assumption].
    injection Hsame as -> ->.
    apply (amounts_is_unique _ _ _ HC Hk) in Hn. lia.
  - destruct depth as [| depth]; [reflexivity |].
    simpl.
    pose proof (entry_of_cases e C) as Hfound.
    destruct (entry_of e C); [destruct (Hnone _ Hfound) | reflexivity].
Qed.

Theorem add_up_amounts C k n : well_kept C → amounts C k n → add_up (settle C (length C)) k = n.
Proof.
  intros HC Hk.
  apply (settle_is_deep_enough _ _ HC _ _ Hk C); [now intros u k' n' Hin | reflexivity].
Qed.
