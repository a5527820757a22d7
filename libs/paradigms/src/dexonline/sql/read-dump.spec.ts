import fc from 'fast-check';
import { collect, Refusal } from '#core';
import { readDump } from './read-dump.js';
import { MAX_TOKEN_BYTES } from './tokens.js';
import { rounds } from '../../../../../test/support/full.js';

const WANTED = new Map([['lexeme', new Map(['id', 'form'].map((column) => [column, column]))]]);
const CREATE = 'CREATE TABLE `Lexeme` (`id` int, `form` char(50));\n';

async function read(dump, chunkSize = 65_536) {
  const bytes = Buffer.from(dump);
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunkSize) chunks.push(bytes.subarray(at, at + chunkSize));
  return (await collect(readDump(chunks, WANTED))).flat().filter((item) => !('created' in item));
}

async function forms(dump, chunkSize = undefined) {
  return (await read(dump, chunkSize)).map(({ fields }) => fields.form);
}

const DUMP = `\uFEFF-- It's a licence; INSERT INTO nothing
# and /* another comment
/*!40101 SET NAMES utf8mb4 */;
DROP TABLE IF EXISTS \`Lexeme\`;
CREATE TABLE IF NOT EXISTS \`dex\`.\`Lexeme\` (
  \`key\` enum('a,b',')') NOT NULL DEFAULT 'a,b' COMMENT 'it''s; odd',
  \`FORM\` char(50) COLLATE utf8mb4_romanian_ci,
  frequency decimal(3,2) DEFAULT '0.00',
  \`id\` int(11) NOT NULL AUTO_INCREMENT,
  PRIMARY KEY (\`id\`), KEY \`form\` (\`FORM\`(10),\`id\`)
) ENGINE=InnoDB;
LOCK TABLES \`Lexeme\` WRITE;
INSERT INTO \`Lexeme\` VALUES (')','c\\'ărți',0.5,1),('a,b',NULL,-1e-3,2), /* ); */
(_binary 'x',';-- # /*',NULL,3);
UNLOCK TABLES;
DELIMITER ;;
CREATE PROCEDURE p() BEGIN SELECT 1; INSERT INTO Lexeme VALUES ('a','no',0,9); END ;;
DELIMITER ;
insert ignore into lexeme (id, form) values (4, "mare");
`;

