import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import model from 'wink-eng-lite-web-model';
import winkNlp from 'wink-nlp';
import { collect, groupBy } from '#core';
import { conlluComment, writeConllu, type ConlluSentence } from '#formats';
import { compileDictionary, englishWords } from '../../libs/corpus/src/dictionary/index.js';
import { compileEncoder, type Encoder } from '../../libs/corpus/src/encoding/index.js';
import { englishStatements } from '../../libs/corpus/src/english.js';
import { readTreebank, wordsIn } from '../../libs/corpus/src/tagging/treebank.js';
import { sharedData } from '../dictionaries.js';
import { medians, rateRatio, timed, type Effort, type Figure } from '../figures.js';
import { withFolder, withStore } from '../store.js';

interface Tagged {
  form: string;
  upos: string;
}

/** What an encoder does too: sentences, numbers and dates, and word classes. */
const PEER_PIPE = ['sbd', 'ner', 'pos'];

export async function tagging({ rounds }: Effort): Promise<Figure[]> {
  const trainingFile = sharedData('ud/en_ewt-ud-train.conllu.gz');
  const [training, dev] = [await read(trainingFile), await read(sharedData('ud/en_ewt-ud-dev.conllu'))];
  const { shipped, trained, seconds } = await throughProduct(dev, trainingFile);
  const gold = dev.flatMap(wordsIn);
  const byForm = groupBy(training.flatMap(wordsIn), ({ form }) => form);
  const isAmbiguous = ({ form }: Tagged) => byForm.get(form)?.some(({ upos }, _, [first]) => upos !== first?.upos);
  const score = (tagged: typeof gold, field: 'upos' | 'lemma', only: typeof isAmbiguous = () => true) =>
    percentOf(gold.flatMap((word, at) => (only(word) ? [tagged[at]?.[field] === word[field]] : [])));

  const newEncoder = await encoders();
  const [encoder, peer] = [newEncoder(), newPeer()];
  const ours = (text: string) => tokensOf(encoder, text);
  const theirs = (text: string) => {
    const { forms, classes } = peer(text);
    return forms.map((form, at) => ({ form, upos: classes[at] ?? '' }));
  };
  const written = (sentence: ConlluSentence) => conlluComment(sentence, 'text') ?? '';
  const spaced = (sentence: ConlluSentence) =>
    wordsIn(sentence)
      .map(({ form }) => form)
      .join(' ');
  const raw = percentOf(align(dev, written, ours).map(Boolean));
  const peerRaw = percentOf(align(dev, written, theirs).map(Boolean));
  // wink-nlp takes no tokens. It gets them with spaces between, and both are scored on those that it keeps whole.
  const peerVerdicts = align(dev, spaced, theirs);
  const kept = new Set<Tagged>(gold.filter((_, at) => peerVerdicts[at] !== undefined));
  const peerKept = percentOf(peerVerdicts.filter((verdict) => verdict !== undefined));

  return [
    share('Word classes of EWT dev as shipped, gold tokens', score(shipped, 'upos'), 90),
    lead(
      'The same, on the tokens that wink-nlp keeps whole',
      score(shipped, 'upos', (word) => kept.has(word)),
      peerKept,
    ),
    lead('The same from raw text, a miscut token counting as wrong', raw, peerRaw),
    share('Lemmas as shipped', score(shipped, 'lemma')),
    share(`Word classes after training (${seconds.toFixed(0)} s)`, score(trained, 'upos')),
    share('The same, on ambiguous forms', score(trained, 'upos', isAmbiguous), 94),
    share('Lemmas after training', score(trained, 'lemma'), 97),
    ...(await speed(newEncoder, training.map(written).join('\n\n'), training.flatMap(wordsIn).length, rounds)),
  ];
}

