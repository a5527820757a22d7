import { counted, detached } from '#core';
import { LIMITS } from '../limits.js';
import { unreadable } from '../reading.js';
import { attribute, type XmlElement, type XmlFile } from '../xml/index.js';

/** The synsets that share an entry of the Interlingual Index, at most one from each lexicon. */
export interface Concept {
  /** The id of the first of them. */
  identifier: string;
  ili: string;
  /** The number of the last lexicon to have one. */
  lexicon: number;
  hasWords: boolean;
}

/** The concepts by the ids of their synsets. A pass of its own finds them, since senses come before synsets. */
export async function conceptsIn(xml: XmlFile): Promise<Map<string, Concept>> {
  const bySynset = new Map<string, Concept>();
  const byIli = new Map<string, Concept>();
  let lexicon = 0;
  let parent: XmlElement | undefined;
  for await (const synsets of xml.elements(({ name }) => name === 'Synset')) {
    for (const synset of synsets) {
      if (synset.parent !== parent) [parent, lexicon] = [synset.parent, lexicon + 1];
      const [id, ili] = [attribute(synset, 'id'), attribute(synset, 'ili')];
      // "in" proposes a new entry of the index.
      if (!id || !ili || ili === 'in') continue;
      const identifier = detached(id);
      const known = byIli.get(ili);
      const joins = known && known.lexicon !== lexicon;
      const concept = joins ? known : { identifier, ili: detached(ili), lexicon, hasWords: false };
      concept.lexicon = lexicon;
      if (!known) byIli.set(concept.ili, concept);
      if (bySynset.set(identifier, concept).size <= LIMITS.linkedSynsets) continue;
      const message = `More than ${counted(LIMITS.linkedSynsets, 'synset')} have an ili. Import the lexicons one at a time.`;
      throw unreadable('too-many-synsets', message, synset.line);
    }
  }
  return bySynset;
}
