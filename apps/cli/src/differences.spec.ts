import { describeDifference } from './differences.js';

const changed = (kind, before, after) =>
  describeDifference({ subject: 'document', kind, owner: 'ron-000', key: 'F 1', title: 'F 1', before, after });

it('shows only the cell of a model that changed, in words', () => {
  const cell = (inflection, form) => ({
    inflection,
    variants: [{ form, transforms: [{ from: 'ă', to: form.at(-1) }] }],
  });
  const [before, after] = ['case', 'casi'].map((plural) => ({ cells: [cell('sg', 'casă'), cell('pl', plural)] }));
  expect(changed('model', before, after)).toEqual([
    'model F 1 of ron-000',
    '  - cells pl: form case, transforms ă → e',
    '  + cells pl: form casi, transforms ă → i',
  ]);
});

it('shows a change at the end of a long value, and cuts only the values of something new', () => {
  const start = 'a'.repeat(300);
  expect(changed('lexeme', { comment: `${start} yes` }, { comment: `${start} no` }).slice(1)).toEqual([
    `  - comment: ${start} yes`,
    `  + comment: ${start} no`,
  ]);
  expect(changed('lexeme', null, { comment: start }).slice(1)).toEqual([`  + comment: ${'a'.repeat(200)}…`]);
});

it('marks each line of a value, so that none passes for a change of its own', () => {
  expect(changed('profile', {}, { relations: 'item:\n  - name: x' }).slice(1)).toEqual([
    '  + relations: item:',
    '  +       - name: x',
  ]);
});
