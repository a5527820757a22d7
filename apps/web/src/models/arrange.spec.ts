import { arrange } from './arrange';

function drawn(keys) {
  const { columns, rows } = arrange(keys.map((inflection) => ({ inflection })));
  return [columns, ...rows.map(({ heading, cells }) => [heading, ...cells.map((cell) => cell?.inflection)])];
}

it('arranges UniMorph tags by the narrowest category, with gaps and cells of no column', () => {
  expect(drawn(['V;NFIN', 'V;1;SG', 'V;2;SG', 'V;3;SG', 'V;1;PL', 'V;3;PL'])).toEqual([
    ['SG', 'PL'],
    ['V;NFIN', 'V;NFIN'],
    ['1', 'V;1;SG', 'V;1;PL'],
    ['2', 'V;2;SG', undefined],
    ['3', 'V;3;SG', 'V;3;PL'],
  ]);
});

it('lists the cells rather than lose one, when two are described alike', () => {
  const descriptions = ['direct, singular', 'direct, plural', 'oblique, plural', 'oblique, plural'];
  const cells = descriptions.map((description, index) => ({ inflection: String(index), description }));
  expect(arrange(cells).rows.map((row) => row.cells)).toEqual(cells.map((cell) => [cell]));
});
