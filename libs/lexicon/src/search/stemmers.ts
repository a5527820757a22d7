import type { VarietyUid } from '#core';
import type { Sql } from '#database';
import { languageOf } from '#registry';

/** The languages of PostgreSQL's text search configurations. Which of them a server has depends on its version. */
const LANGUAGES = {
  arabic: ['ara', 'arb'],
  armenian: ['hye'],
  basque: ['eus'],
  catalan: ['cat'],
  danish: ['dan'],
  dutch: ['nld'],
  english: ['eng'],
  estonian: ['est', 'ekk'],
  finnish: ['fin'],
  french: ['fra'],
  german: ['deu'],
  greek: ['ell'],
  hindi: ['hin'],
  hungarian: ['hun'],
  indonesian: ['ind'],
  irish: ['gle'],
  italian: ['ita'],
  lithuanian: ['lit'],
  nepali: ['nep', 'npi'],
  norwegian: ['nor', 'nob', 'nno'],
  portuguese: ['por'],
  romanian: ['ron'],
  russian: ['rus'],
  serbian: ['srp'],
  spanish: ['spa'],
  swedish: ['swe'],
  tamil: ['tam'],
  turkish: ['tur'],
  yiddish: ['yid', 'ydd'],
};

const STEMMERS = Object.entries(LANGUAGES).flatMap(([stemmer, languages]) =>
  languages.map((language) => ({ language, stemmer })),
);

export interface Stem {
  word: string;
  language: string;
  /** A text search configuration. */
  stemmer: string;
  stem: string;
}

const STEMS = `
  select word, language, stemmer, unnest(tsvector_to_array(to_tsvector(c.oid::regconfig, word))) as stem
  from json_to_recordset($1) as s (language text, stemmer text)
  join pg_ts_config c on c.cfgname = stemmer and c.cfgnamespace = 'pg_catalog'::regnamespace, unnest($2::text[]) word
  where language in (select left(uid, 3) from varieties)`;

/** The stems of words in one variety's language, or in all that the store has. A stop word has none. */
export function stemsOf(sql: Sql, words: string[], variety?: VarietyUid): Promise<Stem[]> {
  const stemmers = STEMMERS.filter(({ language }) => variety === undefined || language === languageOf(variety));
  return sql.rows<Stem>(STEMS, [JSON.stringify(stemmers), words]);
}
