import '@mantine/dropzone/styles.css';
import { Text } from '@mantine/core';
import { Dropzone } from '@mantine/dropzone';
import { useState } from 'react';
import { api, type Schemas } from '../api/client';
import { ApproverPicker } from '../ui/pickers';
import { useSaving } from '../ui/use-saving';
import { pictureAddress } from './addresses';
import { SavingForm } from './SavingForm';

export function PictureUpload({ lexeme: { owner, content } }: { lexeme: Schemas['LexemeDocument'] }) {
  const [file, setFile] = useState<File>();
  const [approver, setApprover] = useState(owner);
  const { variety, text, description } = content;
  const saving = useSaving({
    owner: { approver },
    send: ({ query }) =>
      api.POST('/api/v1/approvers/{label}/pictures', {
        params: { path: { label: approver }, query: { ...query, variety, text, description, lexemeApprover: owner } },
        headers: { 'Content-Type': 'application/octet-stream' },
        // The OpenAPI document types a file as a string.
        body: '',
        bodySerializer: () => file,
      }),
    next: ({ sha256 }) => `${pictureAddress({ approver, sha256 })}/edit`,
  });
  return (
    <SavingForm saving={saving} what="the picture" ready={file !== undefined}>
      <Dropzone
        multiple={false}
        maw={640}
        p="xl"
        ta="center"
        inputProps={{ 'aria-label': 'Picture file' }}
        onDrop={([dropped]) => setFile(dropped)}
      >
        <Text fw={600}>{file?.name ?? 'Drop a picture here, or choose one'}</Text>
        <Text size="sm" c="dimmed">
          PNG, JPEG or WebP, up to 16 MiB. Its metadata, such as where it was taken, is kept for good.
        </Text>
      </Dropzone>
      <ApproverPicker
        label="Approver"
        maw={360}
        value={approver}
        onChange={(label) => setApprover(label ?? approver)}
      />
    </SavingForm>
  );
}
