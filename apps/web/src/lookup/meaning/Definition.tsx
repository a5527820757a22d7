import { useQuery } from '@tanstack/react-query';
import { useAsOf } from '../../api/as-of';
import { api, unwrap } from '../../api/client';
import classes from '../../models/paradigm.module.css';
import { address } from '../../ui/Link';
import { Word } from '../../ui/Word';
import type { Expression } from '../expression';

/** Nothing records that a definition is in dexonline's markup. Its bold headword and a link from a lexeme tell. */
const BOLD = /@[^@]+@/;

export function Definition({ meaning, variety, text }: Expression & { meaning: number }) {
  const [asOf] = useAsOf();
  const { data: rendered } = useQuery({
    queryKey: ['rendered', meaning, variety, text, asOf],
    enabled: BOLD.test(text),
    async queryFn() {
      const of = (id: number, limit: number) => ({ params: { path: { id }, query: { asOf, limit } } });
      const [lexeme] = (await unwrap(api.GET('/api/v1/meanings/{id}/lexemes', of(meaning, 1)))).items;
      if (!lexeme) return null;
      const { items } = await unwrap(api.GET('/api/v1/lexemes/{id}/definitions', of(lexeme.id, 1000)));
      return items.find((item) => item.meaning === meaning && item.text === text) ?? null;
    },
  });
  if (!rendered) return <Word variety={variety}>{text}</Word>;

  function relink(element: HTMLElement | null) {
    for (const link of element?.querySelectorAll<HTMLAnchorElement>('a[data-word]') ?? []) {
      link.href = address('/entry', { variety, text: link.dataset.word, asOf });
    }
  }
  const show = (html: string) => (
    <span ref={relink} className={classes.definition} dangerouslySetInnerHTML={{ __html: html }} />
  );
  return (
    <Word variety={variety}>
      {show(rendered.html)}
      {rendered.footnotes.map(({ number, html, author }) => (
        <small key={number} style={{ display: 'block' }}>
          [{number}] {show(html)} {author && `— ${author}`}
        </small>
      ))}
    </Word>
  );
}
