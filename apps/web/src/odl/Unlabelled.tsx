import { Checkbox, Text } from '@mantine/core';
import { counted } from '#core';
import { useParameter } from '../api/as-of';
import { api, type Schemas } from '../api/client';
import { useHeadedPages } from '../api/hooks';
import { DataTable } from '../manage/DataTable';
import { Link } from '../ui/Link';
import { Section } from '../ui/Page';
import { Empty, Loaded, More } from '../ui/states';
import { WordLink } from '../ui/Word';
import { searchAddress } from './addresses';
import { BundleText } from './BundleText';
import { criteriaOf } from './criteria';

/** The bundles of features that no label covers. */
export function Unlabelled({ script }: { script: Schemas['OdlScript'] }) {
  const { variety } = script;
  const [scope, setScope] = useParameter('unlabelled');
  const all = scope === 'all';
  const query = useHeadedPages(['odl unlabelled', variety, all], (page) =>
    api.GET('/api/v1/varieties/{variety}/odl/unlabelled', {
      params: { path: { variety }, query: { ...page, allowed: String(all), limit: 20 } },
    }),
  );
  const usesOf = ({ bundle, forms }: Schemas['UnlabelledBundle']) =>
    forms === 0 ? (
      'none'
    ) : (
      <Link to={searchAddress(variety, criteriaOf(script, bundle))}>{counted(forms, 'form')}</Link>
    );
  return (
    <Section
      title="Without a label"
      actions={
        <Checkbox label="Also bundles that no form has" checked={all} onChange={() => setScope(all ? null : 'all')} />
      }
    >
      <Loaded query={query}>
        {({ items, total }) =>
          total === 0 ? (
            <Empty title={`The labels cover every bundle ${all ? 'that the script allows' : 'in use'}.`} />
          ) : (
            <>
              <Text size="sm" c="dimmed">
                {total === null
                  ? 'The script allows too many bundles to count these.'
                  : `${counted(total, 'bundle of features has', 'bundles of features have')} no label.`}
              </Text>
              <DataTable
                label="Bundles without a label"
                rows={items}
                keyOf={({ features }) => features}
                columns={[
                  { title: 'Features', cell: ({ bundle }) => <BundleText script={script} bundle={bundle} /> },
                  {
                    title: 'Example',
                    minor: true,
                    cell: ({ example }) => example && <WordLink variety={variety} text={example} />,
                  },
                  { title: 'In use', numeric: true, cell: usesOf },
                ]}
              />
            </>
          )
        }
      </Loaded>
      <More query={query} />
    </Section>
  );
}
