/**
 * Within what PyDelphin reads: the type first, and comments only after columns. TSQL joins on keys of the same name, so
 * a definition's variety and a domain's expression have names of their own, or they would have to be the denotation's.
 */
export const LEXICON_RELATIONS = `approver:
  approver-id :integer :primary
  approver-label :string
  approver-title :string
  approver-author :string
  approver-publisher :string
  approver-year :integer
  approver-url :string
  approver-license :string
  approver-rights :string
  approver-registered :date # in UTC

variety:
  variety-uid :string :primary
  variety-label :string

expression:
  expression-id :integer :primary
  variety-uid :string :foreign(variety)
  expression-text :string

meaning:
  meaning-id :integer :primary
  approver-id :integer :foreign(approver)

identifier:
  identifier-id :integer :primary
  meaning-id :integer :foreign(meaning)
  identifier-text :string

denotation:
  denotation-id :integer :primary
  meaning-id :integer :foreign(meaning)
  expression-id :integer :foreign(expression)

word-class:
  word-class-id :integer :primary
  denotation-id :integer :foreign(denotation)
  word-class-code :string

metadatum:
  metadatum-id :integer :primary
  denotation-id :integer :foreign(denotation)
  metadatum-variable :string
  metadatum-value :string

definition:
  definition-id :integer :primary
  meaning-id :integer :foreign(meaning)
  definition-variety :string :foreign(variety.variety-uid)
  definition-text :string

domain:
  domain-id :integer :primary
  meaning-id :integer :foreign(meaning)
  domain-expression :integer :foreign(expression.expression-id)

`;
