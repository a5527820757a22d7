import { Console } from 'node:console';
import { randomInt } from 'node:crypto';
import { LOGS } from '../support/store.js';
import { killInEveryPhase } from './killing.js';

const KILLS_IN_ROUND = 4;
const SEED = setting('SOAK_SEED', randomInt(1e6), 0);
const KILLS = setting('SOAK_KILLS', 100, 1);

// Jest holds back its own console until the file has ended.
const report = new Console(process.stderr);
const kills = [];

// A round's seed chooses its log, so that the seed alone repeats it.
const rounds = Array.from({ length: Math.ceil(KILLS / KILLS_IN_ROUND) }, (_, n) => SEED + n).map((seed) => ({
  seed,
  log: LOGS[seed % LOGS.length],
}));

it.each(rounds)(
  'is sound after every kill of SOAK_SEED=$seed, on $log',
  async ({ seed, log }) => {
    const round = await killInEveryPhase(log, seed);
    kills.push(...round);
    report.log(`Seed ${seed}, ${log}: ${round.map(({ phase, hit }) => (hit ? phase : `(${phase})`)).join(', ')}`);
  },
  600_000,
);

afterAll(() => {
  const table = {};
  for (const { log, phase, hit } of kills) {
    const row = (table[`${log}, ${phase}`] ??= { kills: 0, hits: 0 });
    row.kills++;
    if (hit) row.hits++;
  }
  report.table(Object.fromEntries(Object.entries(table).sort()));
  report.log(`${kills.length} kills in the rounds that passed, from SOAK_SEED=${SEED}.`);
});

function setting(name, otherwise, least) {
  const value = Number(process.env[name] || otherwise);
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new Error(`${name} must be a whole number, ${least} or more.`);
}
