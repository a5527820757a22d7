import { Button, Checkbox, CloseButton, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import { useListState } from '@mantine/hooks';
import { useState } from 'react';
import { api, type Schemas } from '../api/client';
import { Section } from '../ui/Page';
import { useSaving } from '../ui/use-saving';
import { Word } from '../ui/Word';
import { pictureAddress } from './addresses';
import { LexemeFinder } from './LexemeFinder';
import { SavingForm } from './SavingForm';
import { TaggedImage, type Tag } from './TaggedImage';
import { TagHandles } from './TagHandles';
import { WordInput } from './WordInput';

export function PictureForm({ picture }: { picture: Schemas['Picture'] }) {
  const { approver, sha256, width, height } = picture;
  const [tags, list] = useListState<Tag>(picture.tags.map(({ lexemeId, ...tag }) => tag));
  const [revised, setRevised] = useState(picture.revised);
  const [placing, setPlacing] = useState<number>();
  const placed = placing === undefined ? undefined : tags[placing];
  const saving = useSaving({
    owner: { approver },
    basis: picture.revision,
    send: (terms) =>
      api.PATCH('/api/v1/approvers/{label}/pictures/{hash}', {
        params: { path: { label: approver, hash: sha256 }, ...terms },
        body: { tags, revised },
      }),
    next: () => pictureAddress(picture),
  });

  function add(lexeme: Tag['lexeme']) {
    const at = (share: number) => ({ x: Math.floor(width * share), y: Math.floor(height * share) });
    list.append({ label: lexeme.text, lexeme, target: at(1 / 2), labelAt: at(1 / 4) });
    setPlacing(tags.length);
  }

  function remove(index: number) {
    list.remove(index);
    setPlacing(undefined);
  }

  return (
    <SavingForm saving={saving} what="the picture">
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="lg">
        <Stack gap="xs" miw={0}>
          <TaggedImage picture={picture} tags={tags}>
            {placing !== undefined && placed ? (
              <TagHandles key={placing} picture={picture} tag={placed} onChange={(tag) => list.setItem(placing, tag)} />
            ) : null}
          </TaggedImage>
          <Text size="sm" c="dimmed">
            {placed
              ? 'Click the spot, or drag the ring and the square. The arrow keys move them too, and further with Shift.'
              : 'Find a word to add a tag, or choose a tag to move.'}
          </Text>
        </Stack>
        <Section title="Tags">
          <LexemeFinder variety={picture.lexeme.variety} onChoose={add} />
          {tags.map((tag, index) => (
            <Group key={index} align="flex-end" wrap="nowrap" gap="xs" role="group" aria-label={`Tag ${index + 1}`}>
              <WordInput
                variety={tag.lexeme.variety}
                flex={1}
                miw={0}
                required
                label={
                  <>
                    Label for <Word variety={tag.lexeme.variety}>{tag.lexeme.text}</Word>
                  </>
                }
                value={tag.label}
                onChange={(label) => list.setItemProp(index, 'label', label)}
              />
              <Button
                variant={index === placing ? 'light' : 'default'}
                aria-pressed={index === placing}
                onClick={() => setPlacing(index === placing ? undefined : index)}
              >
                Move
              </Button>
              <CloseButton size="lg" aria-label="Remove this tag" onClick={() => remove(index)} />
            </Group>
          ))}
        </Section>
      </SimpleGrid>
      <Checkbox
        label="Revised"
        description="Only a revised picture is shown in entries."
        checked={revised}
        onChange={({ target }) => setRevised(target.checked)}
      />
    </SavingForm>
  );
}
