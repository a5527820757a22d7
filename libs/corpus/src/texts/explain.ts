import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { collect, counted, quoted, Refusal } from '#core';
import { Ledger, type When } from '#ledger';
import { Catalogues } from '#registry';
import { Languages } from '../knowledge/languages.js';
import type { Explanation, TextAnalysis } from './answers.js';
import { packSentences } from './passages.js';
import { showPassage } from './shown.js';
import { openStoredText, passagesAround } from './stored.js';

/** Why each word of a sentence was read as it was, by the words and rules of the revision that encoded it. */
export class ExplainSentence extends Query<Explanation> {
  constructor(
    readonly name: string,
    readonly sentence: number,
    readonly when: When,
  ) {
    super();
  }
}

/** Encodes a short text, and records nothing. */
export class AnalyseText extends Query<TextAnalysis> {
  constructor(readonly request: When & { text: string; variety: string; explain?: boolean }) {
    super();
  }
}

@QueryHandler(ExplainSentence)
export class ExplainSentenceHandler implements IQueryHandler<ExplainSentence> {
  constructor(
    private readonly ledger: Ledger,
    private readonly languages: Languages,
  ) {}

  async execute({ name, sentence, when }: ExplainSentence): Promise<Explanation> {
    const view = await this.ledger.view(when);
    const text = await openStoredText(view, name);
    for (const passage of await collect(passagesAround(view, text, sentence, sentence))) {
      const { dictionary, variety, original } = passage;
      const { encoder, statements } = await this.languages.at({ ...view, revision: dictionary }, variety);
      const all = await showPassage(view, passage, encoder.encode(original, { explain: true }));
      const shown = all.find(({ number }) => number === sentence);
      if (!shown) continue;
      const choices = shown.units
        .flatMap((unit) => [unit, ...(unit.parts ?? [])])
        .flatMap((each) => each.choices ?? []);
      const cited = new Set(
        choices.flatMap(({ candidates }) => candidates).flatMap(({ rules }) => rules.map((rule) => rule.name)),
      );
      const rules = statements.filter((each) => ['rule', 'learned'].includes(each.kind) && cited.has(each.name));
      return { ...shown, dictionary, rules: Object.fromEntries(rules.map((rule) => [rule.name, rule.text])) };
    }
    const message = `The text ${quoted(name)} has ${counted(text.sentences, 'sentence')}, numbered from 1.`;
    throw new Refusal('not-found', 'unknown-sentence', message);
  }
}

@QueryHandler(AnalyseText)
export class AnalyseTextHandler implements IQueryHandler<AnalyseText> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
    private readonly languages: Languages,
  ) {}

  async execute({ request }: AnalyseText): Promise<TextAnalysis> {
    const { text: original, explain } = request;
    const view = await this.ledger.view(request);
    const variety = (await this.catalogues.at(view)).resolve(request.variety);
    const { dictionary, encoder, revision } = await this.languages.at(view, variety);
    const encoded = encoder.encode(original, { explain });
    const place = { text: '', variety, number: 1, start: 0, firstSentence: 1 };
    const passage = { ...place, original, dictionary: revision, ...packSentences(dictionary, encoded) };
    return { variety, dictionary: revision, sentences: await showPassage(view, passage, encoded) };
  }
}