/** The store is never sent the answers. */
function throughProduct(dev: ConlluSentence[], trainingFile: string) {
  return withFolder(async (folder) => {
    const [questions, answers] = [join(folder, 'questions.conllu'), join(folder, 'answers.conllu')];
    const bare = dev.map((sentence) => ({ tokens: wordsIn(sentence).map(({ id, form }) => ({ id, form })) }));
    await writeFile(questions, await collect(writeConllu(bare)));
    const { result } = await withStore(async (store) => {
      const tag = async () => {
        await store.run('text', 'tag', questions, '-o', answers);
        return (await read(answers)).flatMap(wordsIn);
      };
      await store.run('text', 'setup');
      const shipped = await tag();
      const { seconds } = await timed(() => store.run('text', 'train', trainingFile));
      return { shipped, seconds, trained: await tag() };
    });
    return result;
  });
}

/** Each round starts from a dictionary, an encoder and a peer that have seen no text. */
async function speed(newEncoder: () => Encoder, text: string, words: number, rounds: number): Promise<Figure[]> {
  const rate = async (work: () => unknown) => words / (await timed(() => Promise.resolve(work()))).seconds;
  const rates = await medians(rounds, async () => {
    const [encoder, peer] = [newEncoder(), newPeer()];
    return {
      first: await rate(() => encoder.encode(text)),
      peerFirst: await rate(() => peer(text)),
      again: await rate(() => encoder.encode(text)),
      peerAgain: await rate(() => peer(text)),
    };
  });
  return [
    rateRatio('Words encoded, each spelling new at first', rates.first, 'wink-nlp', rates.peerFirst, 1),
    rateRatio('Words encoded, the spellings seen before', rates.again, 'wink-nlp', rates.peerAgain, 1),
  ];
}

async function encoders(): Promise<() => Encoder> {
  const [words, statements] = [await englishWords(), await englishStatements()];
  return () => compileEncoder(compileDictionary(words, statements).dictionary, statements).encoder;
}

function newPeer() {
  const nlp = winkNlp(model, PEER_PIPE);
  return (text: string) => {
    const tokens = nlp.readDoc(text).tokens();
    const column = (property: unknown) => tokens.out(property as Parameters<typeof tokens.out>[0]) as string[];
    // eslint-disable-next-line @typescript-eslint/unbound-method -- wink-nlp names a column by its function.
    return { forms: tokens.out(), classes: column(nlp.its.pos), lemmas: column(nlp.its.lemma) };
  };
}

function tokensOf(encoder: Encoder, text: string): Tagged[] {
  const tokens = encoder.encode(text).flatMap(({ units }) => units.flatMap((unit) => unit.parts ?? [unit]));
  return tokens.map(({ text: form, reading }) => ({ form, upos: reading.wordClass }));
}

/** For each gold word, whether the token at the same offsets has its class. Undefined if there is no such token. */
function align(dev: ConlluSentence[], textOf: (sentence: ConlluSentence) => string, tag: (text: string) => Tagged[]) {
  return dev.flatMap((sentence) => {
    const text = textOf(sentence);
    const found = new Map(locate(text, tag(text)));
    return locate(text, wordsIn(sentence)).map(([span, upos]) =>
      found.has(span) ? found.get(span) === upos : undefined,
    );
  });
}

function locate(text: string, tokens: Tagged[]): [span: string, upos: string][] {
  let end = 0;
  return tokens.map(({ form, upos }) => {
    const start = text.indexOf(form, end);
    if (start >= 0) end = start + form.length;
    return [`${start} ${form}`, upos];
  });
}

async function read(path: string): Promise<ConlluSentence[]> {
  const { sentences, problems } = await readTreebank({ path, name: basename(path) });
  assert.deepEqual(problems, []);
  return sentences;
}

function percentOf(verdicts: boolean[]): number {
  return (100 * verdicts.filter(Boolean).length) / verdicts.length;
}

function share(work: string, value: number, atLeast?: number): Figure {
  return { work, measured: `${value.toFixed(1)}%`, baseline: '', value, atLeast };
}

function lead(work: string, ours: number, theirs: number): Figure {
  return { ...share(work, ours), baseline: `wink-nlp: ${theirs.toFixed(1)}%`, value: ours - theirs, above: 0 };
}
