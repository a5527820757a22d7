import { counted, problem, quoted, type Place, type Problem } from '#core';
import { DOCUMENTS_AFTER, type Drafting } from '#lexicon';
import type { Grammar } from '../engine/index.js';
import { LEXEME, lexemeTitle, type Lexeme } from '../lexemes/lexeme.js';
import { checkLinks } from '../lexemes/links.js';
import { checkLexeme } from '../lexemes/rules.js';
import { affectedLabels, hasLabel } from './affected.js';
import { grammarIn, loadGrammar } from './grammar.js';
import { MODEL, MODEL_TYPE, modelKey } from './model.js';
import { checkExponent, GrammarRules } from './rules.js';

const VARIETIES = `
  select distinct case kind when '${LEXEME}' then variety else owner end as variety from staged_documents
  where kind in ('${MODEL_TYPE}', '${MODEL}') or kind = '${LEXEME}' and content is not null order by 1`;

const STAGED_GRAMMAR = `
  select kind, key, place from staged_documents where kind in ('${MODEL_TYPE}', '${MODEL}') and owner = $1`;

const STAGED_LEXEMES = `
  select content::text, place from staged_documents where kind = '${LEXEME}' and variety = $1 order by owner, key`;

const AFFECTED_LEXEMES = `
  select owner, content::text from ${DOCUMENTS_AFTER} d
  where kind = '${LEXEME}' and variety = $2 and text is not null and not staged and ${hasLabel('d', '$3')}
  order by owner, key`;

/** The rules of model types, models and lexemes, which hold or fail together. Lexemes are read in batches. */
export async function checkParadigms(drafting: Drafting): Promise<void> {
  const { draft, conventions } = drafting;
  for (const { variety } of await draft.sql.rows<{ variety: string }>(VARIETIES)) {
    const after = await grammarIn(DOCUMENTS_AFTER, draft, variety);
    await checkGrammar(drafting, variety, after);
    let done = 0;
    for await (const rows of draft.sql.cursor<{ content: string; place: Place }>(STAGED_LEXEMES, [variety])) {
      draft.audit.signal?.throwIfAborted();
      for (const { content, place } of rows) {
        const lexeme = JSON.parse(content) as Lexeme;
        const cells = lexeme.overrides.flatMap(({ inflection, forms: [form] }) =>
          form === undefined ? [] : conventions.checkInflection(variety, form, inflection),
        );
        refuse(drafting, [...checkLexeme(lexeme, after), ...cells], place);
      }
      drafting.onProgress?.({ phase: 'checking', done: (done += rows.length) });
    }
  }
  await checkLinks(drafting, (problems, place) => refuse(drafting, problems, place));
}

async function checkGrammar(drafting: Drafting, variety: string, after: Grammar): Promise<void> {
  const { draft, conventions } = drafting;
  const staged = await draft.sql.rows<{ kind: string; key: string; place: Place }>(STAGED_GRAMMAR, [variety]);
  if (staged.length === 0) return;
  const places = new Map(staged.map(({ kind, key, place }) => [`${kind}\n${key}`, place]));
  const before = await loadGrammar(draft, variety);
  const rules = new GrammarRules(before, after);

  for (const type of after.types) refuse(drafting, rules.checkType(type), places.get(`${MODEL_TYPE}\n${type.code}`));
  for (const model of after.models) {
    const place = places.get(`${MODEL}\n${modelKey(model)}`);
    refuse(drafting, rules.checkModel(model), place);
    if (!place) continue;
    const cells = model.cells.flatMap(({ inflection, variants: [first] }) =>
      conventions.checkInflection(variety, first?.form ?? '', inflection),
    );
    refuse(drafting, [...checkExponent(model), ...cells], place);
  }
  if (!drafting.report.failed) await checkAffected(drafting, variety, after, affectedLabels(before, after));
}

/** The lexemes that stay as they are while their models change or go. */
async function checkAffected(drafting: Drafting, variety: string, grammar: Grammar, labels: string[]): Promise<void> {
  if (labels.length === 0) return;
  const { draft } = drafting;
  const orphans = new Map<string, { count: number; example: string }>();
  const values = [draft.revision, variety, labels];
  for await (const rows of draft.sql.cursor<{ owner: string; content: string }>(AFFECTED_LEXEMES, values)) {
    draft.audit.signal?.throwIfAborted();
    for (const { owner, content } of rows) {
      const lexeme = JSON.parse(content) as Lexeme;
      const lost = lexeme.models.find(
        (label) => !grammar.model(label.type, label.number) && labels.includes(modelKey(label)),
      );
      if (lost) {
        const what = grammar.type(lost.type) ? `Model ${modelKey(lost)}` : `Model type ${lost.type}`;
        const { count = 0, example = `${quoted(lexemeTitle(lexeme))} of ${owner}` } = orphans.get(what) ?? {};
        orphans.set(what, { count: count + 1, example });
      } else {
        const found = checkLexeme(lexeme, grammar);
        refuse(
          drafting,
          found.map((each) => ({ ...each, message: `After this change, ${owner}’s lexeme ${each.message}` })),
        );
      }
    }
  }
  for (const [what, { count, example }] of orphans) {
    const message = `${what} is used by ${counted(count, 'lexeme')}, such as ${example}. Give them another model first.`;
    refuse(drafting, [problem('in-use', message)]);
  }
}

/** A document that is staged will be recorded, so an import cannot skip these as it skips a bad line. */
function refuse({ report }: Drafting, problems: Problem[], place: Place = {}): void {
  report.add(problems.map((found) => ({ ...found, ...place, ...(place.line ? { fatal: true } : {}) })));
}
