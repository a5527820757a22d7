import { Stack, Text } from '@mantine/core';
import { useAsOf } from '../api/as-of';
import { api } from '../api/client';
import { usePages } from '../api/hooks';
import { address, Link } from '../ui/Link';
import { Loaded, More } from '../ui/states';
import { Word } from '../ui/Word';
import classes from './paradigm.module.css';

/** The server's HTML, whose links to words are pointed at this site's entries. */
function Rendered({ variety, html }: { variety: string; html: string }) {
  const [asOf] = useAsOf();
  function relink(element: HTMLElement | null) {
    for (const link of element?.querySelectorAll<HTMLAnchorElement>('a[data-word]') ?? []) {
      link.href = address('/entry', { variety, text: link.dataset.word, asOf });
    }
  }
  return (
    <Word variety={variety}>
      <span ref={relink} className={classes.definition} dangerouslySetInnerHTML={{ __html: html }} />
    </Word>
  );
}

export function LinkedDefinitions({ lexeme }: { lexeme: number }) {
  const query = usePages(['linked definitions', lexeme], (page) =>
    api.GET('/api/v1/lexemes/{id}/definitions', { params: { path: { id: lexeme }, query: page } }),
  );
  return (
    <Loaded query={query} empty={null}>
      {(definitions) => (
        <Stack gap="xs">
          {definitions.map(({ id, meaning, approver, variety, html, footnotes }) => (
            <div key={id}>
              <Text>
                <Rendered variety={variety} html={html} />{' '}
                <Link to={`/meanings/${meaning}`} fz="xs">
                  {approver}
                </Link>
              </Text>
              {footnotes.map((note) => (
                <Text key={note.number} size="sm" c="dimmed">
                  [{note.number}] <Rendered variety={variety} html={note.html} />
                </Text>
              ))}
            </div>
          ))}
          <More query={query} />
        </Stack>
      )}
    </Loaded>
  );
}
