import { Option } from '@commander-js/extra-typings';
import { codePointName } from '#core';
import type { CharacterRange, LanguageCode, Variety } from '#registry';
import { route } from '../api.js';
import { writing, type Parent, type Terms } from '../options.js';
import type { Session } from '../session.js';
import { addEditors, addReading } from './items.js';
import { commit } from './writes.js';

const VARIETIES = { path: 'varieties', key: 'variety' };
const RANGES_SHOWN = 60;

export function addVarietyCommands(program: Parent, session: Session): void {
  const variety = program.command('variety').description('language varieties, and their rules');

  const withRecord = (verb: string, description: string) =>
    writing(variety, verb, description)
      .argument('<variety>')
      .option('--label <text>', 'its name')
      .option('--synonymy', 'a meaning may hold several of its expressions (the default)')
      .option('--no-synonymy', 'a meaning holds at most one')
      .option('--ambiguity', 'an approver may give an expression several meanings (the default)')
      .option('--no-ambiguity', 'an approver gives each at most one')
      .option('--approved-characters <set>', 'refuse any other, as in "a-z ăâîșț \\- U+0020"; empty allows all')
      .option('--exemplar-locale <locale>', 'take its exemplar characters from this locale of CLDR');

  const send = (
    method: string,
    path: string,
    options: Terms & { synonymy?: boolean; ambiguity?: boolean },
    uid?: string,
  ) => {
    const { synonymy: permitsSynonymy, ambiguity: permitsAmbiguity, ...others } = options;
    return commit(session, method, path, others, { uid, permitsSynonymy, permitsAmbiguity });
  };
  withRecord('add', 'add a variety by its UID, or the next one of a language, and become its first editor').action(
    (uid, options) => send('POST', 'varieties', options, uid),
  );
  withRecord('change', 'change its label, rules or characters').action((name, options) =>
    send('PATCH', route`varieties/${name}`, options),
  );
  addReading<Variety>(variety, session, {
    ...VARIETIES,
    row: ({ uid, label, permitsSynonymy, permitsAmbiguity }) => {
      const rules = [permitsSynonymy ? [] : '(no synonymy)', permitsAmbiguity ? [] : '(no ambiguity)'];
      return [uid, [label, ...rules.flat()].join(' ')];
    },
    describe: ({ approvedCharacters, exemplarCharacters }) => ({
      approvedCharacters: describeRanges(approvedCharacters),
      exemplarCharacters: describeRanges(exemplarCharacters),
    }),
  });
  addEditors(variety, session, VARIETIES);

  const language = program.command('language').description('language codes');
  writing(language, 'add <code> <name>', 'add a code that ISO 639 has retired or lacks')
    .addOption(new Option('--type <letter>', 'the kind of code (default: o, other)').choices(['i', 'm', 'c', 'f', 'o']))
    .action((code, name, options) => commit(session, 'POST', 'languages', options, { code, name }));
  addReading<LanguageCode>(language, session, {
    path: 'languages',
    key: 'code',
    row: ({ code, type, name }) => [code, type, name],
  });
}

function describeRanges(ranges: CharacterRange[]): string {
  const visible = (codePoint: number) => {
    const character = String.fromCodePoint(codePoint);
    return /[\p{L}\p{N}]/u.test(character) ? character : codePointName(character);
  };
  const shown = ranges
    .slice(0, RANGES_SHOWN)
    .map(({ first, last }) => (first === last ? visible(first) : `${visible(first)}-${visible(last)}`));
  return shown.join(' ') + (ranges.length > RANGES_SHOWN ? ' …' : '');
}
