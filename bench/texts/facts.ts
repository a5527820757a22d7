import type { FactAnswers } from '#corpus';
import type { Effort, Figure } from '../figures.js';
import { withStore, type Store } from '../store.js';
import { isRight, readArticles, type Asked } from './redocred.js';

const WORK: [Asked, string, number][] = [
  ['birth_d', 'birth date', 85],
  ['birth_pl', 'birthplace', 75],
];

interface Outcome {
  asked: Asked;
  hasGold: boolean;
  verdict: 'right' | 'wrong' | 'silent';
}

/** Re-DocRED's articles are added as texts, and each is asked when and where its people were born. */
export async function facts({ scale }: Effort): Promise<Figure[]> {
  const all = await readArticles();
  const articles = all.slice(0, Math.ceil(all.length * scale));
  const { result: outcomes } = await withStore(async (store) => {
    await store.run('text', 'setup');
    const outcomes: Outcome[] = [];
    for (const [index, { text, people }] of articles.entries()) {
      if (people.length > 0) await call(store, `texts/article-${index}`, { method: 'PUT', body: text });
    }
    for (const [index, { people }] of articles.entries()) {
      for (const { name, gold } of people) {
        for (const [asked] of WORK) {
          const query = new URLSearchParams({ text: `article-${index}`, author: name, retrieve: asked, limit: '1' });
          const value = ((await call(store, `facts/birth?${query.toString()}`)) as FactAnswers).items[0]?.value;
          const verdict = value ? (isRight(asked, value, gold[asked]) ? 'right' : 'wrong') : 'silent';
          outcomes.push({ asked, hasGold: gold[asked].length > 0, verdict });
        }
      }
    }
    return outcomes;
  });

  return WORK.flatMap(([asked, what, atLeast]) => {
    const own = outcomes.filter((outcome) => outcome.asked === asked);
    const [known, others] = [own.filter(({ hasGold }) => hasGold), own.filter(({ hasGold }) => !hasGold)];
    const answered = others.filter(({ verdict }) => verdict !== 'silent').length;
    return [
      { ...shareRight(`Re-DocRED people whose ${what} is answered rightly, %`, known), atLeast },
      {
        work: `People with no gold ${what} who are given one, %`,
        measured: `${answered} of ${others.length}`,
        baseline: '',
        value: (100 * answered) / others.length,
      },
    ];
  });
}

function shareRight(work: string, outcomes: Outcome[]): Figure {
  const count = (wanted: Outcome['verdict']) => outcomes.filter(({ verdict }) => verdict === wanted).length;
  const measured = `of ${outcomes.length}: ${count('right')} right, ${count('wrong')} wrong, ${count('silent')} unanswered`;
  return { work, measured, baseline: '', value: (100 * count('right')) / outcomes.length };
}

async function call({ url, token }: Store, path: string, request: RequestInit = {}): Promise<unknown> {
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/octet-stream' };
  const response = await fetch(`${url}/api/v1/${path}`, { ...request, headers });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}
