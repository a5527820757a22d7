import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { manyPivots, triangle } from './accuracy.js';
import { analysis } from './analysis.js';
import { Skipped } from './dictionaries.js';
import { features } from './features/features.js';
import { isMet, printFigures, type Effort, type Figure } from './figures.js';
import { inflection } from './inflection.js';
import { lookups } from './lookups.js';
import { edits } from './speed/edits.js';
import { longLedger } from './speed/long-ledger.js';
import { tenfold } from './speed/tenfold.js';
import { translation } from './speed/translation.js';
import { wordnet } from './speed/wordnet.js';
import { tagging } from './texts/tagging.js';
import { prepositions } from './texts/prepositions.js';
import { facts } from './texts/facts.js';

const BENCHMARKS: Record<string, ((effort: Effort) => Promise<Figure[]>) | undefined> = {
  wordnet,
  tenfold,
  translation,
  edits,
  'long-ledger': longLedger,
  lookups,
  triangle,
  'many-pivots': manyPivots,
  analysis,
  inflection,
  features,
  tagging,
  prepositions,
  facts,
};

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '3' }, scale: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const [rounds, scale] = [Number(values.rounds), Number(values.scale)];
const names = positionals.length > 0 ? positionals : Object.keys(BENCHMARKS);
if (!(rounds >= 1 && scale > 0 && scale <= 1) || names.some((name) => !BENCHMARKS[name])) {
  console.error(`Usage: npm run bench -- [--rounds N] [--scale FRACTION] [${Object.keys(BENCHMARKS).join(' | ')}]…`);
  process.exit(2);
}

const figures: Figure[] = [];
const skipped: string[] = [];
for (const name of names) {
  console.error(`Running ${name}…`);
  try {
    figures.push(...((await BENCHMARKS[name]?.({ rounds, scale })) ?? []));
  } catch (error) {
    if (!(error instanceof Skipped)) throw error;
    skipped.push(`Skipped ${name}: ${error.message}.`);
  }
}
console.log(`Node.js ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? 'unknown'}`);
const judged = scale === 1;
console.log(`Medians of ${rounds} rounds, at scale ${scale}.${judged ? '' : ' Targets are judged only at scale 1.'}\n`);
printFigures(figures, judged);
if (skipped.length > 0) console.log(`\n${skipped.join('\n')}`);
if (judged && !figures.every(isMet)) process.exitCode = 1;
