import { createProgram } from '../../apps/cli/src/program.js';
import { Session } from '../../apps/cli/src/session.js';
import { keepContract } from '../support/contracts.js';

/** Every command by its full name: its arguments, and for each flag what it takes. */
function describeCommands(command, name = command.name()) {
  const own = {
    arguments: command.registeredArguments.map((each) => {
      const word = `${each.name()}${each.variadic ? '...' : ''}`;
      return each.required ? `<${word}>` : `[${word}]`;
    }),
    options: Object.fromEntries(
      command.options.flatMap((option) => {
        const takes = option.required ? (option.argChoices?.join('|') ?? 'value') : 'nothing';
        return [option.long, option.short].filter(Boolean).map((flag) => [flag, takes]);
      }),
    ),
    mandatory: command.options.filter(({ mandatory }) => mandatory).map(({ long }) => long),
  };
  const below = command.commands.flatMap((each) =>
    [each.name(), ...each.aliases()].map((word) => describeCommands(each, `${name} ${word}`)),
  );
  return Object.assign({ [name]: own }, ...below);
}

function breakingChanges(promised, present) {
  return Object.entries(promised).flatMap(([name, was]) => {
    const is = present[name];
    if (!is) return `"${name}" is gone`;
    const isRequired = (word) => word?.startsWith('<');
    const stillTakes = (takes, now) =>
      now === 'value' ? takes !== 'nothing' : takes.split('|').every((one) => now?.split('|').includes(one));
    return [
      ...was.arguments
        .filter((word, n) => !is.arguments[n] || (word.includes('...') && !is.arguments[n].includes('...')))
        .map((word) => `"${name}" no longer takes ${word}`),
      ...is.arguments
        .filter((word, n) => isRequired(word) && !isRequired(was.arguments[n]))
        .map((word) => `"${name}" now needs ${word}`),
      ...Object.entries(was.options)
        .filter(([flag, takes]) => !stillTakes(takes, is.options[flag]))
        .map(([flag]) => `"${name}" no longer takes ${flag} as it did`),
      ...is.mandatory.filter((flag) => !was.mandatory.includes(flag)).map((flag) => `"${name}" now needs ${flag}`),
    ];
  });
}

const commands = describeCommands(createProgram(new Session(new AbortController().signal), '0.0.0'));
const namesWhere = (holds) => Object.keys(commands).filter((name) => holds(commands[name].options, name));

it('keeps every command, argument and flag', async () => {
  await expect(keepContract('commands.json', commands, breakingChanges)).resolves.toBeUndefined();
});

describe('a change to the commands', () => {
  const log = { arguments: ['[text]'], options: { '--order': 'old|new', '--all': 'nothing' }, mandatory: [] };

  it.each([
    ['a lost argument', { arguments: [] }, 'no longer takes [text]'],
    ['an argument that is now needed', { arguments: ['<text>'] }, 'now needs <text>'],
    ['a lost flag', { options: { '--order': 'old|new' } }, 'no longer takes --all'],
    ['a lost choice', { options: { ...log.options, '--order': 'old' } }, 'no longer takes --order'],
    ['a switch that now takes a value', { options: { ...log.options, '--all': 'value' } }, 'no longer takes --all'],
    ['a flag that is now needed', { mandatory: ['--order'] }, 'now needs --order'],
  ])('breaks them with %s', (_, change, said) => {
    expect(breakingChanges({ log }, { log: { ...log, ...change } })).toEqual([expect.stringContaining(said)]);
  });

  it('breaks them with a lost command, and not with additions', () => {
    expect(breakingChanges({ log }, {})).toEqual(['"log" is gone']);
    const more = {
      ...log,
      arguments: ['[text]', '[more]'],
      options: { ...log.options, '--order': 'old|new|best', '-x': 'value' },
    };
    expect(breakingChanges({ log }, { log: more, show: log })).toEqual([]);
  });
});

describe('one pattern', () => {
  it('pages every list alike', () => {
    const paging = ['-n', '--limit', '--after', '--all'];
    // The limit of translate-list is on the translations of each line.
    expect(namesWhere((options) => '--limit' in options && !paging.every((flag) => flag in options))).toEqual([
      'lexledger translate-list',
    ]);
  });

  it('lets whatever can be proposed be explained, made conditional and repeated', () => {
    const terms = ['--message', '--if-match', '--idempotency-key'];
    expect(namesWhere((options) => '--propose' in options).length).toBeGreaterThan(20);
    expect(namesWhere((options) => '--propose' in options && !terms.every((flag) => flag in options))).toEqual([]);
  });

  it('takes assertions back with one verb', () => {
    expect(namesWhere((_, name) => / (remove|delete|drop)$/.test(name))).toEqual([]);
    expect(namesWhere((options, name) => name.endsWith(' retract') && !('--propose' in options))).toEqual([]);
  });
});
