import { mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { ZipFile } from 'yazl';
import { readSource } from '../../test/support.js';
import { openSource, packDataset } from '../index.js';

const TERMS = 'http://cldf.clld.org/v1.0/terms.rdf#';
const FORMS = 'ID,Language_ID,Parameter_ID,Form\n1,ron,dog,câine\n';

let outer, folder;
beforeEach(async () => {
  outer = await mkdtemp(join(tmpdir(), 'dataset-'));
  await mkdir(join((folder = join(outer, 'cldf')), 'tables'), { recursive: true });
});
afterEach(() => rm(outer, { recursive: true }));

function metadataFor(url) {
  return JSON.stringify({
    'dc:conformsTo': `${TERMS}Wordlist`,
    tables: [{ url, 'dc:conformsTo': `${TERMS}FormTable` }],
  });
}

function zipped(name, content) {
  const zip = new ZipFile();
  zip.addBuffer(Buffer.from(content), name);
  zip.end();
  return buffer(zip.outputStream);
}

async function packed(metadata, others = {}) {
  for (const [name, content] of Object.entries({ 'a-metadata.json': metadata, ...others })) {
    await writeFile(join(folder, name), content);
  }
  await writeFile(join(outer, 'upload'), await packDataset(join(folder, 'a-metadata.json')));
  const source = await openSource(join(outer, 'upload'), 'a-metadata.json');
  const reading = await readSource(source, { format: 'cldf' });
  await source.close();
  return { ...reading, paths: source.files.map(({ path }) => path) };
}

describe('a dataset given by its metadata file', () => {
  it.each([
    ['tables/forms.csv', () => FORMS],
    ['tables/forms.csv.gz', () => gzipSync(FORMS)],
    ['tables/forms.csv.zip', () => zipped('forms.csv', FORMS)],
  ])('brings %s, and nothing that it does not name', async (name, content) => {
    const others = { [name]: await content(), 'b-metadata.json': metadataFor('other.csv'), 'other.csv': FORMS };
    const { words, paths } = await packed(metadataFor('tables/forms.csv'), others);
    expect(words).toEqual([['câine', 'dog']]);
    expect(paths).toHaveLength(2);
  });

  it.each([
    ['../forms.csv', '- table-outside-dataset'],
    ['link.csv', '- missing-table'],
  ])('does not follow %s out of its folder', async (url, fault) => {
    await writeFile(join(outer, 'forms.csv'), FORMS);
    await symlink(join(outer, 'forms.csv'), join(folder, 'link.csv'));
    expect(await packed(metadataFor(url))).toMatchObject({ paths: ['a-metadata.json'], faults: [fault] });
  });

  it('leaves damaged metadata for the reader to report', async () => {
    expect((await packed('{"tables": [')).faults).toEqual(['- invalid-metadata']);
  });
});
