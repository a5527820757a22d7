import { useRef, type KeyboardEvent, type MouseEvent } from 'react';
import type { Schemas } from '../api/client';
import classes from './picture.module.css';
import { placeOf, type Pixel, type Tag } from './TaggedImage';

const ENDS = [
  ['target', 'Spot'],
  ['labelAt', 'Label'],
] as const;
type End = (typeof ENDS)[number][0];

const ARROWS: Record<string, Pixel> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const within = (value: number, size: number) => Math.min(Math.max(Math.round(value), 0), size - 1);

interface TagHandlesProps {
  picture: Schemas['Picture'];
  tag: Tag;
  onChange: (tag: Tag) => void;
}

/** The two ends of a tag, which a pointer drags and the arrow keys move. A click elsewhere moves its spot there. */
export function TagHandles({ picture, tag, onChange }: TagHandlesProps) {
  const { width, height } = picture;
  const surface = useRef<HTMLDivElement>(null);
  const move = (end: End, x: number, y: number) =>
    onChange({ ...tag, [end]: { x: within(x, width), y: within(y, height) } });

  function point(end: End, { clientX, clientY }: MouseEvent) {
    const box = surface.current?.getBoundingClientRect();
    if (box) move(end, ((clientX - box.left) * width) / box.width, ((clientY - box.top) * height) / box.height);
  }

  function nudge(end: End, event: KeyboardEvent) {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const step = Math.ceil(Math.max(width, height) / (event.shiftKey ? 10 : 100));
    move(end, tag[end].x + arrow.x * step, tag[end].y + arrow.y * step);
  }

  return (
    <>
      <div ref={surface} className={classes.surface} onClick={(event) => point('target', event)} />
      {ENDS.map(([end, name]) => (
        <button
          key={end}
          type="button"
          className={classes.handle}
          style={placeOf(tag[end], picture)}
          data-end={end}
          autoFocus={end === 'target'}
          aria-label={`${name} of ${tag.label}, at ${tag[end].x}, ${tag[end].y}. Move it with the arrow keys.`}
          onKeyDown={(event) => nudge(end, event)}
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && point(end, event)}
        />
      ))}
    </>
  );
}
