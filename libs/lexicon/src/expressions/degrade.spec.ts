import fc from 'fast-check';
import { degrade } from './degrade.js';

it.each([
  ['!@#!@#&(*&*(BLÁH!@#*@!#@*(', 'blah'],
  ['English', 'english'],
  ['русский', 'русскии'],
  ['українська', 'украінська'],
  ['Straße', 'strasse'],
  ['STRAẞE', 'strasse'],
  ['B-52', 'b52'],
  ['060', '060'],
  ['we₁', 'we1'],
  ['İstanbul', 'istanbul'],
  ['ırmak', 'irmak'],
  ['ガード', 'カト'],
  ['한국', '\u1112\u1161\u11AB\u1100\u116E\u11A8'],
  ['ʔʰa', 'ʔha'],
  ['ø', 'ø'],
  ['ΟΔΟΣ', 'οδοσ'],
  ['οδός', 'οδος'],
  ['น้ำ', 'นา'],
  ['?!', ''],
  ['', ''],
])('degrades %s to %s', (text, degraded) => expect(degrade(text)).toBe(degraded));

it.each([
  ['Devanagari ri is the vocalic r', 'प्रि', 'पृ'],
  ['a long ri is not', 'प्री', 'परि'],
  ['nor is Devanagari ru', 'प्रु', 'परु'],
  ['but Gujarati ru is', 'પ્રુ', 'પૃ'],
  ['the virama goes', 'प्लि', 'पलि'],
  ['a bare nasal is the anusvara', 'ओ३म्', 'ओ३ं'],
  ['a nasal before a vowel sign stays', 'पानी', 'पनि'],
  ['a run of nasals is one', 'कंमन', 'कं'],
  ['Gurmukhi has no vocalic r', 'ਪ੍ਰ', 'ਪਰ'],
  ['Gurmukhi keeps the addak', 'ਅਦੱਕ', 'ਅਦੱਕ'],
  ['Bengali khanda ta is ta', 'ৎ', 'ত'],
  ['Bengali o and au are one', 'কো কৌ', 'ক\u09CBক\u09CB'],
  ['Oriya wa is ba', 'ୱ', 'ବ'],
  ['Tamil keeps its nasals', 'மரம்', 'மரம'],
  ['Tamil sibilants are one', 'சஶஷஸ', 'ஜஜஜஜ'],
  ['Tamil long a is short', 'ஆடு', 'அடு'],
  ['Telugu long o is short', 'కోడి', 'కొడి'],
  ['Kannada aspirates are plain', 'ಭಾಷೆ', 'ಬಸೆ'],
  ['Malayalam long u is short', 'പൂച്ച', 'പുചച'],
  ['other scripts beside them degrade as ever', 'Café 2 की', 'cafe2कि'],
  ['Bengali takes precedence over Devanagari', 'की কী', 'कকি'],
])('%s: %s', (_, text, degraded) => expect(degrade(text)).toBe(degraded));

it('treats ASCII alike whether or not other characters stand beside it', () => {
  const agrees = (text) => degrade(`${text}…`) === degrade(text);
  fc.assert(fc.property(fc.string({ unit: 'binary-ascii' }), agrees), { seed: 1 });
});

it('does not depend on the normalization form', () => {
  const agrees = (text) => degrade(text.normalize('NFC')) === degrade(text.normalize('NFD'));
  fc.assert(fc.property(fc.string({ unit: 'grapheme' }), agrees), { seed: 1 });
});
