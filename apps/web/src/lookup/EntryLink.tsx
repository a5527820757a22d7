import { useParameter } from '../api/as-of';
import { address, Link } from '../ui/Link';
import { entryAddress, Word } from '../ui/Word';
import type { Expression } from './expression';

/** Gives an entry's address, keeping the reader's choice of target language and of blame. */
export function useEntryAddress(): (expression: Expression) => string {
  const [[to], [blame]] = [useParameter('to'), useParameter('blame')];
  return (expression) => address(entryAddress(expression), { to: to === expression.variety ? null : to, blame });
}

export function EntryLink({ variety, text }: Expression) {
  return (
    <Link to={useEntryAddress()({ variety, text })}>
      <Word variety={variety}>{text}</Word>
    </Link>
  );
}
