import { quoted } from '#core';
import { Omissions } from '../omissions.js';
import type { About, Reader, ReadOptions, SourceFile } from '../reader.js';
import { readSoleFile, soleFile, unreadable, type Batches } from '../reading.js';
import { attribute, child, children, openXml, rootName, type XmlElement } from '../xml/index.js';
import { yearIn } from '../year.js';
import { entriesOf } from './entries.js';
import { ABOUT_FIELDS, OWN } from './extensions.js';
import { textOfForm, type Context } from './forms.js';
import { WritingSystems } from './writing-systems.js';

const NAME = /\.lift$/i;

export const liftReader: Reader = {
  formats: ['lift'],

  async recognizes(source) {
    const file = soleFile(source, NAME);
    if (!file) return source.files.some(({ path }) => NAME.test(path));
    const root = await rootName(file);
    return root === undefined ? NAME.test(file.path) : root === 'lift';
  },

  read: (source, options) => readSoleFile(source, NAME, (file) => readLift(file, options)),
};

async function* readLift(file: SourceFile, options: ReadOptions): Batches {
  const context: Context = { systems: new WritingSystems(options), omissions: new Omissions() };
  const xml = await openXml(file, options.encoding);
  yield xml.warnings;

  for await (const elements of xml.elements(isBelowRoot)) {
    for (const element of elements) {
      if (element.name === 'header') yield [{ about: readHeader(element, context) }];
      else if (element.name !== 'entry') context.omissions.add(`<${element.name}>`, element.line);
      else {
        const entries = entriesOf(element, context);
        yield [...context.systems.takeProblems(), ...entries];
      }
    }
  }
  yield [...context.systems.unusedVarieties(), ...context.omissions.warnings()];
}

function isBelowRoot({ name, parent, line }: XmlElement): boolean {
  if (parent || name === 'lift') return parent !== undefined;
  throw unreadable('not-lift', `The root element is ${quoted(name)}, not "lift". Import the .lift file.`, line);
}

function readHeader(header: XmlElement, { systems }: Context): About {
  const labels = (id: string): [string, string, XmlElement][] =>
    children(child(header, 'ranges'), 'range')
      .filter((range) => attribute(range, 'id') === id)
      .flatMap((range) => children(range, 'range-element'))
      .map((element) => [attribute(element, 'id') ?? '', textOfForm(child(element, 'label', 'form')), element]);

  for (const [tag, label, element] of labels(OWN.varieties)) {
    systems.declare(tag, textOfForm(child(element, 'abbrev', 'form')), label || undefined);
  }
  const description = textOfForm(child(header, 'description', 'form'));
  const about: About = description ? { title: description } : {};
  for (const [id, label] of labels(OWN.about)) {
    const field = ABOUT_FIELDS.find((each) => each === id);
    if (field === 'year') about.year = yearIn(label);
    else if (field && label) about[field] = label;
  }
  return about;
}
