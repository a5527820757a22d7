import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { isMet, printFigures, type Figure } from './figures.js';
import { wordnet } from './wordnet.js';

const BENCHMARKS: Record<string, ((rounds: number) => Promise<Figure[]>) | undefined> = { wordnet };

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
for (const name of names) figures.push(...((await BENCHMARKS[name]?.(rounds)) ?? []));
console.log(`Node.js ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? 'unknown'}`);
console.log(`Medians of ${rounds} rounds.\n`);
printFigures(figures);
if (!figures.every(isMet)) process.exitCode = 1;
