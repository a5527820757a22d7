import { Button, Stack, Textarea } from '@mantine/core';
import { useState } from 'react';
import { api } from '../api/client';
import { useWrite } from '../api/hooks';
import { Failure } from '../ui/states';

export function CommentForm({ id }: { id: number }) {
  const [text, setText] = useState('');
  const comment = useWrite(
    () => api.POST('/api/v1/proposals/{id}/comments', { params: { path: { id } }, body: { text } }),
    () => setText(''),
  );
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        comment.mutate(undefined);
      }}
    >
      <Stack gap="xs">
        <Textarea
          label="Your comment"
          description="It stays on record, and cannot be edited."
          required
          withAsterisk={false}
          dir="auto"
          rows={3}
          resize="vertical"
          readOnly={comment.isPending}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        {comment.error && <Failure error={comment.error} />}
        <Button type="submit" variant="default" loading={comment.isPending} style={{ alignSelf: 'flex-start' }}>
          Comment
        </Button>
      </Stack>
    </form>
  );
}
