import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { quoted, Refusal } from '#core';
import { Ledger, type Audit, type View, type Watch } from '#ledger';
import { Editing } from '#lexicon';
import { approvers, requireApproved, scope, users, writer } from '#registry';
import { codeDictionary, codesScope } from '../codes/index.js';
import { ENGLISH, englishSources, type EnglishSource } from './english-sources.js';
import { Languages } from './languages.js';

export const SetupResult = z
  .object({
    revision: z.int().nullable().describe('The last commit, or null if nothing changed.'),
    approvers: z.array(
      z.object({
        label: z.string(),
        outcome: z.enum(['loaded', 'unchanged', 'kept']).describe('`kept`: editors have changed it, so it was left.'),
        revision: z.int().nullable(),
      }),
    ),
  })
  .meta({ id: 'SetupResult' });
export type SetupResult = z.infer<typeof SetupResult>;

/** Loads English as three approvers, each in a commit of its own, and gives its roots their codes. */
export class SetUpEnglish extends Command<SetupResult> {
  constructor(
    readonly audit: Audit,
    readonly options: Pick<Watch, 'onProgress'> & { prefix: string; force?: boolean },
  ) {
    super();
  }
}

/** The commits that changed what an approver asserts, the last first. Those of a setup say what it shipped. */
const HISTORY = `
  select commit->'summary'->>'shipped' as shipped from commits
  where scopes @> $2 and revision <= $1 order by revision desc`;

@CommandHandler(SetUpEnglish)
export class SetUpEnglishHandler implements ICommandHandler<SetUpEnglish> {
  constructor(
    private readonly editing: Editing,
    private readonly ledger: Ledger,
    private readonly languages: Languages,
  ) {}

  async execute({ audit: given, options }: SetUpEnglish): Promise<SetupResult> {
    // It makes several commits, and is safe to repeat as it is.
    const audit = { ...given, request: undefined, unchangedSince: undefined, wait: true };
    const sources = (await englishSources()).map((source) => ({ source, label: `${options.prefix}-${source.name}` }));
    const start = await this.ledger.current();
    requireApproved(await users.get(start, audit.actor));
    for (const { source, label } of sources) await standingOf(start, label, source);

    const loaded: SetupResult['approvers'] = [];
    for (const { source, label } of sources) loaded.push(await this.load(audit, label, source, options));

    options.onProgress?.({ phase: 'coding', done: 0 });
    const language = await this.languages.at(await this.ledger.current(), ENGLISH);
    const coded = await this.ledger.change(audit, {
      subject: codesScope(ENGLISH),
      message: `Code the dictionary of ${ENGLISH}`,
      long: true,
      async decide(draft) {
        await writer(draft);
        await codeDictionary(draft, language);
        return {};
      },
    });
    const revision = coded.revision ?? loaded.findLast((each) => each.revision !== null)?.revision ?? null;
    return { revision, approvers: loaded };
  }

  private async load(
    audit: Audit,
    label: string,
    source: EnglishSource,
    { force, onProgress }: SetUpEnglish['options'],
  ) {
    const isDue = (standing: Standing) => standing === 'due' || force === true;
    const standing = await standingOf(await this.ledger.current(), label, source);
    if (standing !== 'due' && !isDue(standing)) return { label, outcome: standing, revision: null };
    const { revision } = await this.editing.perform(audit, {
      approver: label,
      message: `Set up English: ${source.title}`,
      delivery: { onProgress },
      registers: true,
      summary: { shipped: source.digest },
      bulk: true,
      // Asked again, since an editor or another setup may have come first.
      plan: async (recording) =>
        isDue(await standingOf(recording.draft, label, source)) ? source.plan(recording) : {},
    });
    return { label, outcome: revision === null ? ('unchanged' as const) : ('loaded' as const), revision };
  }
}

type Standing = 'due' | 'unchanged' | 'kept';

/** Refuses an approver that was not made by a setup. */
async function standingOf(view: View, label: string, { digest }: EnglishSource): Promise<Standing> {
  if (!(await approvers.find(view, label))) return 'due';
  const history = await view.sql.rows<{ shipped: string | null }>(HISTORY, [view.revision, [scope.assertions(label)]]);
  if (!history.at(-1)?.shipped) {
    const message = `The approver ${quoted(label)} exists, and "text setup" did not make it.`;
    throw new Refusal('conflict', 'approver-exists', `${message} Give English other labels with --prefix.`);
  }
  const shipped = history[0]?.shipped;
  return shipped ? (shipped === digest ? 'unchanged' : 'due') : 'kept';
}
