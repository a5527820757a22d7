import { didYouMean, type Token } from '#core';
import { findName, type Diagnosis } from './names.js';
import { UNDEFINED, type Attribute, type Bundle } from './script.js';
import type { Assignment, Declarations } from './syntax.js';

/** A script's enumerations, against which its assignments are read. */
export class Attributes {
  readonly all: Attribute[];

  constructor(
    { enums, classes }: Declarations,
    private readonly diagnosis: Diagnosis,
  ) {
    this.all = diagnosis
      .distinct(enums, ({ name }) => name, 'enumeration')
      .map(({ name, values }) => ({ name: name.text, values: this.declared(name, values) }));
    this.addImplicit(classes.flatMap(({ body }) => body));
  }

  named(token: Token): Attribute | undefined {
    const name = this.diagnosis.require(token, 'attribute', this.names());
    return this.all.find((attribute) => attribute.name === name);
  }

  valueOf({ name, values }: Attribute, token: Token): string | undefined {
    return this.diagnosis.value(token, name, [...values, UNDEFINED]);
  }

  /** What a class's body allows, by attribute. */
  choices(body: Assignment[]): Map<string, { values: string[]; at: Token }> {
    const choices = new Map<string, { values: string[]; at: Token }>();
    for (const { attribute: at, values: tokens } of body) {
      const attribute = this.named(at);
      if (!attribute) continue;
      const values = tokens.flatMap((one) =>
        one.text === '*' ? attribute.values : (this.valueOf(attribute, one) ?? []),
      );
      if (choices.has(attribute.name)) {
        this.diagnosis.error('odl-duplicate', `${attribute.name} is assigned twice. Join its values with "|".`, at);
      } else if (values.length > 0) choices.set(attribute.name, { values: [...new Set(values)], at });
    }
    return choices;
  }

  /** The body of a label or a tag, which gives each attribute one value. */
  fixed(body: Assignment[]): Bundle {
    const entries = [...this.choices(body)].map(([name, { values, at }]): [string, string] => {
      const message = `Only a class can offer a choice. Give ${name} one value, or leave it out.`;
      if (values.length > 1) this.diagnosis.error('odl-not-fixed', message, at);
      return [name, values[0] ?? UNDEFINED];
    });
    return Object.fromEntries(entries);
  }

  private names(): string[] {
    return this.all.map(({ name }) => name);
  }

  private declared(name: Token, values: Token[]): string[] {
    if (name.text in Object.prototype) {
      this.diagnosis.error('odl-reserved', `An enumeration cannot be called ${name.text}. Rename it.`, name);
    }
    return this.diagnosis
      .distinct(values, (value) => value, 'value')
      .flatMap((value) => {
        if (value.text !== UNDEFINED) return value.text;
        this.diagnosis.error('odl-reserved', `Every attribute has the value ${UNDEFINED}. Remove it here.`, value);
        return [];
      });
  }

  /** An attribute that classes use without declaring it has the values that they give it. */
  private addImplicit(assignments: Assignment[]): void {
    const declared = this.names();
    const implicit = new Map<string, { at: Token; values: Token[] }>();
    for (const { attribute, values } of assignments) {
      if (findName(attribute.text, declared) !== undefined) continue;
      const found = implicit.get(attribute.text.toLowerCase()) ?? { at: attribute, values: [] };
      implicit.set(attribute.text.toLowerCase(), found);
      const isNew = ({ text }: Token) => !['*', UNDEFINED].includes(text) && !found.values.some((v) => v.text === text);
      for (const value of values) if (isNew(value)) found.values.push(value);
    }
    for (const { at, values: tokens } of implicit.values()) {
      if (tokens.length === 0) continue;
      const values = this.declared(at, tokens);
      const advice = didYouMean(at.text, declared) || ` Declare it: enum ${at.text} { ${values.join(', ')} }`;
      this.diagnosis.guess('odl-implicit-enum', `${at.text} is not declared.${advice}`, at);
      this.all.push({ name: at.text, values });
    }
  }
}
