import { counted, isError, problem, Refusal, type Problem } from '#core';
import type { Findings, Script } from '#odl/language';
import { encodingOption, type Parent } from '../../options.js';
import { table, tell, tellProblems } from '../../output.js';
import type { Session } from '../../session.js';
import { readSource, withFile } from './files.js';

const MAX_PROBLEMS = 100;
const TAGS_SHOWN = 40;

interface Checking {
  strict?: boolean;
  encoding?: string;
  tags?: string;
}

type Counted = { name: string; bundles: number }[];

export function addCheckCommands(odl: Parent, session: Session): void {
  odl
    .command('check <file>')
    .description('check a script and count its bundles, or check data against it; this needs no store')
    .option('--strict', 'refuse an abbreviated value and an undeclared enumeration')
    .option('--against <file>', 'tagged words to check: UniMorph rows, CoNLL-U or JSON records')
    .option('--tags <file>', 'more declarations, such as the tag map for that data')
    .addOption(encodingOption())
    .action(async (path, { against, ...options }) => {
      const { countBundles, countLabelled } = await import('#odl/language');
      session.refusedResult = { classes: [], labels: [] };
      const { script, problems } = await readFiles(session, path, options);
      const classes = script?.classes.map((each) => ({ name: each.name, bundles: countBundles(script, each) })) ?? [];
      const labels = script?.labels.map((each) => ({ name: each.name, bundles: countLabelled(script, each) })) ?? [];
      tellProblems(problems);
      session.file = against;
      const data = script && against !== undefined ? await survey(session, script, against, options) : undefined;
      if (data && !session.options.json) tellProblems([...data.problems, ...data.misfits], against);
      if (!script) tell(`${counted(problems.filter(isError).length, 'error')}.`);
      session.print({ classes, labels, problems, data }, () =>
        data ? describeFindings(data) : [...describeCounts('class', classes), ...describeCounts('label', labels)],
      );
      if (!script || data?.misfit || data?.problems.some(isError)) process.exitCode = 1;
    });
}

/** The tag map is read as the end of the script, and each problem is put back in its own file. */
async function readFiles(session: Session, path: string, { tags, strict, encoding }: Checking) {
  const { readScript } = await import('#odl/language');
  const read = (file: string) => readSource((session.file = file), encoding);
  const first = await read(path);
  const second = tags === undefined ? undefined : await read(tags);
  const { script, problems } = readScript(first.source + (second?.source ?? ''), { strict });
  const length = first.source.split('\n').length - 1;
  const placed = (found: Problem): Problem =>
    second && found.line !== null && found.line > length
      ? { ...found, file: tags, line: found.line - length }
      : { ...found, file: path };
  const warnings = [...first.warnings.map(placed), ...(second?.warnings ?? []).map((one) => ({ ...one, file: tags }))];
  return { script, problems: [...warnings, ...problems.map(placed)] };
}

async function survey({ signal }: Session, script: Script, path: string, { encoding }: Checking) {
  const [{ readTaggedWords }, { Survey }] = await Promise.all([import('#formats'), import('#odl/language')]);
  const words = new Survey(script);
  const problems: Problem[] = [];
  await withFile(path, async (file) => {
    for await (const batch of readTaggedWords(file, encoding)) {
      signal.throwIfAborted();
      for (const item of batch) {
        if (!('code' in item)) words.add(item);
        else if (problems.push(item) === MAX_PROBLEMS) Refusal.throwIfAny('invalid', problems);
      }
    }
  });
  const { findings } = words;
  if (findings.items === 0) problems.push(problem('no-entries', 'There are no words. Check that this is the file.'));
  return { ...findings, problems };
}

function describeCounts(noun: string, items: Counted): string[] {
  return table(items.map(({ name, bundles }) => [noun, name, counted(bundles, 'bundle')]));
}

function describeFindings({ items, fit, misfit, unclassed, unmapped }: Findings): string[] {
  const tags = unmapped.slice(0, TAGS_SHOWN).map(({ tag, items: count }) => `${JSON.stringify(tag)} (${count})`);
  return [
    `${counted(items, 'item')}: ${counted(fit, 'fits', 'fit')}, ${counted(misfit, 'does', 'do')} not, ${counted(unclassed, 'has', 'have')} no class.`,
    ...(tags.length > 0 ? [`Not mapped: ${tags.join(', ')}${unmapped.length > TAGS_SHOWN ? ' …' : ''}`] : []),
  ];
}
