import type { Form } from '../dictionary/index.js';

function inName(values: Record<string, string>) {
  return ({ name }: Form) => Object.entries(values).find(([part]) => name.split('_').includes(part))?.[1];
}

const isVerb = ({ wordClass }: Form) => wordClass === 'VERB' || wordClass === 'AUX';

/** The syntactic operators. Each depends on the form alone, and is undefined where it does not apply. */
export const ATTRIBUTES = {
  w_class: (form) => form.plainClass,
  wcl: (form) => form.paperClass,
  tense: (form) => (isVerb(form) ? form.name.replace('past_pl', 'past') : undefined),
  number: (form) => (isVerb(form) ? undefined : inName({ sing: 'sing', pl: 'pl' })(form)),
  degree: (form) => (form.wordClass === 'ADJ' || form.wordClass === 'ADV' ? form.name : undefined),
  kind: inName({
    pers: 'personal',
    poss: 'possessive',
    show: 'demonstrative',
    refl: 'reflexive',
    inter: 'interrogative',
    indef: 'indefinite',
  }),
  gender: inName({ f: 'feminine', m: 'masculine', n: 'neuter' }),
  case: (form) => (isVerb(form) ? undefined : inName({ '1st': 'nominative', '4th': 'accusative' })(form)),
} satisfies Record<string, (form: Form) => string | undefined>;
