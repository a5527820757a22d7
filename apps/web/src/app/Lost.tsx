import { useRouteError } from 'react-router';
import { Link } from '../ui/Link';
import { Page } from '../ui/Page';
import { Empty, Failure } from '../ui/states';

export function NotFound() {
  return (
    <Page title="No such page">
      <Empty title="There is nothing at this address.">
        <Link to="/">Look up a word</Link>
      </Empty>
    </Page>
  );
}

export function Crashed() {
  const error = useRouteError();
  return (
    <Page title="This page could not be shown">
      <Failure error={error} retry={() => location.reload()} />
    </Page>
  );
}
