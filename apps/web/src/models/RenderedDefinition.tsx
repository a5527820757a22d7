import { useAsOf } from '../api/as-of';
import { address } from '../ui/Link';
import { Word } from '../ui/Word';
import classes from './paradigm.module.css';

interface Rendering {
  variety: string;
  text: string;
  html: string;
  footnotes: { number: number; html: string; author?: string | null }[];
}

/** Nothing records that a definition is in dexonline's markup. Its bold headword tells, and keeps `$5 to $9` plain. */
export function hasMarkup(text: string): boolean {
  return /@[^@]+@/.test(text);
}

/** The server's HTML for a definition, with its links to words pointed at this site's entries. */
export function RenderedDefinition({ definition: { variety, text, html, footnotes } }: { definition: Rendering }) {
  const [asOf] = useAsOf();
  if (!hasMarkup(text)) return <Word variety={variety}>{text}</Word>;

  function relink(element: HTMLElement | null) {
    for (const link of element?.querySelectorAll<HTMLAnchorElement>('a[data-word]') ?? []) {
      link.href = address('/entry', { variety, text: link.dataset.word, asOf });
    }
  }
  const show = (__html: string) => (
    <span ref={relink} className={classes.definition} dangerouslySetInnerHTML={{ __html }} />
  );
  return (
    <Word variety={variety}>
      {show(html)}
      {footnotes.map((note) => (
        <small key={note.number} style={{ display: 'block' }}>
          [{note.number}] {show(note.html)} {note.author && `— ${note.author}`}
        </small>
      ))}
    </Word>
  );
}
