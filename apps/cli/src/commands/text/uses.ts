import { Option } from '@commander-js/extra-typings';
import { counted, quoted } from '#core';
import type { Concordance, ConcordanceLine, Keywords, Style, StyleComparison, UnknownWord } from '#corpus';
import type { Page } from '#ledger';
import { route } from '../../api.js';
import { asOfOption, whole, type Parent } from '../../options.js';
import { table, tell, type Cell } from '../../output.js';
import { listing, SCREENFUL } from '../../paging.js';
import type { Session } from '../../session.js';

const KEYWORDS_SHOWN = 20;

export function addUsesCommands(text: Parent, session: Session): void {
  const { api } = session;

  withLines(text, 'concordance <word>', 'show where a word or an expression is attested')
    .addOption(new Option('--by <key>', 'what must agree').choices(['form', 'lemma', 'root']).default('form'))
    .option('--word-class <class>', 'only in this word class, such as NOUN', (name) => name.toUpperCase())
    .action(async (word, query) => {
      const found = await api.page<Concordance>('concordance', { word, ...query });
      session.printPage(found, ({ items }) =>
        table(items.map((line) => [placeOf(line), inContext(line, query.context)])),
      );
      tell(found.total > 0 ? `${counted(found.total, 'use')} in all.` : `No text has ${quoted(word)}.`);
    });

  withLines(text, 'unknown', 'list the words of the texts that the dictionary lacks, commonest first')
    .option('--names', 'list names instead')
    .action(async (query) => {
      const page = await api.page<Page<UnknownWord>>('unknown-words', query);
      if (page.items.length === 0) tell('The dictionary lacks none.');
      session.printPage(page, ({ items }) =>
        table(
          items.map(({ count, word, wordClass, example }) => [
            count,
            word,
            wordClass,
            placeOf(example),
            inContext(example),
          ]),
        ),
      );
    });

  listing(text, 'keywords <name>', 'show the words and phrases that set a text apart', KEYWORDS_SHOWN)
    .addOption(asOfOption())
    .option('--approver <label>', 'compare with this approver’s texts only')
    .action(async (name, query) => {
      session.printPage(await api.page<Keywords>(route`texts/${name}/keywords`, query), describeKeywords);
    });

  text
    .command('style <names...>')
    .description('compare the styles of texts, or of the two halves of one')
    .addOption(asOfOption())
    .action(async (names, { asOf }) => {
      const comparison = await api.get<StyleComparison>('styles', { text: names, asOf });
      session.print(comparison, describeStyles);
      for (const warning of comparison.warnings) tell(`warning: ${warning}`);
    });
}

function withLines<Usage extends string>(parent: Parent, usage: Usage, description: string) {
  return listing(parent, usage, description, SCREENFUL)
    .addOption(asOfOption())
    .option('--variety <variety>', 'needed if the texts are in several')
    .option('--text <name>', 'only in this text')
    .option('--approver <label>', 'only in this approver’s texts')
    .option('--context <n>', 'the most characters on either side', whole(0), 40);
}

const placeOf = ({ text, sentence }: ConcordanceLine) => `${text}:${sentence}`;

function inContext({ left, match, right }: ConcordanceLine, width = 0): string {
  const flat = (text: string) => text.replace(/[\s\p{Cc}]+/gu, ' ');
  return `${flat(left).padStart(width)}[${flat(match)}]${flat(right)}`;
}

const REFERENCES: Record<Keywords['reference'], string> = {
  texts: 'Against the other texts:',
  dictionary: 'Against the frequencies in the dictionary:',
  none: 'By count, since there is nothing to compare with:',
};

function describeKeywords({ reference, items, phrases }: Keywords): string[] {
  const words = items.map((each) => [each.logLikelihood.toFixed(1), each.count, each.expected.toFixed(1), each.term]);
  const scored = phrases.map(({ score, count, term }) => [score.toFixed(1), count, term]);
  return [
    REFERENCES[reference],
    ...table([['G²', 'count', 'expected', 'keyword'], ...words]),
    ...(scored.length > 0 ? ['', ...table([['score', 'count', 'phrase'], ...scored])] : []),
  ];
}

function describeStyles({ texts, distances, homogeneity }: StyleComparison): string[] {
  const row = (heading: string, cell: (style: Style) => Cell) => [heading, ...texts.map(cell)];
  const shares = (heading: string, kind: 'wordClasses' | 'tenses' | 'functionWords') => [
    [heading],
    ...[...new Set(texts.flatMap((style) => Object.keys(style[kind])))].map((key) =>
      row(`  ${key}`, (style) => `${(100 * (style[kind][key] ?? 0)).toFixed(1)}%`),
    ),
  ];
  return [
    ...table([
      row('', ({ text }) => text),
      row('sentences', ({ sentences }) => sentences),
      row('words', ({ words }) => words),
      row('sentence length', ({ sentenceLength }) => sentenceLength.toFixed(1)),
      row('word length', ({ wordLength }) => wordLength.toFixed(2)),
      row('vocabulary (MATTR)', ({ vocabulary }) => vocabulary?.toFixed(3) ?? 'too short'),
      ...shares('word classes', 'wordClasses'),
      ...shares('forms of verbs', 'tenses'),
      ...shares('function words', 'functionWords'),
    ]),
    '',
    ...distances.map(
      ({ between, distance }) => `Distance ${distance.toFixed(3)}: ${between.map(quoted).join(' and ')}`,
    ),
    homogeneity
      ? `Homogeneity: χ² = ${homogeneity.chiSquare.toFixed(1)} with ${counted(homogeneity.degreesOfFreedom, 'degree')} of freedom, p = ${homogeneity.pValue.toPrecision(2)}`
      : 'There are too few words to test homogeneity.',
  ];
}
