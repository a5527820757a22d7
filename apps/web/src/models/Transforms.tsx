import { Code, Text } from '@mantine/core';
import type { Schemas } from '../api/client';
import { Word } from '../ui/Word';
import type { Named } from './arrange';
import classes from './paradigm.module.css';
import { Stressed } from './Stressed';

type Variant = Schemas['Model']['cells'][number]['variants'][number] &
  Partial<Schemas['ModelTrial']['cells'][number]['variants'][number]>;

/** Shifts from this one on mean that the stress stays with its letter. */
const UNMOVED = 100;

const arrow = ({ from, to }: { from: string; to: string }) => `${from || '∅'}→${to || '∅'}`;

function Steps({ variety, variant }: { variety: string; variant: Variant }) {
  const { prefix, transforms, accentShift, letterShift } = variant;
  const steps = [...(prefix ? [`^${arrow(prefix)}`] : []), ...transforms.map(arrow)];
  const stress = letterShift ? `letter ${letterShift}` : accentShift < UNMOVED && `vowel ${accentShift}`;
  return (
    <>
      {steps.map((step, index) => (
        <span key={index}>
          <Code fz="sm">
            <Word variety={variety}>{step}</Word>
          </Code>{' '}
        </span>
      ))}
      <Text span size="xs" c="dimmed">
        {stress ? `stress on ${stress} from the end` : steps.length === 0 && 'unchanged'}
      </Text>
    </>
  );
}

interface TransformsProps {
  variety: string;
  cells: (Named & { variants: Variant[] })[];
  /** The word that the cells were tried on, if they were. */
  sample?: string;
}

export function Transforms({ variety, cells, sample }: TransformsProps) {
  return (
    <div className={classes.scroller} tabIndex={0}>
      <table className={classes.table} data-compact aria-label="Learned transforms">
        <thead>
          <tr>
            <th scope="col">Inflection</th>
            <th scope="col">Form</th>
            <th scope="col">Transforms</th>
            {sample && <th scope="col">Sample</th>}
          </tr>
        </thead>
        <tbody>
          {cells.flatMap(({ inflection, variants }) =>
            variants.map((variant, index) => (
              <tr key={`${index} ${inflection}`}>
                <th scope="row">{inflection}</th>
                <td>
                  {!variant.recommended && '*'}
                  <Stressed variety={variety} form={variant.form} />
                </td>
                <td>
                  <Steps variety={variety} variant={variant} />
                </td>
                {sample && (
                  <td>
                    {variant.result ? (
                      <Stressed variety={variety} form={variant.result} />
                    ) : (
                      <Text span size="sm" c="red">
                        Does not fit{variant.misfit && `: no “${variant.misfit.from}”`}
                      </Text>
                    )}
                  </td>
                )}
              </tr>
            )),
          )}
        </tbody>
      </table>
    </div>
  );
}
