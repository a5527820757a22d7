import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { manyPivots, triangle } from './accuracy.js';
import { analysis } from './analysis.js';
import { Skipped } from './dictionaries.js';
import { isMet, printFigures, type Figure } from './figures.js';
import { inflection } from './inflection.js';
import { lookups } from './lookups.js';
import { wordnet } from './wordnet.js';

const BENCHMARKS: Record<string, ((rounds: number) => Promise<Figure[]>) | undefined> = {
  wordnet,
  lookups,
  triangle,
  'many-pivots': manyPivots,
  analysis,
  inflection,
};

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '3' } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
const names = positionals.length > 0 ? positionals : Object.keys(BENCHMARKS);
if (!(rounds >= 1) || names.some((name) => !BENCHMARKS[name])) {
  console.error(`Usage: npm run bench -- [--rounds N] [${Object.keys(BENCHMARKS).join(' | ')}]…`);
  process.exit(2);
}

const figures: Figure[] = [];
const skipped: string[] = [];
for (const name of names) {
  console.error(`Running ${name}…`);
  try {
    figures.push(...((await BENCHMARKS[name]?.(rounds)) ?? []));
  } catch (error) {
    if (!(error instanceof Skipped)) throw error;
    skipped.push(`Skipped ${name}: ${error.message}.`);
  }
}
console.log(`Node.js ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? 'unknown'}`);
console.log(`Medians of ${rounds} rounds.\n`);
printFigures(figures);
if (skipped.length > 0) console.log(`\n${skipped.join('\n')}`);
if (!figures.every(isMet)) process.exitCode = 1;
