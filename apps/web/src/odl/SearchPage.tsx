import { Button } from '@mantine/core';
import { useParameter } from '../api/as-of';
import { Link, PlainLink, useGo } from '../ui/Link';
import { Page } from '../ui/Page';
import { Empty } from '../ui/states';
import { scriptAddress, searchAddress } from './addresses';
import { faultIn } from './criteria';
import { CriteriaForm } from './CriteriaForm';
import { ForVariety } from './ForVariety';
import { FoundForms } from './FoundForms';
import { Unlabelled } from './Unlabelled';

export function SearchPage() {
  const [[variety = ''], [criteria = ''], go] = [useParameter('variety'), useParameter('criteria'), useGo()];
  return (
    <Page
      title="Search by features"
      lead="Among the entries of a variety, and the forms that its models generate."
      actions={
        variety && (
          <Button component={PlainLink} to={scriptAddress(variety)} variant="default">
            ODL script
          </Button>
        )
      }
    >
      <ForVariety variety={variety}>
        {(script) =>
          script ? (
            <>
              <CriteriaForm
                script={script}
                criteria={criteria}
                onSearch={(text) => go(searchAddress(variety, text || undefined))}
              />
              {!faultIn(script, criteria) && <FoundForms script={script} criteria={criteria} />}
              <Unlabelled script={script} />
            </>
          ) : (
            <Empty title="This variety has no features to search by.">
              They are declared in its{' '}
              <Link to={scriptAddress(variety)} underline="always">
                ODL script
              </Link>
              .
            </Empty>
          )
        }
      </ForVariety>
    </Page>
  );
}
