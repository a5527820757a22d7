import type { Schemas } from '../../api/client';
import { FeaturesText } from '../../odl/FeaturesText';
import { FEATURES } from '../../odl/reads';
import { Link } from '../../ui/Link';
import { EntryLink } from '../EntryLink';
import { Definition } from './Definition';
import { WordClass } from './WordClass';

export function AssertionText({ meaning, of }: { meaning: number; of: Schemas['Assertion'] }) {
  const { variety = '', text = '', wordClass = '' } = of;
  switch (of.kind) {
    case 'meaning':
      return <Link to={`/meanings/${meaning}`}>Meaning {meaning}</Link>;
    case 'identifier':
      return <bdi>{text}</bdi>;
    case 'definition':
      return <Definition meaning={meaning} variety={variety} text={text} />;
    case 'denotation':
    case 'domain':
      return <EntryLink variety={variety} text={text} />;
    case 'wordClass':
      return <WordClass code={wordClass} />;
    case 'metadatum':
      if (of.variable === FEATURES) return <FeaturesText variety={variety} features={of.value ?? ''} />;
      return (
        <span>
          <bdi>{of.variable}</bdi>: <bdi>{of.value}</bdi>
        </span>
      );
  }
}
