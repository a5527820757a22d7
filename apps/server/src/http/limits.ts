/** What any one request may cost the server before it reaches its route. */
export const REQUEST_LIMITS = {
  headerBytes: 16 * 2 ** 10,
  headerSeconds: 20,
  bodyBytes: 4 * 2 ** 20,
  bodySeconds: 60,
  /** An upload, a download or the feed may last any time, but may not stand still for longer. */
  stalledSeconds: 300,
};
