import { isVowel } from '../engine/index.js';

export function sharedEnding(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[a.length - 1 - length] === b[b.length - 1 - length]) length++;
  return length;
}

export function sharedBeginning(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

export function reversed(word: string): string {
  return Array.from(word).reverse().join('');
}

/** A word's vowels and marks in their places, with all consonants alike. Words of one pattern have one shape. */
export function shapeOf(word: string): string {
  return word.replace(/\p{L}/gu, (letter) => (isVowel(letter) ? letter : 'C'));
}
