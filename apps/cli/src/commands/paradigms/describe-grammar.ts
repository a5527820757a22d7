import type { AffectedLexeme, Model, ModelType, Trial } from '#paradigms';
import { table } from '../../output.js';

type Variant = Model['cells'][number]['variants'][number];
type Side = AffectedLexeme['changes'][number]['before'];

function arrow({ from, to }: { from: string; to: string }): string {
  return `${from || '∅'}→${to || '∅'}`;
}

function describeDerivation({ prefix, transforms, accentShift, vowel }: Variant): string {
  const steps = [...(prefix ? [`^${arrow(prefix)}`] : []), ...transforms.map(arrow)];
  return `${steps.join(' ') || '='}${vowel ? `; stress ${accentShift}, ${vowel}` : ''}`;
}

function starred(form: string, recommended: boolean): string {
  return recommended ? form : `*${form}`;
}

export function describeType({
  code,
  description,
  canonical,
  inflections,
  constraints,
  participle,
}: ModelType): string[] {
  const forbidders = (key: string) =>
    constraints
      .filter(({ inflection }) => inflection === key)
      .map(({ restriction, variant }) => `not ${restriction}${variant === undefined ? '' : ` (variant ${variant})`}`);
  return [
    [code, description, canonical && `inflects as ${canonical}`].filter(Boolean).join('  '),
    ...table(inflections.map(({ key, description }) => ['', key, forbidders(key).join(', '), description])),
    ...(participle ? [`  ${participle.inflection} is declined as ${participle.type}`] : []),
  ];
}

export function describeModel({ type, number, exponent, description, participleModel, cells }: Model): string[] {
  const rows = cells.flatMap(({ inflection, variants }) =>
    variants.map((each) => ['', inflection, starred(each.form, each.recommended), describeDerivation(each)]),
  );
  const heading = [`${type} ${number}`, exponent, description, participleModel && `participles by ${participleModel}`];
  return [heading.filter(Boolean).join('  '), ...table(rows)];
}

export function describeTrial({ cells }: Trial): string[] {
  return table(
    cells.flatMap(({ inflection, variants }) =>
      variants.map((each) => [
        inflection,
        describeDerivation(each),
        each.misfit ? `does not fit: ${arrow(each.misfit)}` : starred(each.result ?? '', each.recommended),
      ]),
    ),
  );
}

export function describeAffected({ id, approver, title, changes, misfits }: AffectedLexeme): string[] {
  const shown = (side: Side, other: Side) =>
    side ? `${starred(side.form, side.recommended)}${other?.listed && !side.listed ? ' (unlisted)' : ''}` : '∅';
  const rows = changes.map(({ inflection, before, after }) => [
    '',
    inflection,
    `${shown(before, after)} → ${shown(after, before)}`,
  ]);
  return [`lexeme ${id}  ${title} of ${approver}`, ...table(rows), ...misfits.map((message) => `  ! ${message}`)];
}
