import { Text } from '@mantine/core';
import type { Schemas } from '../api/client';
import { Link } from '../ui/Link';
import { modelAddress } from './addresses';
import { ParadigmTable } from './ParadigmTable';
import { Stressed } from './Stressed';

export function LexemeTables({ paradigm: { variety, tables } }: { paradigm: Schemas['ShownParadigm'] }) {
  if (tables.length === 0) return <Text c="dimmed">Its model is not known yet, so it has no paradigm.</Text>;
  return tables.map(({ type, typeDescription, number, restrictions, participle, cells }, index) => (
    <ParadigmTable
      key={index}
      variety={variety}
      cells={cells}
      caption={
        <>
          {participle && (
            <>
              The participle <Stressed variety={variety} form={participle} /> ·{' '}
            </>
          )}
          {typeDescription && <bdi>{typeDescription} · </bdi>}
          <Link to={modelAddress(variety, type, number)} underline="always">
            model {type} {number}
          </Link>
          {restrictions && ` · restricted by ${restrictions}`}
        </>
      }
    />
  ));
}
