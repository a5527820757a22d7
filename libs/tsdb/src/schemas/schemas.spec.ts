import fc from 'fast-check';
import { printSchema, readSchema, schemaToSql } from './index.js';

const found = (text) =>
  readSchema(text).problems.map(({ code, severity, line, column }) => [severity, code, line, column]);

describe('a relations file', () => {
  it('may have comments, :partial, a byte-order mark, CRLF and no last blank line', () => {
    const text =
      '\uFEFF# Suites\r\nitem: # tests\r\n  i-id :key :integer :partial# note:\r\n  # aside\r\n\ti-input # see:';
    expect(readSchema(text).problems).toEqual([]);
    expect(printSchema(readSchema(text).schema)).toBe(
      'item: # tests\n  i-id :integer :key :partial # note:\n  i-input :string # see:\n\n',
    );
  });

  it('takes :primary and :foreign to imply :key', () => {
    const { schema } = readSchema('a:\n id :float :primary\n up :float :foreign ( a.id )\n');
    expect(schema.tables[0].columns).toMatchObject([
      { key: true, primary: true },
      { key: true, primary: false, foreign: { table: 'a', column: 'id' } },
    ]);
  });

  it.each([
    ['', 'error', 'no-tables', null, undefined],
    ['a:\n x :integer\n\n y :string', 'error', 'table-expected', 4, 2],
    ['a: # note\r x :date', 'error', 'line-ends', 1, 10],
    ['a:\n x :intger', 'error', 'invalid-column', 2, 4],
    ['a:\n x :date :string', 'error', 'invalid-column', 2, 10],
    ['a:\n x :date :foreign(b', 'error', 'invalid-column', 2, 10],
    ['a:\n x:integer', 'error', 'column-expected', 2, 2],
    ['a:\n x\u001b', 'error', 'invalid-name', 2, 2],
    ['a:\n x\n x', 'error', 'duplicate-column', 3, 2],
    ['a:\n\na:', 'error', 'duplicate-table', 3, 1],
    ['a:\n x :date :foreign(a.y)', 'error', 'undeclared-column', 2, 2],
    ['a:\n x :date :foreign(a.y)\n y :string :primary', 'error', 'foreign-key-type', 2, 2],
    [`a:\n${'x'.repeat(5001)}`, 'error', 'schema-too-large', 2, undefined],
    ['a:\n x :date :foreign(b)', 'warning', 'undeclared-table', 2, 2],
    ['a:\n x :date :foreign(a.y)\n y :date :key', 'warning', 'foreign-key-not-unique', 2, 2],
    ['a:\n x\nb:', 'warning', 'blank-line-missing', 3, 1],
    ['a:\n x :date :primary :partial', 'warning', 'mixed-syntax', 2, 19],
    ['a:\n x :primary :date', 'warning', 'mixed-syntax', 2, 2],
    ['a:\n x_1 :float', 'warning', 'mixed-syntax', 2, 2],
  ])('has its problem placed: %#', (text, ...expected) => {
    expect(found(text)).toEqual([expected]);
    expect(readSchema(text).schema === undefined).toBe(expected[0] === 'error');
  });

  it('reads the same after printing', () => {
    const name = fc.stringMatching(/^[a-zé"';\\$][a-z"';()#.\\-]{0,8}$/);
    const words = fc.shuffledSubarray([':key', ':primary', ':partial', ':unique', ':foreign(Other)', ':date']);
    const comment = fc.constantFrom('', ' # a: b', ' #', ' # :key #');
    const column = fc.tuple(name, words, comment);
    const table = fc.tuple(name, comment, fc.uniqueArray(column, { selector: ([first]) => first }));
    const textOf = ([title, remark, columns]) =>
      `${title}:${remark}\n${columns.map((parts) => `${parts.flat().join(' ')}\n`).join('')}`;
    fc.assert(
      fc.property(fc.uniqueArray(table, { minLength: 1, selector: ([first]) => first }), (tables) => {
        const { schema } = readSchema(tables.map(textOf).join('\n'));
        expect(schema.tables).toHaveLength(tables.length);
        expect(readSchema(printSchema(schema)).schema).toEqual(schema);
      }),
      { seed: 11 },
    );
  });

  it('never makes :key or :unique unique in SQL', () => {
    const { schema } = readSchema('set:\n id :integer :key :unique\n span :position');
    expect(schemaToSql(schema).sql).toBe('CREATE TABLE "set" (\n  "id" BIGINT,\n  "span" TEXT\n);\n');
  });
});
