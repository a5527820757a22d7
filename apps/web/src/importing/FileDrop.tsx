import '@mantine/dropzone/styles.css';
import { Alert, Button, Stack, Text } from '@mantine/core';
import { Dropzone } from '@mantine/dropzone';
import { useRef, useState } from 'react';

interface FileDropProps {
  file?: File;
  disabled: boolean;
  onChoose: (file: File) => void;
}

export function FileDrop({ file, disabled, onChoose }: FileDropProps) {
  const open = useRef<() => void>(null);
  const [isRefused, setRefused] = useState(false);
  return (
    <>
      <Dropzone
        openRef={open}
        multiple={false}
        disabled={disabled}
        activateOnClick={false}
        activateOnKeyboard={false}
        enablePointerEvents
        useFsAccessApi={false}
        inputProps={{ 'aria-label': 'File', hidden: true }}
        p={file ? 'sm' : 48}
        onReject={() => setRefused(true)}
        onDrop={([first]) => {
          setRefused(!first);
          if (first) onChoose(first);
        }}
      >
        <Stack align="center" gap="xs" ta="center">
          <Text className="word" fz="lg" maw="100%">
            <bdi>{file?.name ?? 'Drop a file here'}</bdi>
          </Text>
          {!file && (
            <Text size="sm" c="dimmed" maw={520}>
              A spreadsheet, Toolbox, LIFT, TEI, CLDF, Wiktextract, a wordnet or a PanLex file, of up to 2 GiB. A folder
              goes as a zip.
            </Text>
          )}
          <Button
            variant={file ? 'default' : 'filled'}
            size={file ? 'xs' : 'sm'}
            disabled={disabled}
            onClick={() => open.current?.()}
          >
            {file ? 'Choose another file' : 'Choose a file'}
          </Button>
        </Stack>
      </Dropzone>
      {isRefused && <Alert color="red">Drop one file. Pack a folder, or several files, into a zip first.</Alert>}
    </>
  );
}
