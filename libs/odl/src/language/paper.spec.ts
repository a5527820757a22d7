import { readFileSync } from 'node:fs';
import { itWithSharedData, sharedData } from '../../../../test/support/shared-data.js';
import { collect } from '#core';
import { openSource, readTaggedWords } from '#formats';
import {
  bundlesOf,
  classNamed,
  countBundles,
  countLabelled,
  labelOf,
  readFeatures,
  readScript,
  Survey,
} from './index.js';

const MALTESE = 'odl/paper-maltese.odl';
const read = (path, options = {}) => readScript(readFileSync(path, 'utf8'), options);
const codes = ({ problems }) => problems.map(({ severity, code }) => `${severity} ${code}`).sort();

itWithSharedData('loads section 5 as printed, with warnings', 'odl/paper-section-5.odl', async (path) => {
  const lenient = read(path);
  expect(codes(lenient)).toEqual(['case', 'case', 'implicit-enum'].map((code) => `warning odl-${code}`));
  expect(readFeatures(lenient.script, 'NNSM').bundle).toEqual({
    cat: 'N',
    type: 'common',
    number: 'sing',
    gender: 'masc',
  });
  expect(countBundles(lenient.script, classNamed(lenient.script, 'NCS'))).toBe(5);
  expect(read(path, { strict: true }).script).toBeUndefined();
});

itWithSharedData('loads the Maltese listing as printed, with warnings', MALTESE, async (path) => {
  expect(codes(read(path))).toEqual([...Array(3).fill('warning odl-abbreviation'), 'warning odl-case']);
  expect(read(path, { strict: true }).script).toBeUndefined();
});

itWithSharedData('counts each Maltese class, without the rule and with it', MALTESE, async (path) => {
  const { script } = read(path);
  const counts = script.classes.map((each) => [
    countBundles({ ...script, rules: [] }, each),
    countBundles(script, each),
  ]);
  expect(Object.fromEntries(script.classes.map(({ name }, n) => [name, counts[n]]))).toEqual({
    Noun: [150, 130],
    Verb: [180, 120],
    Pseudo_Predicate: [2, 2],
    Modifier: [32, 26],
    Participle: [8, 6],
    Determiner: [81, 63],
    Pronoun: [240, 180],
    Conjunction: [2, 2],
    Numeral: [3, 3],
    Interjection: [1, 1],
    Other: [720, 560],
    CommonNoun: [75, 65],
    ProperNoun: [75, 65],
  });
  const base = script.classes.filter(({ parents }) => parents.length === 0);
  expect(base.flatMap((each) => [...bundlesOf(script, each)])).toHaveLength(1093);
});

itWithSharedData('takes each Maltese label as a template and as a pattern', MALTESE, async (path) => {
  const { script } = read(path);
  const rows = script.labels.map((label) => {
    const { bundle } = readFeatures(script, label.name);
    expect(labelOf(script, bundle)).toBe(label);
    const counts = [countLabelled({ ...script, rules: [] }, label), countLabelled(script, label)];
    return [label.name, bundle.Number, bundle.Gender ?? '-', bundle.Attachment, ...counts].join(' ');
  });
  expect(rows).toEqual([
    'NNSM sing masc none 5 5',
    'NNSF sing fem none 5 5',
    'NND dual unspecified none 5 5',
    'NNP plural - none 15 5',
    'NNSMCl sing masc clitic1 1 1',
    'NNSFCl sing fem clitic1 1 1',
    'NNPCl plural - clitic1 3 1',
    'NNSF-G sing fem bound_t 1 1',
    'NP sing masc none 75 65',
  ]);
  const common = [...bundlesOf(script, classNamed(script, 'CommonNoun'))];
  expect(common.filter((bundle) => labelOf(script, bundle))).toHaveLength(20);
});

itWithSharedData('keeps the oddities of the Maltese classes as they are written', MALTESE, async (path) => {
  const { script } = read(path);
  const fault = (text) => readFeatures(script, text).problems?.[0].code;
  expect(fault('Pseudo_Predicate Attachment=none')).toBe('odl-value-not-allowed');
  expect(fault('Noun Attachment=undefined')).toBeUndefined();
  expect(fault('Verb Type=imperative Person=first')).toBeUndefined();
  expect(fault('Verb Attachment=negative Attachment=clitic1')).toBe('odl-contradiction');
});

async function survey(map, path) {
  const sources = [sharedData(MALTESE), `libs/odl/test/${map}.odl`].map((each) => readFileSync(each, 'utf8'));
  const words = new Survey(readScript(sources.join('\n')).script);
  const [file] = (await openSource(path, path)).files;
  for (const word of (await collect(readTaggedWords(file))).flat()) words.add(word);
  return { ...words.findings, tags: words.findings.unmapped.map(({ tag }) => tag) };
}

itWithSharedData('finds UniMorph’s plurals with a gender, and its aspects', 'unimorph/mlt.tsv', async (path) => {
  const { misfits, tags, ...counts } = await survey('unimorph', path);
  expect(counts).toMatchObject({ items: 3584, misfit: 24, unclassed: 0 });
  expect(misfits.map(({ code, times }) => [code, times])).toEqual(Array(12).fill(['odl-rule-broken', 2]));
  expect(tags.sort()).toEqual(['IPFV', 'NFIN', 'PRF', 'PST']);
});

itWithSharedData('finds the treebank’s words that no class allows', 'maltese/mt_mudt-ud-dev.conllu', async (path) => {
  const { misfits, ...counts } = await survey('mudt', path);
  expect(counts).toMatchObject({ items: 10209, misfit: 49 + 36 });
  expect(misfits.filter(({ message }) => !/HEMM|PRON_PERS_NEG/.test(message))).toEqual([]);
});

itWithSharedData('finds Ġabra’s negative verb with a clitic', 'maltese/gabra-wordforms.json', async (path) => {
  const misfits = [{ code: 'odl-contradiction', message: expect.stringContaining('ktibtnix') }];
  expect(await survey('gabra', path)).toMatchObject({
    items: 10,
    fit: 9,
    misfits,
    tags: expect.arrayContaining(['aspect=perf', 'phonetic=*']),
  });
  expect(await survey('gabra', sharedData('maltese/gabra-lexemes.json'))).toMatchObject({ items: 7, fit: 7 });
});
