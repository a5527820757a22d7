/** PostgreSQL cuts a longer name short, and two names could then become one. */
const MAX_NAME_BYTES = 63;

/** A name that fits PostgreSQL and is not among those taken, which it joins: as wanted, else with `~2`, `~3`… */
export function claimName(wanted: string, taken: Set<string>): string {
  for (let attempt = 1; ; attempt++) {
    const suffix = attempt > 1 ? `~${attempt}` : '';
    const { read } = new TextEncoder().encodeInto(wanted, new Uint8Array(MAX_NAME_BYTES - suffix.length));
    const name = wanted.slice(0, read) + suffix;
    if (taken.has(name)) continue;
    taken.add(name);
    return name;
  }
}
