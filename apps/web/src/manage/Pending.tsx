import { Page } from '../ui/Page';
import { Failure, Loading } from '../ui/states';

/** The page of a record that has not come, or cannot. */
export function Pending({ title, query }: { title: string; query: { error: unknown; refetch: () => unknown } }) {
  return <Page title={title}>{query.error ? <Failure error={query.error} retry={query.refetch} /> : <Loading />}</Page>;
}
