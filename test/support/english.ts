import { denotationOf, shippedWords } from '../../libs/corpus/src/dictionary/index.js';
import { englishStatements } from '../../libs/corpus/src/english.js';

/** `NOUN physicist HUMAN`: a class, a lemma with `_` for its spaces, and any features. */
function wordIn(line) {
  const [wordClass, text, ...features] = line.split(' ');
  return { text: text.replaceAll('_', ' '), wordClass, features, frequency: 10 };
}

/** The shipped words and rules without WordNet, as the approvers `words` and `rules`, and a few more words. */
export async function setUpEnglish(store, more = []) {
  const words = [...(await shippedWords()), ...more.map((word) => (typeof word === 'string' ? wordIn(word) : word))];
  await store.import(
    'words',
    words.map((word) => ({ denotations: [denotationOf(word, 'eng-000')] })),
  );
  const file = (await englishStatements()).map(({ kind, name, text }) => `${kind} ${name}: ${text}`).join('\n');
  await store.send('POST', 'varieties/eng-000/statements', { file });
}

export function addText(store, name, file, query = {}) {
  return store.send('PUT', `texts/${encodeURIComponent(name)}`, { file, query });
}
