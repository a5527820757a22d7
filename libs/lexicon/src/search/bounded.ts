import { Refusal } from '#core';
import { isCancelled } from '#database';
import { withinLimits, type View } from '#ledger';

const MAX_SECONDS = 3;

/** Runs statements whose cost depends on what a reader asks for, and refuses if one takes too long. */
export async function bounded<T>(view: View, advice: string, work: (view: View) => Promise<T>): Promise<T> {
  try {
    return await withinLimits(view, { seconds: MAX_SECONDS }, work);
  } catch (error) {
    if (!isCancelled(error)) throw error;
    throw new Refusal('invalid', 'search-too-costly', `The search was stopped after ${MAX_SECONDS} seconds. ${advice}`);
  }
}
