import { Group } from '@mantine/core';
import { Section } from '../ui/Page';
import { Loaded, More } from '../ui/states';
import { pictureAddress } from './addresses';
import { PictureFigure } from './PictureFigure';
import { usePictures } from './reads';

export function EntryPictures({ variety, text }: { variety: string; text: string }) {
  const query = usePictures({ variety, text });
  if (!query.error && !query.data?.length) return null;
  return (
    <Section title="Pictures">
      <Loaded query={query}>
        {(pictures) => (
          <Group align="flex-start">
            {pictures.map((picture) => (
              <PictureFigure key={pictureAddress(picture)} picture={picture} />
            ))}
          </Group>
        )}
      </Loaded>
      <More query={query} />
    </Section>
  );
}
