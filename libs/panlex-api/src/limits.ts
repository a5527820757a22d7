/** Those of PanLex's sample configuration, and then our own. */
export const LIMITS = {
  rows: 2000,
  offset: 250_000,
  listItems: 10_000,
  fallbackRequests: 10,
  requestsPerMinute: 120,
  statementSeconds: 5,
  statementsAtOnce: 5,
  pathsShown: 100,
  textsDegraded: 200_000,
};
