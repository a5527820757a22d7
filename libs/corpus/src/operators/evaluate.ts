import { counted, didYouMean, placeAt, problem, quoted, Refusal, type Position } from '#core';
import { baseFormOf, descrOf, formWithCode, idOf, type Dictionary } from '../dictionary/index.js';
import { ATTRIBUTES } from './attributes.js';
import { INVALID_EXPRESSION, type Call, type Expression, type WordExpression } from './syntax.js';
import { fitsQualifier, isLexical, meaningsOf, order, partsOf, unitsIn, type Lexical, type Value } from './values.js';
import { concat, lexform, remove } from './word-building.js';

/** The code that the ledger has given a root, or the negative one of a phrase. */
export type RootCodes = (root: string) => Promise<number | undefined>;

type Unary = (unit: Lexical, dictionary: Dictionary) => Value | Value[] | undefined;

function part(kind: 'root' | 'prefix' | 'ending'): Unary {
  return (unit, dictionary) => {
    const text = partsOf(dictionary, unit)[kind];
    return text ? { kind, text } : undefined;
  };
}

const UNARY = new Map<string, Unary>([
  ['root', part('root')],
  ['prefix', part('prefix')],
  ['end', part('ending')],
  [
    'feat',
    (unit) =>
      unit.kind === 'word' && unit.feature
        ? { kind: 'feature', text: unit.feature }
        : unit.kind === 'feature'
          ? unit
          : undefined,
  ],
  ['length', ({ text }) => Array.from(text).length],
  ['form', (unit) => (unit.kind === 'word' ? unit.reading.form : undefined)],
  ['lemma', lemmaOf],
  ...Object.entries(ATTRIBUTES).map(([name, attribute]): [string, Unary] => [
    name,
    (unit) => {
      const form = unit.kind === 'word' ? formWithCode(unit.reading.formCode) : undefined;
      return form && attribute(form);
    },
  ]),
]);
const BINARY = ['lexform', 'concat', 'delete', 'equal', 'less_eq', 'gr_eq', 'is_a'];
const OPERATORS = [...UNARY.keys(), 'code', ...BINARY];

function lemmaOf(unit: Lexical, dictionary: Dictionary): Lexical[] {
  if (unit.kind !== 'word') return [];
  const { lemma, wordClass } = unit.reading;
  const forms = dictionary.unitsOf(lemma).filter((each) => each.wordClass === wordClass && each.text === lemma);
  const base = forms.filter(({ form }) => form === baseFormOf(wordClass));
  return forms.length > 0 ? unitsIn(base.length > 0 ? base : forms) : [{ ...unit, text: lemma }];
}

function refuse(message: string, at: Position): never {
  const problems = [problem(INVALID_EXPRESSION, message, placeAt(at))];
  throw new Refusal('invalid', INVALID_EXPRESSION, `Line ${at.line}, column ${at.column}: ${message}`, problems);
}

/** An expression has a value for each reading of its words, the likeliest first. With none it is null. */
export class Evaluation {
  /** The words in it that the dictionary lacks. */
  readonly unknown = new Set<string>();

  constructor(
    private readonly dictionary: Dictionary,
    private readonly rootCodes: RootCodes,
  ) {}

  async valuesOf(expression: Expression): Promise<Value[]> {
    if (expression.kind === 'null') return [];
    const values = expression.kind === 'word' ? this.word(expression) : await this.call(expression);
    const keyOf = (value: Value) =>
      JSON.stringify(isLexical(value) ? [value.text, partsOf(this.dictionary, value)] : value);
    return [...new Map(values.map((value) => [keyOf(value), value])).values()];
  }

  async codeOf(unit: Lexical): Promise<[id: number, descr: number] | undefined> {
    const { root, prefix, ending, form, feature } = partsOf(this.dictionary, unit);
    const { codes } = this.dictionary;
    const code = root ? await this.rootCodes(root) : 0;
    if (code === undefined) return undefined;
    return [code < 0 ? code : idOf(code, codes.prefix.get(prefix), codes.ending.get(ending)), descrOf(form, feature)];
  }

  private word(word: WordExpression): Lexical[] {
    let units = meaningsOf(this.dictionary, word.text);
    if (units.length === 0) this.unknown.add(word.text);
    for (const qualifier of units.length > 0 ? word.qualifiers : []) {
      units = units.filter((unit) => fitsQualifier(this.dictionary, unit, qualifier));
      if (units.length === 0)
        refuse(
          `${quoted(word.text)} has no reading that is ${quoted(qualifier)}. List its readings with --alternatives.`,
          word,
        );
    }
    return units;
  }

  private async call(call: Call): Promise<Value[]> {
    const { operator, operands } = call;
    const { dictionary } = this;
    if (!OPERATORS.includes(operator))
      refuse(`${quoted(operator)} is no operator.${didYouMean(operator, OPERATORS)}`, call);
    const arity = BINARY.includes(operator) ? 2 : 1;
    if (operands.length !== arity)
      refuse(`${operator} takes ${counted(arity, 'operand')}, not ${operands.length}.`, call);
    const [first = { kind: 'null' }, second = { kind: 'null' }] = operands;

    if (operator === 'equal') return [await this.equal(first, second)];
    if (operator === 'lexform') {
      const [form] = first.kind === 'word' ? [first.text] : await this.valuesOf(first);
      const units = await this.units(second, call);
      return typeof form === 'string' ? units.flatMap((unit) => lexform(dictionary, form, unit)) : [];
    }
    const [left, right] = [await this.units(first, call), await this.units(second, call)];
    const unary = UNARY.get(operator);
    if (unary) return left.flatMap((unit) => unary(unit, dictionary) ?? []);
    if (operator === 'code') {
      const codes = await Promise.all(left.map((unit) => this.codeOf(unit)));
      return codes.flatMap((code) => (code ? `(${code.join(',')})` : []));
    }
    if (operator === 'concat' || operator === 'delete') {
      const build = operator === 'concat' ? concat : remove;
      return left.flatMap((a) => right.flatMap((b) => build(dictionary, a, b)));
    }
    const [[a], [b]] = [left, right];
    if (!a || !b) return [false];
    if (operator !== 'is_a') return [order(dictionary, a, b) * (operator === 'less_eq' ? 1 : -1) <= 0];
    const [feature, general] = [a.kind === 'word' ? a.feature : a.text, right.find(({ kind }) => kind === 'feature')];
    return [!!feature && !!general && dictionary.isA(feature, general.text)];
  }

  private async units(operand: Expression, { operator }: Call): Promise<Lexical[]> {
    const values = await this.valuesOf(operand);
    if (operand.kind === 'call' && !values.every(isLexical))
      refuse(`${operator} takes a lexical unit, which ${operand.operator} does not give.`, operand);
    return values.filter(isLexical);
  }

  /** A bare word is equal to each of its readings, and to the name or the number that it spells. */
  private async equal(first: Expression, second: Expression): Promise<boolean> {
    const sideOf = async (side: Expression, other: Expression): Promise<Value[]> => {
      if (side.kind !== 'word') return (await this.valuesOf(side)).slice(0, 1);
      return other.kind === 'word'
        ? this.word(side)
        : [side.text, ...(side.qualifiers.length > 0 ? this.word(side) : meaningsOf(this.dictionary, side.text))];
    };
    const [left, right] = [await sideOf(first, second), await sideOf(second, first)];
    const same = (a: Value, b: Value) => {
      if (isLexical(a) || isLexical(b)) return isLexical(a) && isLexical(b) && order(this.dictionary, a, b) === 0;
      return String(a) === String(b);
    };
    return left.some((a) => right.some((b) => same(a, b)));
  }
}
