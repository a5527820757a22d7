import { Button, Code, Stack, Textarea } from '@mantine/core';
import { useParameter } from '../../api/as-of';
import type { Schemas } from '../../api/client';
import { useTyped } from '../../ui/use-typed';
import { Answers } from './Answers';
import type { Scope } from './reads';

export function QuelForm({ relations, scope }: { relations: Schemas['VirtualRelations']['items']; scope: Scope }) {
  const [quel, setQuel] = useParameter('query');
  const [typed, setTyped] = useTyped(quel);
  const schema = relations.map(({ name, attributes }) => `${name}(${attributes.map((each) => each.name).join(', ')})`);
  return (
    <>
      <Stack
        component="form"
        gap="sm"
        onSubmit={(event) => {
          event.preventDefault();
          setQuel(typed.trim());
        }}
      >
        <Code block role="group" aria-label="Relations" style={{ whiteSpace: 'pre-wrap' }}>
          {schema.join('\n')}
        </Code>
        <Textarea
          label="Question"
          description='For example: range of e is birth retrieve (e.birth_place) where e.author="Albert Einstein"'
          rows={3}
          resize="vertical"
          spellCheck={false}
          autoCapitalize="none"
          styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <Button type="submit" style={{ alignSelf: 'flex-start' }}>
          Ask
        </Button>
      </Stack>
      {quel && <Answers question={{ quel }} scope={scope} />}
    </>
  );
}
