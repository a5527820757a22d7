import { schemaComparer } from '../support/contracts-schemas.js';

const pair = (noun, asserted, retracted) => ({ [`${noun}Asserted`]: asserted, [`${noun}Retracted`]: retracted });

/** What each type of event means. */
export const MEANINGS = {
  Committed: 'A changeset becomes the next revision. This is the only event of the stream `ledger`.',

  UserEnrolled: 'A user is enrolled under an alias, which never changes.',
  UserChanged: 'Some fields of a user’s record get new values.',
  LanguageCodeAdded: 'A language code is added to those of ISO 639.',
  VarietyAdded: 'A variety is registered under its UID.',
  VarietyChanged: 'Some fields of a variety’s record get new values.',
  ApproverRegistered: 'An approver is registered under a label, which never changes.',
  ApproverChanged: 'Some fields of an approver’s record get new values.',
  EditorPermitted: 'A user becomes an editor of an approver or of a variety.',
  EditorRevoked: 'A user ceases to be an editor of an approver or of a variety.',

  ...pair(
    'Meaning',
    'An approver has a meaning: `#N` is a new one, made by event N of this changeset, from 0.',
    'An approver no longer has a meaning.',
  ),
  ...pair('Identifier', 'A meaning gets its approver’s own identifier.', 'A meaning loses its identifier.'),
  ...pair('Denotation', 'An expression has a meaning.', 'An expression no longer has a meaning.'),
  ...pair('WordClass', 'A denotation has a word class.', 'A denotation loses a word class.'),
  ...pair('Metadatum', 'A denotation has a value for a variable.', 'A denotation loses a value of a variable.'),
  ...pair('Definition', 'A meaning has a definition in a variety.', 'A meaning loses a definition.'),
  ...pair('Domain', 'A meaning belongs to the domain that an expression names.', 'A meaning leaves a domain.'),

  ProposalOpened:
    'A changeset is proposed to the editors of an approver or variety. This revision is the proposal’s ID.',
  ProposalCommented: 'The author or an editor comments on a proposal.',
  ProposalAccepted: 'An editor accepts a proposal. Its changes are in the same changeset.',
  ProposalRejected: 'An editor rejects a proposal.',
  ProposalWithdrawn: 'The author withdraws a proposal.',

  ...pair(
    'ModelType',
    'A variety’s model type, with its inflections, is added or replaced.',
    'A model type is removed.',
  ),
  ...pair(
    'Model',
    'A variety’s inflection model, with its exponent’s forms, is added or replaced.',
    'An inflection model is removed.',
  ),
  ...pair('Lexeme', 'An approver’s lexeme, with its models, is added or replaced.', 'A lexeme is removed.'),
  ...pair(
    'Abbreviation',
    'An abbreviation of an approver’s definitions is added or replaced.',
    'An abbreviation is removed.',
  ),
  ...pair(
    'Picture',
    'A picture, with its tags, is added or replaced. Its bytes are kept under their hash.',
    'A picture is removed. Its bytes stay.',
  ),
  ...pair('OdlScript', 'A variety’s ODL script is set or replaced.', 'A variety no longer has an ODL script.'),
  ...pair(
    'Profile',
    'A TSDB profile is added or replaced: its schema, and what it takes to give its files back.',
    'A TSDB profile is removed.',
  ),
  ...pair('ProfileRow', 'A row of a profile’s table is added or replaced.', 'A row of a profile’s table is removed.'),
  ...pair(
    'Statement',
    'An approver’s rule about the texts of a variety is added or replaced.',
    'Such a rule is removed.',
  ),
  ...pair('Text', 'A text is added, replaced or encoded again. Its words are in its passages.', 'A text is removed.'),
  ...pair(
    'Passage',
    'A stretch of a text, as written and as encoded, is added or replaced.',
    'A stretch of a text is removed.',
  ),

  RootsCoded: 'Roots get the codes that count up from `first`, for ever.',
  PhrasesCoded: 'Phrases get the negative codes that count down from `first`, for ever.',
  UnitsListed:
    'Lexical units enter the dictionary: id, descr, lemma, spelling, root, class, form, prefix, ending, feature.',
  UnitsUnlisted: 'Lexical units leave the dictionary, and keep their codes: id, descr, lemma, spelling.',
  DictionaryCoded: 'A variety’s lexical units are brought up to its dictionary as of a revision.',
};

/** Within a version, stored events must still be readable, and their consumers must get what they got. */
export function eventBreaks(promised, present) {
  return Object.entries(promised).flatMap(([type, { version, fields }]) => {
    const now = present[type];
    if (!now) return `${type} is gone, though logs hold it for ever`;
    if (now.version < version) return `${type} has lost the upcaster to version ${version}`;
    if (now.version > version) return [];
    const breaks = ['input', 'output'].flatMap((way) =>
      schemaComparer(fields, now.fields, way)(fields, now.fields, type),
    );
    return [...new Set(breaks)].map((what) => `${what}: add an upcaster, which makes version ${version + 1}`);
  });
}
