import { Mark } from '@mantine/core';
import type { Schemas } from '../../api/client';
import { Word } from '../../ui/Word';

/** A sentence, with the word that it attests marked. */
export function Quotation({ variety, line }: { variety: string; line: Schemas['ConcordanceLine'] }) {
  return (
    <Word variety={variety}>
      {line.left}
      <Mark color="ink.1" fw={700}>
        {line.match}
      </Mark>
      {line.right}
    </Word>
  );
}
