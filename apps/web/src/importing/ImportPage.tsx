import { useState } from 'react';
import { useAsOf } from '../api/as-of';
import { Page } from '../ui/Page';
import { Empty, ForWriters } from '../ui/states';
import { FileDrop } from './FileDrop';
import { FileImport } from './FileImport';

export function ImportPage() {
  const [asOf] = useAsOf();
  const [chosen, setChosen] = useState<{ file: File; serial: number }>();
  const [isLocked, setLocked] = useState(false);
  return (
    <Page
      title="Import"
      lead="Bring in a dictionary or word list. Nothing is recorded until you have seen what changes."
    >
      {asOf ? (
        <Empty title="The past cannot be changed.">Return to now to import a file.</Empty>
      ) : (
        <ForWriters to="import a file">
          <FileDrop
            file={chosen?.file}
            disabled={isLocked}
            onChoose={(file) => setChosen({ file, serial: (chosen?.serial ?? 0) + 1 })}
          />
          {chosen && <FileImport key={chosen.serial} file={chosen.file} isLocked={isLocked} onLock={setLocked} />}
        </ForWriters>
      )}
    </Page>
  );
}
