import { Box, Button } from '@mantine/core';
import { Plus } from 'lucide-react';
import { Navigate } from 'react-router';
import { useAsOf, useParameter } from '../../api/as-of';
import { EntryParadigms } from '../../models/EntryParadigms';
import { EntryPictures } from '../../models/EntryPictures';
import { EntryConcordance } from '../../texts/uses/EntryConcordance';
import { address, PlainLink, useGo } from '../../ui/Link';
import { Page } from '../../ui/Page';
import { VarietyName, Word } from '../../ui/Word';
import { keyOf } from '../expression';
import { SearchBox } from '../search/SearchBox';
import { Inferences } from '../translations/Inferences';
import { Translations } from '../translations/Translations';
import { Lemmas } from './Lemmas';
import { Meanings } from './Meanings';
import { ResolveVariety } from './ResolveVariety';
import './entry.css';

const UID = /^[a-z]{3}-\d{3}$/;
const ADDITIONS = { '/meanings/new': 'Add a meaning', '/lexemes/new': 'Add a lexeme' };

export function EntryPage() {
  const go = useGo();
  const [[variety], [given], [to], [asOf]] = [
    useParameter('variety'),
    useParameter('text'),
    useParameter('to'),
    useAsOf(),
  ];
  // As the store keeps texts, so that an address typed by hand finds its blame too.
  const text = given?.normalize().trim().replace(/\s+/g, ' ');

  if (!variety || !text) return <Navigate to={address('/', { q: text, variety, asOf })} replace />;
  if (!UID.test(variety)) return <ResolveVariety variety={variety} text={text} />;

  const entry = { variety, text };
  const additions = Object.entries(ADDITIONS).map(([path, label]) => (
    <Button
      key={path}
      component={PlainLink}
      to={address(path, entry)}
      variant="default"
      fw={400}
      leftSection={<Plus size={14} />}
    >
      {label}
    </Button>
  ));
  return (
    <Page
      key={keyOf(entry)}
      title={text}
      heading={
        <span className="headword">
          <Word variety={variety}>{text}</Word>
        </span>
      }
      lead={<VarietyName uid={variety} />}
      actions={
        <>
          <Box flex="1 1 15rem">
            <SearchBox size="sm" onSearch={(typed) => go(address('/', { q: typed || null, to }))} />
          </Box>
          {!asOf && additions}
        </>
      }
    >
      <Lemmas {...entry} />
      <div className="entry">
        <Meanings {...entry} />
        <Translations {...entry} />
      </div>
      <EntryParadigms {...entry} />
      <EntryConcordance {...entry} />
      <EntryPictures {...entry} />
      <Inferences {...entry} />
    </Page>
  );
}
