import { Button } from '@mantine/core';
import { useParams } from 'react-router';
import { counted } from '#core';
import { useActor } from '../api/actor';
import { api } from '../api/client';
import { address, Link, PlainLink } from '../ui/Link';
import { Page } from '../ui/Page';
import { Retract } from '../ui/Retract';
import { Loaded } from '../ui/states';
import { VarietyName } from '../ui/Word';
import { Analysis } from './analysis/Analysis';
import { EncodeAgain } from './EncodeAgain';
import { PageTabs } from './PageTabs';
import { Questions } from './questions/Questions';
import { useText } from './reads';
import { Keywords } from './uses/Keywords';

export function TextPage() {
  const [{ name = '' }, actor] = [useParams(), useActor()];
  const query = useText(name);
  const { data } = query;
  const lead = data && (
    <>
      <VarietyName uid={data.variety} />, {counted(data.sentences, 'sentence')}, from the approver{' '}
      <bdi>{data.approver}</bdi>. Encoded with the dictionary of{' '}
      <Link to={`/history/${data.dictionary}`}>r{data.dictionary}</Link>.
    </>
  );
  const actions = data && (
    <>
      <Button component={PlainLink} to={address('/history', { approver: data.approver })} variant="default">
        History
      </Button>
      {actor?.approved && <EncodeAgain text={data} />}
      <Retract
        what={`the text ${name}`}
        owner={{ approver: data.approver }}
        send={({ query }) => api.DELETE('/api/v1/texts/{name}', { params: { path: { name }, query } })}
        next="/texts"
      />
    </>
  );
  return (
    <Page title={name} heading={<bdi>{name}</bdi>} lead={lead} actions={actions}>
      <Loaded query={query}>
        {(text) => (
          <PageTabs
            tabs={[
              { name: 'analysis', label: 'Analysis', content: <Analysis text={text} /> },
              { name: 'questions', label: 'Questions', content: <Questions text={text} /> },
              { name: 'keywords', label: 'Keywords', content: <Keywords text={text} /> },
            ]}
          />
        )}
      </Loaded>
    </Page>
  );
}
