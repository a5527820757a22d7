import { address } from '../ui/Link';

export const textAddress = (name: string) => `/texts/${encodeURIComponent(name)}`;

/** A text's analysis from one of its sentences on. */
export const sentenceAddress = (name: string, from: number) => address(textAddress(name), { from });

export const rulesAddress = (variety: string, query: { find?: string } = {}) =>
  address('/rules', { variety, ...query });
