/** `FULL=1 npm test` adds what takes long: whole dictionaries, more rounds, and the second log of more tests. */
export const FULL = process.env.FULL === '1';

/** Tests that only a full run has. Any other reports them as skipped. */
export const describeInFull = FULL ? describe : describe.skip;
export const itInFull = FULL ? it : it.skip;

/** How many rounds a test makes: all that it asks for in a full run, else a quarter. */
export function rounds(all) {
  return FULL ? all : Math.ceil(all / 4);
}
