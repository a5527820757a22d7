import { isDeepStrictEqual } from 'node:util';
import { counted, Refusal, warning, type Problem } from '#core';
import { MAX_APPEND_BYTES } from '#event-log';
import { findDocument, type Delivery, type Recording } from '#lexicon';
import { codeDictionary } from '../codes/index.js';
import { ENGLISH } from '../knowledge/english-sources.js';
import type { Language } from '../knowledge/languages.js';
import { passageDocuments, textDocuments } from './kinds.js';
import { packSentences } from './passages.js';
import { passageKey, type Passage, type Text } from './text.js';

/** Leaves room for what an event says besides. */
const PASSAGE_BYTES = MAX_APPEND_BYTES - 4096;

type Source = Pick<Text, 'name' | 'encoding' | 'byteOrderMark' | 'sha256'>;

/** Encodes a text's stretches. A passage whose encoding stays the same keeps the revision that first gave it. */
export async function stageText(
  recording: Recording,
  language: Language,
  source: Source,
  stretches: string[],
  { dryRun, propose }: Delivery,
): Promise<void> {
  const { draft, documents, report, onProgress } = recording;
  const { variety, dictionary, encoder, revision } = language;
  const [approver, { name }] = [recording.approver.label, source];
  const present = (await findDocument(draft, textDocuments, approver, name))?.content;
  const text: Text = {
    ...source,
    variety,
    passages: 0,
    sentences: 0,
    units: 0,
    dictionary: present?.dictionary ?? revision,
  };
  let start = 0;
  for (const original of stretches) {
    draft.audit.signal?.throwIfAborted();
    onProgress?.({ phase: 'encoding', done: text.passages, total: stretches.length });
    const [number, sentences] = [++text.passages, encoder.encode(original)];
    const place = { text: name, variety, number, start, firstSentence: text.sentences + 1 };
    const passage: Passage = { ...place, original, dictionary: revision, ...packSentences(dictionary, sentences) };
    requireFit(passage);
    const before =
      present && (await findDocument(draft, passageDocuments, approver, passageKey(name, number)))?.content;
    if (!before || !isDeepStrictEqual({ ...before, dictionary: revision }, passage)) {
      await documents.assert(passageDocuments, approver, [{ content: passage }]);
      text.dictionary = revision;
    }
    start += original.length;
    text.sentences += sentences.length;
    text.units += sentences.reduce((sum, { units }) => sum + units.length, 0);
  }
  for (let number = text.passages + 1; number <= (present?.passages ?? 0); number++) {
    await documents.retract(passageDocuments, approver, passageKey(name, number));
  }
  await documents.assert(textDocuments, approver, [{ content: text }]);
  report.add(lacksOf(language));
  if (!dryRun && !propose) report.add(await codeDictionary(draft, language));
}

function requireFit(passage: Passage): void {
  if (Buffer.byteLength(JSON.stringify(passage)) <= PASSAGE_BYTES) return;
  const message = `The encoding of the text after ${counted(passage.start, 'character')} is too large to record.`;
  throw new Refusal('too-large', 'passage-too-large', `${message} Break it up with empty lines.`);
}

function lacksOf({ variety, statements, words }: Language): Problem[] {
  if (variety === ENGLISH && statements.length === 0) {
    const message = 'English is not set up, so most words are unknown. Run "text setup", and then "text encode --all".';
    return [warning('english-not-set-up', message)];
  }
  const message = `The lexicon has no words of ${variety}. Import some, and then run "text encode --all".`;
  return words === 0 ? [warning('no-words', message)] : [];
}
