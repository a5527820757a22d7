import { quoted } from '#core';
import type { Notation } from './notation.js';
import type { Attribute, Domain, Relation } from './schema.js';

export const IDENTIFIER = /^\p{L}[\p{L}\p{N}_]*$/u;
const MAX_SLOTS = 40;

/** The parameters of the route that takes attributes as parameters. */
const RESERVED = ['text', 'variety', 'retrieve', 'limit', 'after'];

type Domains = ReadonlyMap<string, Domain>;

export function readRelation(name: string, source: Notation, domains: Domains): Relation {
  const subject = readNames(source, []);
  const domain = readDomainName(source, domains);
  const relation: Relation = {
    name,
    attributes: [{ ...subject, domain: domain.name, order: 'name' }],
    subject: { attribute: subject.name, domain },
    triggers: [],
    exceptions: [],
    slots: [],
    needs: [],
    inverses: [],
    once: false,
    beside: false,
  };
  source.expect(';');
  source.clauses(() => {
    readClause(source, relation, domains);
  });
  if (relation.triggers.length === 0) source.unexpected('a clause "when", with the words that tell of this fact');
  if (relation.slots.length === 0) source.unexpected('an attribute besides the subject, as "NAME is DOMAIN"');
  return relation;
}

function readClause(source: Notation, relation: Relation, domains: Domains): void {
  if (source.accept('when')) relation.triggers.push(...source.cues());
  else if (source.accept('unless')) relation.exceptions.push(...source.cues());
  else if (source.accept('once')) relation.once = true;
  else if (source.accept('beside')) relation.beside = true;
  else if (source.accept('brackets')) {
    const least = source.whole();
    source.expect('to');
    relation.lifespan = { least, most: source.whole() };
    source.expect('years');
  } else if (source.accept('inverse')) {
    const attribute = readEarlier(source, relation);
    source.expect('when');
    relation.inverses.push({ attribute, cues: source.cues() });
  } else if (source.accept('needs')) {
    const attributes = [];
    do attributes.push(readEarlier(source, relation));
    while (source.accept('|'));
    relation.needs.push({ attributes, when: source.accept('when') ? source.cues() : [] });
  } else readAttribute(source, relation, domains);
}

function readAttribute(source: Notation, relation: Relation, domains: Domains): void {
  const { attributes, slots } = relation;
  if (slots.length + attributes.length > MAX_SLOTS) {
    source.refuse(`A relation may have ${MAX_SLOTS} attributes and places for them. Split it.`, source.peek());
  }
  const earlier = attributes.find(({ name }) => name === source.peek().text && slots.some((s) => s.attribute === name));
  const names = readNames(
    source,
    attributes.filter((each) => each !== earlier),
  );
  if (!earlier && source.peek(1).text === 'of' && source.accept('year')) {
    source.expect('of');
    attributes.push({ ...names, domain: 'year', order: 'date', yearOf: readEarlier(source, relation) });
    return;
  }
  const surely = source.accept('surely') !== undefined;
  const domain = readDomainName(source, domains);
  const when = source.accept('when') ? source.cues('after') : [];
  const governors = source.accept('after') ? source.cues() : [];
  if (earlier) earlier.aliases.push(...names.aliases);
  else attributes.push({ ...names, domain: domain.name, order: orderOf(domain) });
  // A place that belongs to one trigger is tried before the general ones.
  slots[when.length > 0 ? 'unshift' : 'push']({ attribute: names.name, domain, surely, when, governors });
}

function readNames(source: Notation, others: Attribute[]): Pick<Attribute, 'name' | 'aliases'> {
  const taken = [...RESERVED, ...others.flatMap(({ name, aliases }) => [name, ...aliases])];
  const readName = () => {
    const token = source.take('word', 'the name of an attribute');
    if (!IDENTIFIER.test(token.text) || token.text !== token.text.toLowerCase()) {
      source.refuse(`${quoted(token.text)} is no name. Use small letters, digits and underscores.`, token);
    }
    if (taken.includes(token.text)) source.refuse(`The name ${token.text} is taken. Choose another.`, token);
    return token.text;
  };
  const [name, aliases] = [readName(), [] as string[]];
  while (source.accept('|')) aliases.push(readName());
  source.expect('is');
  return { name, aliases };
}

function readEarlier(source: Notation, { slots }: Relation): string {
  const names = slots.map(({ attribute }) => attribute);
  return source.oneOf(names, 'an attribute declared before');
}

function readDomainName(source: Notation, domains: Domains): Domain {
  return domains.get(source.oneOf([...domains.keys()], 'a declared domain')) ?? source.unexpected('a domain');
}

function orderOf({ recognizers: [first] }: Domain): Attribute['order'] {
  if (first?.kind === 'date' || first?.kind === 'span') return 'date';
  return first?.kind === 'number' ? 'number' : 'name';
}
