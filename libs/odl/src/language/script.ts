import type { Position } from '#core';

/** The value of an attribute that does not apply. Every attribute may have it, and no enumeration lists it. */
export const UNDEFINED = 'undefined';

/** The features of one word: a value for each attribute that applies to it. */
export type Bundle = Record<string, string>;

/** An enumeration. */
export interface Attribute {
  name: string;
  values: string[];
}

/** With all that it inherits. An attribute that it does not list is undefined. */
export interface OdlClass {
  name: string;
  parents: string[];
  /** What each attribute may be, in the order of the enumerations. The first value is the default. */
  allows: { attribute: string; values: string[] }[];
}

/** As a template it gives one bundle, with defaults; as a pattern it leaves the other attributes open. */
export interface Label {
  name: string;
  class: string;
  values: Bundle;
}

/** `if (Number == plural) { !Gender }`. It overrides what a class allows. */
export interface Rule extends Position {
  text: string;
  attribute: string;
  value: string;
  removes: string[];
}

/** `tag PL { Number = plural }`, or `tag V IMP on Verb { … }`: what a set of tags says of a form that has them all. */
export interface TagMapping extends Position {
  /** As `spelledTag` gives them. */
  tags: string[];
  class?: string;
  values: Bundle;
}

/** An ODL script with every name resolved. It is plain data, and the same on the server and in the browser. */
export interface Script {
  attributes: Attribute[];
  classes: OdlClass[];
  labels: Label[];
  rules: Rule[];
  tags: TagMapping[];
}
