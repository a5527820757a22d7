import fc from 'fast-check';
import { readSchema } from '../schemas/index.js';
import { decodeCell, encodeRow, formatDate, parseDate, readRow, splitRow } from './index.js';

const [table] = readSchema('item:\n i-wf :integer\n text :string\n score :float\n day :date').schema.tables;

describe('dates', () => {
  it.each([
    ['2014-03-03', '2014-03-03 00:00:00'],
    ['2014-MAR', '2014-03-01 00:00:00'],
    ['5-8-2003', '2003-08-05 00:00:00'],
    ['4-11-2014 17:25:28', '2014-11-04 17:25:28'],
    ['4-11-2014 (17:25:29)', '2014-11-04 17:25:29'],
    ['14-dec-2012 17:34', '2012-12-14 17:34:00'],
    ['5-feb-2015 15:37:51', '2015-02-05 15:37:51'],
    ['18-nov-2021\r', '2021-11-18 00:00:00'],
    ['nov-97', '1997-11-01 00:00:00'],
    ['1-1-93', '1993-01-01 00:00:00'],
    ['1-1-92', '2092-01-01 00:00:00'],
    ['2020-01-02T03:04:05Z', '2020-01-02 00:00:00'],
    ...['31-2-2020', '2017', 'oct 15, 2006', '1-foo-2020', '0000-1-1', '1-1-2020 24:00', ':now'].map((text) => [
      text,
      null,
    ]),
  ])('reads %j as %j', (text, timestamp) => expect(parseDate(text)).toBe(timestamp));

  it('are written with their time unless it is midnight', () => {
    expect(formatDate(new Date('1999-09-08T00:00:00Z'))).toBe('8-sep-1999');
    expect(formatDate(new Date('1999-09-08T01:02:03Z'))).toBe('8-sep-1999 01:02:03');
  });
});

describe('rows', () => {
  it('give back any texts', () => {
    const text = fc.string({ unit: fc.constantFrom(...'\\@sn\n\ré') });
    fc.assert(
      fc.property(fc.array(text, { minLength: 1 }), (texts) => {
        expect(encodeRow(texts)).not.toContain('\n');
        expect(splitRow(encodeRow(texts)).map(decodeCell)).toEqual(texts);
      }),
      { seed: 11 },
    );
  });

  it('are written with TSDB’s defaults for null', () => {
    const [item] = readSchema('item:\n i-id :integer\n i-wf :integer\n i-input').schema.tables;
    expect(encodeRow([null, null, null], item)).toBe('-1@1@');
  });

  it.each([
    ['22020114720@\\\\s\\s@1e3@nov-97\r', ['22020114720', '\\s@', '1000', '1997-11-01 00:00:00'], []],
    ['-1@@@', ['-1', null, null, null], []],
    ['007@a', ['7', 'a', null, null], ['cell-count']],
    ['1@a@@@b', ['1', 'a', null, null], ['cell-count']],
    ['9223372036854775808@@1e999@2017', [null, null, null, null], ['invalid-integer', 'invalid-float', 'invalid-date']],
    ['@a\\@@today', [null, 'a\\', null, null], ['invalid-escape', 'relative-date']],
    ['@\\t@@2020-01-02T03:04', [null, '\\t', null, '2020-01-02 00:00:00'], ['invalid-escape', 'date-cut-short']],
  ])('reads %j', (raw, values, codes) => {
    const row = readRow(table, raw);
    expect([row.values, row.problems.map(({ code }) => code)]).toEqual([values, codes]);
  });
});
