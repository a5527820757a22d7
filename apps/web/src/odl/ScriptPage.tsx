import { Button, Text } from '@mantine/core';
import { useAsOf, useParameter } from '../api/as-of';
import { useActor } from '../manage/actor';
import { PlainLink } from '../ui/Link';
import { Page } from '../ui/Page';
import { Authorship } from '../ui/revisions';
import { Empty, ForWriters } from '../ui/states';
import { searchAddress } from './addresses';
import { ForVariety } from './ForVariety';
import { Outline } from './Outline';
import { ScriptForm } from './ScriptForm';
import { SourceEditor } from './SourceEditor';

export function ScriptPage() {
  const [[variety = ''], [asOf], actor] = [useParameter('variety'), useAsOf(), useActor()];
  return (
    <Page
      title="ODL script"
      lead="The features that the words of a variety may have. Its entries are held to it."
      actions={
        variety && (
          <Button component={PlainLink} to={searchAddress(variety)} variant="default">
            Search by features
          </Button>
        )
      }
    >
      <ForVariety variety={variety}>
        {(script) => (
          <>
            {script && (
              <Text size="sm" c="dimmed">
                <Authorship of={script} />
              </Text>
            )}
            {actor?.approved ? (
              <ScriptForm
                key={`${variety} ${script?.revision ?? 0}`}
                variety={script?.variety ?? variety}
                stored={script}
              />
            ) : (
              <>
                {script ? (
                  <SourceEditor source={script.source} problems={[]} />
                ) : (
                  <Empty title={`This variety ${asOf ? 'had' : 'has'} no script.`} />
                )}
                {!asOf && <ForWriters to="edit the script">{null}</ForWriters>}
                {script && <Outline script={script} searchIn={script.variety} />}
              </>
            )}
          </>
        )}
      </ForVariety>
    </Page>
  );
}
