import fc from 'fast-check';

// The lexicon as plainly as it can be said, sharing no code with the product: a command changes a copy of the whole
// state, and stands if that copy breaks no rule. A meaning is a list of statements, each a JSON text.

export const APPROVERS = ['a', 'b'];
export const VARIETIES = ['art-001', 'art-002'];
export const TEXTS = ['x', 'y', 'z'];

const approver = fc.constantFrom(...APPROVERS);
const variety = fc.constantFrom(...VARIETIES);
const text = fc.constantFrom(...TEXTS);
const expression = fc.record({ variety, text });
const kind = (...names) => fc.constantFrom(...names);

const statement = fc.oneof(
  fc.record({ kind: kind('denotation', 'denotation', 'denotation', 'definition', 'domain'), variety, text }),
  fc.record({ kind: kind('denotation'), variety, text }),
  fc.record({ kind: kind('identifier'), text }),
  fc.record({ kind: kind('wordClass'), variety, text, wordClass: kind('noun', 'verb') }),
  fc.record({ kind: kind('metadatum'), variety, text, variable: kind('v'), value: text }),
);
const content = fc.record({
  denotations: fc.array(fc.record({ variety, text, wordClasses: fc.subarray(['noun']) }), {
    minLength: 1,
    maxLength: 3,
  }),
  definitions: fc.array(expression, { maxLength: 1 }),
});
/** `nth` picks one of the meanings that the approver has at the time. */
const edit = fc.oneof(
  { weight: 3, arbitrary: fc.record({ action: kind('assertMeaning'), content }) },
  { weight: 6, arbitrary: fc.record({ action: kind('assert', 'retract'), nth: fc.nat(), assertion: statement }) },
  { weight: 1, arbitrary: fc.record({ action: kind('replaceMeaning'), nth: fc.nat(), content }) },
  { weight: 1, arbitrary: fc.record({ action: kind('retractMeaning'), nth: fc.nat() }) },
);
const user = fc.oneof({ weight: 3, arbitrary: kind('owner') }, { weight: 1, arbitrary: kind('guest') });
const flags = fc.record(
  { permitsSynonymy: fc.boolean(), permitsAmbiguity: fc.boolean(), approvedCharacters: kind('', '', 'xy') },
  { requiredKeys: [] },
);

export const command = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.record({ type: kind('edit'), user, approver, edits: fc.array(edit, { minLength: 1, maxLength: 3 }) }),
  },
  {
    weight: 2,
    arbitrary: fc.record({
      type: kind('import'),
      user,
      approver,
      meanings: fc.array(content, { minLength: 1, maxLength: 4 }),
    }),
  },
  { weight: 3, arbitrary: fc.record({ type: kind('variety'), user, variety, flags }) },
  { weight: 1, arbitrary: fc.record({ type: kind('editor'), user: kind('owner'), approver, permitted: fc.boolean() }) },
  { weight: 1, arbitrary: fc.record({ type: kind('quality'), user, approver, quality: fc.nat(9) }) },
);

const say = ({ kind, variety = '', text, wordClass = '', variable = '', value = '' }) =>
  JSON.stringify([kind, variety, text, wordClass, variable, value]);

export function statementsOf({ identifier = null, denotations, definitions = [], domains = [] }) {
  const all = [
    ...(identifier === null ? [] : [{ kind: 'identifier', text: identifier }]),
    ...definitions.map((each) => ({ ...each, kind: 'definition' })),
    ...domains.map((each) => ({ ...each, kind: 'domain' })),
    ...denotations.flatMap(({ wordClasses = [], metadata = [], ...each }) => [
      { ...each, kind: 'denotation' },
      ...wordClasses.map((wordClass) => ({ ...each, kind: 'wordClass', wordClass })),
      ...metadata.map((metadatum) => ({ ...each, kind: 'metadatum', ...metadatum })),
    ]),
  ];
  return [...new Set(all.map(say))].sort();
}

export function emptyState() {
  const each = (keys, make) => Object.fromEntries(keys.map((key) => [key, make()]));
  return {
    approvers: each(APPROVERS, () => ({ quality: 5, guestEdits: false, meanings: [] })),
    varieties: each(VARIETIES, () => ({ permitsSynonymy: true, permitsAmbiguity: true, approvedCharacters: '' })),
  };
}

/** The state after a command, or nothing if it must be refused. Edits name meanings by their index. */
export function apply(before, command) {
  const state = structuredClone(before);
  const approver = state.approvers[command.approver];
  if (command.user === 'guest' && !approver?.guestEdits) return undefined;
  if (command.type === 'variety') Object.assign(state.varieties[command.variety], command.flags);
  if (command.type === 'editor') approver.guestEdits = command.permitted;
  if (command.type === 'quality') approver.quality = command.quality;
  if (command.type === 'import') {
    approver.meanings = [...new Set(command.meanings.map((each) => statementsOf(each).join('\n')))].map((each) =>
      each.split('\n'),
    );
  }
  if (command.type === 'edit') {
    for (const edit of command.edits) {
      const index = edit.index ?? approver.meanings.length;
      approver.meanings[index] = edited(approver.meanings[index], edit);
      if (!approver.meanings[index]) return undefined;
    }
    approver.meanings = approver.meanings.filter((statements) => statements.length > 0);
  }
  return keepsRules(state) ? state : undefined;
}

function edited(statements, { action, content, assertion }) {
  if (content) return statementsOf(content);
  if (action === 'retractMeaning') return [];
  const hangsOn = (said) => {
    const [kind, variety, text] = JSON.parse(said);
    return ['wordClass', 'metadatum'].includes(kind) ? say({ kind: 'denotation', variety, text }) : undefined;
  };
  const said = say(assertion);
  if (action === 'retract') return statements.filter((each) => each !== said && hangsOn(each) !== said);
  if (hangsOn(said) && !statements.includes(hangsOn(said))) return undefined;
  const kept = statements.filter((each) => assertion.kind !== 'identifier' || !each.startsWith('["identifier"'));
  return [...new Set([...kept, said])].sort();
}

const textsOf = (statements, variety, kinds = ['denotation']) =>
  statements
    .map((each) => JSON.parse(each))
    .flatMap(([kind, uid, text]) => (kinds.includes(kind) && uid === variety ? text : []));

function keepsRules({ approvers, varieties }) {
  return Object.entries(varieties).every(([uid, { permitsSynonymy, permitsAmbiguity, approvedCharacters }]) =>
    Object.values(approvers).every(({ meanings }) => {
      const texts = meanings.map((statements) => textsOf(statements, uid));
      const expressions = textsOf(meanings.flat(), uid, ['denotation', 'domain']);
      return (
        (permitsSynonymy || texts.every(({ length }) => length < 2)) &&
        (permitsAmbiguity || new Set(texts.flat()).size === texts.flat().length) &&
        (!approvedCharacters || expressions.every((text) => approvedCharacters.includes(text)))
      );
    }),
  );
}

export function translations({ approvers }, text) {
  const [from, to] = VARIETIES;
  const found = TEXTS.map((target) => {
    const attests = (statements) =>
      textsOf(statements, from).includes(text) && textsOf(statements, to).includes(target);
    const labels = APPROVERS.filter((label) => approvers[label].meanings.some(attests));
    const score = labels.reduce((sum, label) => sum + approvers[label].quality, 0);
    return { text: target, variety: to, score, approvers: labels };
  });
  return found.filter((each) => each.approvers.length > 0).sort((one, other) => other.score - one.score);
}
