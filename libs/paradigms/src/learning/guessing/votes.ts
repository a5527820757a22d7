/** Shares that sum to 1, or to less where some of the evidence has no answer. */
export type Votes<Choice = string> = Map<Choice, number>;

export function addVote<Choice>(votes: Votes<Choice>, choice: Choice | undefined, share: number): void {
  if (choice !== undefined) votes.set(choice, (votes.get(choice) ?? 0) + share);
}

export function totalOf(votes: Votes<unknown>): number {
  let total = 0;
  for (const share of votes.values()) total += share;
  return total;
}

/** `doubt` is the weight of a voter who abstains, so that little evidence gives small shares. */
export function normalized<Choice>(votes: Votes<Choice>, doubt = 0): Votes<Choice> {
  const total = totalOf(votes) + doubt;
  return new Map([...votes].map(([choice, share]) => [choice, share / total]));
}

/** Best first. */
export function leaders<Choice>(votes: Votes<Choice>, most: number): [Choice, number][] {
  return [...votes].sort((a, b) => b[1] - a[1]).slice(0, most);
}
