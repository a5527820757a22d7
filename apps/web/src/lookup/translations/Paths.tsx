import { Paper, Text } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import type { Schemas } from '../../api/client';
import { VarietyName, Word } from '../../ui/Word';
import { EntryLink } from '../EntryLink';
import { counted, keyOf, type Expression } from '../expression';
import { Graph } from './Graph';
import { layOut } from './layout';
import { MeaningLink } from './MeaningLink';

/** The evidence for an inferred translation, as a graph and in words. */
export function Paths({ source, translation }: { source: Expression; translation: Schemas['Translation'] }) {
  const { ref, width } = useElementSize<HTMLDivElement>();
  const { paths = [], pathCount = 0, pivotCount = 0, score } = translation;
  const layout = layOut(source, paths, translation, width);
  return (
    <Paper component="figure" m={0} p="sm">
      <div ref={ref} style={{ minHeight: layout.height }}>
        {width > 0 && (
          <Graph
            layout={layout}
            label={`How ${source.text} leads to ${translation.text}. The paths are listed below.`}
          />
        )}
      </div>
      <Text component="figcaption" size="sm" mt="sm">
        <Text size="sm" c="dimmed">
          {counted(pathCount, 'path')} through {counted(pivotCount, 'pivot')}, with a score of {score}.
          {layout.drawn < pathCount && ` Drawn: ${layout.drawn}.`}
          {paths.length < pathCount && ` Listed: ${paths.length}.`}
        </Text>
        <ol className="paths" aria-label="Paths">
          {paths.map(({ first, pivot, second }) => (
            <li key={[first.meaning, keyOf(pivot), second.meaning].join('\t')}>
              <Word variety={source.variety}>{source.text}</Word> is <VarietyName uid={pivot.variety} />{' '}
              <EntryLink {...pivot} /> in <MeaningLink {...first} />, which is{' '}
              <EntryLink variety={translation.variety} text={translation.text} /> in <MeaningLink {...second} />.
            </li>
          ))}
        </ol>
      </Text>
    </Paper>
  );
}
