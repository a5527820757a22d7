import { tidy } from '#core';
import type { About } from '../reader.js';
import { attribute, child, children, descendants, textOf, type XmlElement } from '../xml/index.js';
import { yearIn } from '../year.js';

export const APPLICATION = 'Lexledger';

/** An export has sorted expressions from definitions already, so its texts are taken as they stand. */
export function isOwnExport(header: XmlElement): boolean {
  return descendants(header, 'application').some((application) => attribute(application, 'ident') === APPLICATION);
}

export function aboutOf(header: XmlElement): About {
  const titles = child(header, 'fileDesc', 'titleStmt');
  const publication = child(header, 'fileDesc', 'publicationStmt');
  const date = child(publication, 'date');
  const [link] = descendants(publication, 'pubPlace', 'ref', 'ptr', 'availability')
    .filter(({ name }) => name !== 'availability')
    .flatMap((place) => [place, ...children(place)].flatMap((each) => attribute(each, 'target') ?? []));
  const about: About = {
    title: tidy(textOf(child(titles, 'title'))),
    author: [...new Set(authorsIn(titles).map((name) => tidy(textOf(name))))].join('; '),
    publisher: tidy(textOf(child(publication, 'publisher'))),
    year: yearIn(attribute(date, 'when') ?? textOf(date)),
    url: link,
    license: licenseIn(child(publication, 'availability')),
  };
  return Object.fromEntries(Object.entries(about).filter(([, value]) => value));
}

/** FreeDict has no `author`, and lists authors among its maintainers and converters. */
function authorsIn(titles: XmlElement | undefined): XmlElement[] {
  const credited = children(titles, 'respStmt')
    .filter((credit) => /author|compil|creat/i.test(textOf(child(credit, 'resp'))))
    .flatMap((credit) => children(credit, 'name', 'persName', 'orgName'));
  return [children(titles, 'author'), credited].find((names) => names.length > 0) ?? children(titles, 'editor');
}

function licenseIn(availability: XmlElement | undefined): string {
  const licence = child(availability, 'licence');
  if (licence) return tidy(`${textOf(licence)} ${attribute(licence, 'target') ?? ''}`);
  const terms = children(availability, 'p').find((paragraph) => /licen[cs]e|public domain/i.test(textOf(paragraph)));
  return tidy(textOf(terms ?? availability));
}
