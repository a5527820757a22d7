import { Button, Group, Text } from '@mantine/core';
import { useActor } from '../api/actor';
import { useAsOf, useParameter } from '../api/as-of';
import { api } from '../api/client';
import { PlainLink } from '../ui/Link';
import { Page } from '../ui/Page';
import { Retract } from '../ui/Retract';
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
              <Group justify="space-between">
                <Text size="sm" c="dimmed">
                  <Authorship of={script} />
                </Text>
                <Retract
                  what="the script"
                  size="compact-sm"
                  owner={{ variety: script.variety }}
                  basis={script.revision}
                  send={(terms) =>
                    api.DELETE('/api/v1/varieties/{variety}/odl', { params: { path: { variety }, ...terms } })
                  }
                  next={location.pathname + location.search}
                />
              </Group>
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
