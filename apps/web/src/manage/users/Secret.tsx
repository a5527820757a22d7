import { Alert, Button, Code, CopyButton, Stack } from '@mantine/core';

export function Secret({ title, value }: { title: string; value: string }) {
  return (
    <Alert color="green" title={title} maw={760}>
      <Stack gap="xs" align="flex-start">
        Copy it now: it is shown only this once.
        <Code bg="white" fz="sm" style={{ overflowWrap: 'anywhere', userSelect: 'all' }}>
          {value}
        </Code>
        {/* A page that is served without TLS has no clipboard. */}
        {isSecureContext && (
          <CopyButton value={value}>
            {({ copied, copy }) => (
              <Button size="xs" variant="default" onClick={copy}>
                {copied ? 'Copied' : 'Copy'}
              </Button>
            )}
          </CopyButton>
        )}
      </Stack>
    </Alert>
  );
}