describe('reading a mysqldump', () => {
  it('takes columns from CREATE TABLE or the INSERT, and skips comments and routines, however chunks fall', async () => {
    for (const chunkSize of [1, 2, 3, 7, 64, 65_536]) {
      expect(await read(DUMP, chunkSize)).toEqual([
        { table: 'lexeme', line: 13, fields: { id: '1', form: "c'ărți" } },
        { table: 'lexeme', line: 13, fields: { id: '2' } },
        { table: 'lexeme', line: 14, fields: { id: '3', form: ';-- # /*' } },
        { table: 'lexeme', line: 19, fields: { id: '4', form: 'mare' } },
      ]);
    }
  });

  it.each([
    [String.raw`'\0\b\n\r\t\Z\\\'\"\%\_\q\ă'`, '\0\b\n\r\t\x1a\\\'"\\%\\_qă'],
    [String.raw`'o\\\'cl\'ock'`, String.raw`o\'cl'ock`],
    [`'it''s ""'`, `it's ""`],
    [`"it''s """`, `it''s "`],
    [`''`, ''],
    [`_utf8mb4'ș'`, 'ș'],
    ['_binary 0xC899', 'ș'],
    [`X'C899'`, 'ș'],
    [`b'1'`, '1'],
    ['TRUE', '1'],
  ])('reads %s', async (literal, value) => {
    expect(await forms(`${CREATE}INSERT INTO Lexeme VALUES (1,${literal});`)).toEqual([value]);
  });

  it('gives back any texts that mysqldump would escape', async () => {
    const escapes = { '\0': '0', '\n': 'n', '\r': 'r', '\x1a': 'Z' };
    const escaped = (text) =>
      [...text].map((one) => (one in escapes || `\\'"`.includes(one) ? `\\${escapes[one] ?? one}` : one)).join('');
    const text = fc.string({ unit: fc.constantFrom(...`aș😀'"\`\\\0\n\r\x1a;,()#-/*%_ `) });
    const property = fc.asyncProperty(
      fc.array(text, { minLength: 1 }),
      fc.integer({ min: 1, max: 40 }),
      async (all, size) => {
        const rows = all.map((one, id) => `(${id},'${escaped(one)}')`);
        expect(await forms(`${CREATE}INSERT INTO Lexeme VALUES ${rows.join()};`, size)).toEqual(all);
      },
    );
    await fc.assert(property, { seed: 7 });
  });

  it('gives the rows of a very long line as they come', async () => {
    const row = `(1,'c\\'arte'),`;
    const chunks = [`${CREATE}INSERT INTO Lexeme VALUES `, ...Array(100).fill(row.repeat(1000)), `(2,'');`];
    const sizes = (
      await collect(
        readDump(
          chunks.map((chunk) => Buffer.from(chunk)),
          WANTED,
        ),
      )
    ).map(({ length }) => length);
    expect(sizes.reduce((sum, size) => sum + size)).toBe(100_002);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(1001);
  });

  it('decodes nothing of other tables, and warns once of a statement that it does not run', async () => {
    const user = Buffer.from(`INSERT INTO User VALUES (1,'\xff\xfe');\nDELETE FROM a;\nDELETE FROM b;`, 'latin1');
    expect(await read(user)).toMatchObject([{ code: 'statement-ignored', severity: 'warning', line: 2 }]);
  });

  it.each([
    ['dump-cut-short', 2, `INSERT INTO Lexeme VALUES (1,'ca`],
    ['dump-cut-short', 2, `INSERT INTO Lexeme VALUES (1,'cal'),`],
    ['dump-cut-short', 2, `LOCK TABLES Lexeme WRITE;\nINSERT INTO Lexeme VALUES (1,'cal');`],
    ['dump-cut-short', 3, '\n/* no end'],
    ['unreadable-dump', 2, 'INSERT INTO Lexeme VALUES (1);'],
    ['unreadable-dump', 2, `INSERT INTO Lexeme VALUES (1,LOAD_FILE('a'));`],
    ['unreadable-dump', 2, 'INSERT INTO Lexeme SELECT * FROM User;'],
    ['unreadable-dump', 2, 'word,translation'],
    ['not-utf-8', 2, `INSERT INTO Lexeme VALUES (1,0xE3);`],
  ])('refuses as %s on line %i: %s', async (code, line, rest) => {
    await expect(read(CREATE + rest)).rejects.toMatchObject({ code, problems: [{ line, fatal: true }] });
  });

  it('refuses rows whose columns are unknown, and a value past the limit', async () => {
    await expect(read('INSERT INTO Lexeme VALUES (1,2);')).rejects.toMatchObject({ code: 'columns-unknown' });
    await expect(read(`SET a = '${'a'.repeat(MAX_TOKEN_BYTES + 70_000)}';`)).rejects.toMatchObject({
      code: 'value-too-long',
    });
  });

  it('reads or refuses a damaged dump, and does the same however it is chunked', async () => {
    const whole = Buffer.from(DUMP);
    const outcome = (bytes, size) =>
      read(bytes, size).catch((error) => {
        expect(error).toBeInstanceOf(Refusal);
        return error.problems;
      });
    const property = fc.asyncProperty(
      fc.nat(whole.length),
      fc.nat(30),
      fc.uint8Array({ maxLength: 3 }),
      async (at, cut, noise) => {
        const damaged = Buffer.concat([whole.subarray(0, at), noise, whole.subarray(at + cut)]);
        expect(await outcome(damaged, 1)).toEqual(await outcome(damaged, 65_536));
      },
    );
    await fc.assert(property, { seed: 7, numRuns: rounds(300) });
  });
});
