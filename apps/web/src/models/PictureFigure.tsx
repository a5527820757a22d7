import { Paper, Text } from '@mantine/core';
import type { Schemas } from '../api/client';
import { Link } from '../ui/Link';
import { Word, WordLink } from '../ui/Word';
import { pictureAddress } from './addresses';
import { TaggedImage, type Pixel } from './TaggedImage';

const NINTHS = [
  ['top left', 'top', 'top right'],
  ['left', 'centre', 'right'],
  ['bottom left', 'bottom', 'bottom right'],
];

function whereIs({ x, y }: Pixel, { width, height }: Schemas['Picture']) {
  return NINTHS[Math.floor((3 * y) / height)]?.[Math.floor((3 * x) / width)];
}

/** A picture with its tags drawn, and the same in words. */
export function PictureFigure({ picture }: { picture: Schemas['Picture'] }) {
  const { lexeme, tags, approver, revision, revised } = picture;
  return (
    <Paper component="figure" p="sm" m={0} maw="100%" w="fit-content">
      <TaggedImage picture={picture} />
      <Text component="figcaption" size="sm" mt="xs" w={0} miw="100%">
        <Text inherit>
          <WordLink variety={lexeme.variety} text={lexeme.text} />
          {tags.map((tag, index) => (
            <span key={index}>
              {index === 0 ? ', with ' : '; '}
              <Word variety={tag.lexeme.variety}>{tag.label}</Word>
              {tag.label !== tag.lexeme.text && (
                <>
                  {' '}
                  (<Word variety={tag.lexeme.variety}>{tag.lexeme.text}</Word>)
                </>
              )}{' '}
              at the {whereIs(tag.target, picture)}
            </span>
          ))}
        </Text>
        <Text size="xs" c="dimmed">
          <Link to={pictureAddress(picture)}>Picture of {approver}</Link> ·{' '}
          <Link to={`/history/${revision}`}>r{revision}</Link>
          {!revised && ' · not revised yet'}
        </Text>
      </Text>
    </Paper>
  );
}
