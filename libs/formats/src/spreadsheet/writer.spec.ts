import { parse } from 'csv-parse/sync';
import { outlineOf, write } from '../../test/support.js';
import { csvWriter } from './writer.js';

const english = (text) => ({ variety: 'eng-000', text });

describe('the CSV writer', () => {
  it('writes for Excel, with only the columns that are needed', async () => {
    const denotations = [
      { ...english('dog'), wordClasses: ['noun', 'verb'] },
      english('hound'),
      { variety: 'ron-000', text: 'câine' },
    ];
    expect(await write('csv', [{ denotations, definitions: [english('barks, bites')] }])).toBe(
      '\uFEFFeng-000,class:eng-000,ron-000,definition:eng-000\r\ndog | hound,"noun; verb |",câine,"barks, bites"\r\n',
    );
  });

  it('lets no cell begin as a formula does', async () => {
    const texts = ['=1+1', '-ing', '+40', '@home', "'=", "'tis"];
    const csv = await write(
      'csv',
      texts.map((text) => ({ identifier: text, denotations: [english(text)] })),
    );
    const guarded = ["'=1+1", "'-ing", "'+40", "'@home", "''=", "'tis"];
    expect(parse(csv, { from: 2 })).toEqual(guarded.map((cell) => [cell, cell]));
  });

  it('says when a file would be too wide', () => {
    const denotations = Array.from({ length: 17_000 }, (_, number) => `variety ${number}`);
    expect(csvWriter.losses({ ...outlineOf([]), denotations })).toContainEqual(expect.stringContaining('too wide'));
    expect(csvWriter.losses(outlineOf([]))).not.toContainEqual(expect.stringContaining('too wide'));
  });
});
