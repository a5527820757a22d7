import type { VarietyUid } from '#core';

/** The names by which commits say what they changed, and decisions what they relied on. They are stored for ever. */
export const scope = {
  user: (alias: string) => `user:${alias}`,
  language: (code: string) => `language:${code}`,
  /** An approver's record and editors. */
  approver: (label: string) => `approver:${label}`,
  /** Anything that an approver asserts. */
  assertions: (label: string) => `assertions:${label}`,
  meaning: (id: number) => `meaning:${id}`,
  /** Any of an approver's meanings, by a change that does not list them. */
  meanings: (label: string) => `meanings:${label}`,
  proposal: (id: number) => `proposal:${id}`,
  /** Any proposal to an approver. */
  proposals: (label: string) => `proposals:${label}`,
  /** A variety's record, characters and editors. */
  variety: (uid: VarietyUid) => `variety:${uid}`,
  /** The documents of a variety, such as its inflection models. */
  grammar: (uid: VarietyUid) => `grammar:${uid}`,
  grammarProposals: (uid: VarietyUid) => `grammar-proposals:${uid}`,
  /** Anything that any approver asserts in a variety. */
  usage: (uid: VarietyUid) => `usage:${uid}`,
  /** Any approver's statements about a variety. */
  statements: (uid: VarietyUid) => `statements:${uid}`,
  /** Any text in a variety. */
  corpus: (uid: VarietyUid) => `corpus:${uid}`,
  text: (name: string) => `text:${name}`,
  profile: (name: string) => `profile:${name}`,
};
