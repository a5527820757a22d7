/** The choice of PostgreSQL's programs names no store, so it stays. */
const STORE_SETTING = /^(DATABASE_URL$|EVENTSTORE_|LEXLEDGER_(?!POSTGRES$))/;

/** Neither a benchmark nor a test may reach the store that the developer's own environment points at. */
export function isolatedEnvironment(...alsoWithout: string[]): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !STORE_SETTING.test(name) && !alsoWithout.includes(name)),
  );
}
