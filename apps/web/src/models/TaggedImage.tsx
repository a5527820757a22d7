import type { ReactNode } from 'react';
import type { Schemas } from '../api/client';
import { PlainLink } from '../ui/Link';
import { entryAddress, Word } from '../ui/Word';
import classes from './picture.module.css';

type Picture = Schemas['Picture'];
export type Tag = Omit<Picture['tags'][number], 'lexemeId'>;
export type Pixel = Tag['target'];

/** On the screen, a picture is no taller than this, and is enlarged to that width so that its labels have room. */
const [TALLEST, NARROWEST] = [520, 320];

export function placeOf({ x, y }: Pixel, { width, height }: Picture) {
  return { left: `${(100 * x) / width}%`, top: `${(100 * y) / height}%` };
}

interface TaggedImageProps {
  picture: Picture;
  tags?: Tag[];
  /** What edits it, drawn over it. If this is given, even as null, the labels lead nowhere. */
  children?: ReactNode;
}

export function TaggedImage({ picture, tags = picture.tags, children }: TaggedImageProps) {
  const { sha256, width, height, lexeme } = picture;
  return (
    <div className={classes.frame} style={{ width: Math.min(Math.max(width, NARROWEST), (TALLEST * width) / height) }}>
      <img src={`/api/v1/pictures/${sha256}`} width={width} height={height} alt={`A picture of ${lexeme.text}`} />
      <svg aria-hidden>
        {tags.map(({ labelAt, target }, index) => {
          const [from, to] = [placeOf(labelAt, picture), placeOf(target, picture)];
          return (
            <g key={index}>
              <line x1={from.left} y1={from.top} x2={to.left} y2={to.top} />
              <circle cx={to.left} cy={to.top} r={3} />
            </g>
          );
        })}
      </svg>
      {tags.map((tag, index) => {
        const place = placeOf(tag.labelAt, picture);
        // Shifted by its own share of the way across, a label covers its spot and never leaves the picture.
        const style = { ...place, transform: `translate(-${place.left}, -${place.top})` };
        return (
          <PlainLink
            key={index}
            to={entryAddress(tag.lexeme)}
            className={classes.label}
            style={style}
            inert={children !== undefined}
          >
            <Word variety={tag.lexeme.variety}>{tag.label}</Word>
          </PlainLink>
        );
      })}
      {children}
    </div>
  );
}
