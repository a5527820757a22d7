import { Text } from '@mantine/core';
import { memo } from 'react';
import { countBundles, countLabelled, type Script } from '#odl/language';
import { DataTable } from '../manage/DataTable';
import { Link } from '../ui/Link';
import { Section } from '../ui/Page';
import { searchAddress } from './addresses';
import { BundleText } from './BundleText';

interface OutlineProps {
  script: Script;
  /** The variety whose forms each name leads to. A script that is not saved has none. */
  searchIn?: string;
}

/** A script's classes and labels, with how many bundles of features each stands for. */
export const Outline = memo(function Outline({ script, searchIn }: OutlineProps) {
  const nameOf = ({ name }: { name: string }) =>
    searchIn ? <Link to={searchAddress(searchIn, name)}>{name}</Link> : name;
  return (
    <>
      <Section title="Classes">
        <DataTable
          label="Classes and their bundles"
          rows={script.classes}
          keyOf={({ name }) => name}
          columns={[
            { title: 'Class', cell: nameOf },
            { title: 'Inherits from', minor: true, cell: ({ parents }) => parents.join(', ') },
            {
              title: 'Attributes',
              cell: ({ allows }) => (
                <Text span size="sm" c="dimmed">
                  {allows.map(({ attribute }) => attribute).join(' · ')}
                </Text>
              ),
            },
            { title: 'Bundles', numeric: true, cell: (each) => countBundles(script, each).toLocaleString('en') },
          ]}
        />
      </Section>
      {script.labels.length > 0 && (
        <Section title="Labels">
          <DataTable
            label="Labels and their bundles"
            rows={script.labels}
            keyOf={({ name }) => name}
            columns={[
              { title: 'Label', cell: nameOf },
              { title: 'Class', minor: true, cell: (label) => label.class },
              { title: 'Values', cell: ({ values }) => <BundleText script={script} bundle={values} /> },
              { title: 'Bundles', numeric: true, cell: (label) => countLabelled(script, label).toLocaleString('en') },
            ]}
          />
        </Section>
      )}
    </>
  );
});
