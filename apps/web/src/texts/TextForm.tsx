import { Autocomplete, FileInput, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useState } from 'react';
import { api, type Answer, type Schemas } from '../api/client';
import { useApprovers } from '../api/registry';
import { useDraft } from '../editing/use-draft';
import { SavingForm } from '../models/SavingForm';
import { LanguageInput, varietyIn } from '../ui/pickers';
import { useSaving } from '../ui/use-saving';
import { textAddress } from './addresses';
import { useTexts } from './reads';

export function TextForm() {
  const [{ data: approvers = [] }, { data: texts = [] }] = [useApprovers(), useTexts()];
  const { draft, change, forget } = useDraft({
    name: '',
    language: 'English',
    approver: 'texts',
    pasted: '',
    encoding: '',
  });
  const [file, setFile] = useState<File | null>(null);
  const [name, approver] = [draft.name.trim(), draft.approver.trim()];
  const saving = useSaving({
    owner: { approver },
    send: ({ query }) => {
      const encoding = (file && draft.encoding.trim()) ?? '';
      return api.PUT('/api/v1/texts/{name}', {
        params: {
          path: { name },
          query: { ...query, approver, variety: varietyIn(draft.language), ...(encoding && { encoding }) },
        },
        headers: { 'Content-Type': 'application/octet-stream' },
        body: draft.pasted,
        bodySerializer: (pasted) => file ?? pasted,
      }) as Answer<Schemas['ChangeResult']>;
    },
    onDone: forget,
    next: () => textAddress(name),
  });
  const isTaken = texts.some((text) => text.name === name);
  // An address cannot carry a name of dots alone: the browser reads it as a step along the path.
  const nameFault = /\/|^\.+$/.test(name) && 'A name holds no slash, and not only dots.';

  function choose(chosen: File | null) {
    setFile(chosen);
    if (chosen && !name) change({ name: chosen.name.replace(/\.[^.]+$/, '') });
  }

  return (
    <SavingForm
      saving={saving}
      what={isTaken ? 'over the text of this name' : 'the text'}
      ready={name !== '' && !nameFault && (file !== null || draft.pasted.trim() !== '')}
    >
      <SimpleGrid cols={{ base: 1, sm: 3 }}>
        <TextInput
          label="Name"
          required
          error={nameFault}
          value={draft.name}
          onChange={({ target }) => change({ name: target.value })}
        />
        <LanguageInput label="Language" required value={draft.language} onChange={(language) => change({ language })} />
        <Autocomplete
          label="Approver"
          required
          limit={50}
          data={approvers.map(({ label }) => label)}
          value={draft.approver}
          onChange={(label) => change({ approver: label })}
        />
      </SimpleGrid>
      {!file && (
        <Textarea
          label="Text"
          description="Paste it here, or choose a file below."
          rows={12}
          resize="vertical"
          dir="auto"
          styles={{ input: { fontFamily: 'var(--serif)' } }}
          value={draft.pasted}
          onChange={({ target }) => change({ pasted: target.value })}
        />
      )}
      <SimpleGrid cols={{ base: 1, sm: 3 }}>
        <FileInput
          label="File"
          placeholder="Choose a file of plain text"
          clearable
          clearButtonProps={{ 'aria-label': 'Clear' }}
          value={file}
          onChange={choose}
        />
        {file && (
          <TextInput
            label="Encoding"
            placeholder="utf-8"
            value={draft.encoding}
            onChange={({ target }) => change({ encoding: target.value })}
          />
        )}
      </SimpleGrid>
    </SavingForm>
  );
}
