import { Word } from '../ui/Word';
import classes from './paradigm.module.css';

const MARKED = /(\\'|'{1,2}\p{L}\p{M}*)/u;

/** A form whose apostrophes mark stress, with its stressed letters underlined instead. */
export function Stressed({ variety, form }: { variety: string; form: string }) {
  return (
    <Word variety={variety}>
      {form.split(MARKED).map((part, index) => {
        if (index % 2 === 0) return part;
        if (part === "\\'") return "'";
        const secondary = part.startsWith("''");
        return (
          <u
            key={index}
            className={secondary ? classes.secondary : classes.stress}
            title={secondary ? 'Secondary stress' : 'Stress'}
          >
            {part.replaceAll("'", '')}
          </u>
        );
      })}
    </Word>
  );
}
