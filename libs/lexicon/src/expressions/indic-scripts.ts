/**
 * How PanLex degrades one Indic script. Unicode lays their blocks out alike, so a character is written here as its
 * hexadecimal offset from the start of the block. `3E-4C` is a range, and `47+3E` a sequence.
 */
export interface IndicScript {
  start: number;
  /** Spellings of the vocalic r with a virama, which become its vowel sign. */
  vocalicR?: string;
  /** A nasal becomes the anusvara unless one of the vowel signs follows. */
  nasals?: { letters: string; vowelSigns: string };
  /** Each is `from,from>to`. */
  merges: string;
  marksKept: string;
}

const RI = '4D+30+3F';
const RI_AND_RU = `${RI},4D+30+41`;
const NASALS = '19,1E,23,28,2E';
const VOWEL_SIGNS = '3E-4C,62,63';
const NORTHERN_MARKS = '02,3F,41,43,47,4B,62';

const EASTERN = {
  vocalicR: RI_AND_RU,
  nasals: { letters: `${NASALS},29`, vowelSigns: `${VOWEL_SIGNS},56,57` },
  // NFKD has split the signs for o and au in two.
  merges: `01>02 06>05 08>07 0A>09 60>0B 61>0C 10>0F 14>13 36,37>38 40>3F 42>41 44>43 47+3E,47+57,57>4B 63>62`,
  marksKept: NORTHERN_MARKS,
};

const SOUTHERN = {
  vocalicR: RI_AND_RU,
  nasals: { letters: NASALS, vowelSigns: VOWEL_SIGNS },
  merges: `06>05 08>07 0A>09 60>0B 61>0C 0F>0E 13>12 16>15 18>17 1B>1A 1D>1C 20>1F 22>21 25>24 27>26 2B>2A 2D>2C
           31>30 36,37>38 40>3F 42>41 44>43 47>46 4B>4A 63>62`,
  marksKept: '02,3F,41,43,46,48,4A,4C,62',
};

/**
 * In order of precedence, for a text in several scripts. PanLex's own function misses Tamil 06>05 and Telugu 4B>4A, by
 * writing them with a character of another block; here they work as it meant them to.
 */
export const INDIC_SCRIPTS: Record<string, IndicScript> = {
  bengali: { ...EASTERN, start: 0x0980, merges: `${EASTERN.merges} 4E>24 70,71>30 48>47` },
  gurmukhi: {
    start: 0x0a00,
    nasals: { letters: `${NASALS},29`, vowelSigns: '3E-4C' },
    merges: '01,70>02 06>05 08>07 0A>09 10>0F 14>13 40>3F 42>41 48>47 4C>4B',
    marksKept: '02,3F,41,47,4B,71',
  },
  gujarati: {
    start: 0x0a80,
    vocalicR: RI_AND_RU,
    nasals: { letters: NASALS, vowelSigns: VOWEL_SIGNS },
    merges: '06>05 08>07 0A>09 60>0B 61>0C 0D,10>0F 11,14>13 36,37>38 40>3F 42>41 44>43 45,48>47 49,4C>4B 63>62',
    marksKept: NORTHERN_MARKS,
  },
  oriya: { ...EASTERN, start: 0x0b00, merges: `${EASTERN.merges} 35,71>2C 5F>2F` },
  tamil: {
    start: 0x0b80,
    merges: '06>05 08>07 0A>09 0F>0E 13>12 39>15 1A,36-38>1C 40>3F 42>41 47>46',
    marksKept: '3F,41,46,48,4A,4C,57',
  },
  telugu: { ...SOUTHERN, start: 0x0c00, merges: `${SOUTHERN.merges} 01>02 58>1A 59>1C` },
  kannada: { ...SOUTHERN, start: 0x0c80, merges: `${SOUTHERN.merges} 5E>33` },
  malayalam: { ...SOUTHERN, start: 0x0d00, merges: `${SOUTHERN.merges} 01>02 58>1A 59>1C` },
  devanagari: {
    start: 0x0900,
    vocalicR: RI,
    nasals: { letters: `${NASALS},29`, vowelSigns: `${VOWEL_SIGNS},4E,4F,55-57` },
    merges: `00,01>02 04,06,72>05 08>07 0A,76,77>09 60>0B 61>0C 0D,0E,10>0F 11,12,14,73-75>13 7B>17 79,7C>1C 7E>21
             7A>2F 7F>2C 36,37>38 40>3F 42,56,57>41 44>43 45,46,48,55>47 49,4A,4C,4F>4B 63>62`,
    marksKept: NORTHERN_MARKS,
  },
};
