import { JPG } from 'image-size/types/jpg';
import { PNG } from 'image-size/types/png';
import { WEBP } from 'image-size/types/webp';
import { counted, Refusal } from '#core';

export const MAX_PICTURE_BYTES = 16 * 2 ** 20;
/** A small file can unfold to gigabytes in the browser that shows it. */
const MAX_PIXELS = 50_000_000;
/** In a damaged JPEG the parser looks for the size byte by byte, and the server does nothing else meanwhile. */
const MAX_HEADER_BYTES = 2 * 2 ** 20;

export const MEDIA_TYPES = ['image/png', 'image/jpeg', 'image/webp'] as const;
export type MediaType = (typeof MEDIA_TYPES)[number];

// Only these three parsers ever see an upload. SVG is left out because it can hold scripts.
const FORMATS = {
  'image/png': {
    signature: /^89504e470d0a1a0a.{8}49484452/,
    parser: PNG,
    hasEnd: (bytes: Buffer) => bytes.includes('49454e44ae426082', 0, 'hex'),
  },
  'image/jpeg': {
    signature: /^ffd8ff/,
    parser: JPG,
    hasEnd: (bytes: Buffer) => bytes.includes('ffd9', 0, 'hex'),
  },
  'image/webp': {
    signature: /^52494646.{8}57454250/,
    parser: WEBP,
    hasEnd: (bytes: Buffer) => bytes.readUInt32LE(4) + 8 <= bytes.length,
  },
};

export function mediaTypeOf(start: Buffer): MediaType | undefined {
  return MEDIA_TYPES.find((type) => FORMATS[type].signature.test(start.toString('hex', 0, 16)));
}

/** Tells a picture by its content, without decoding it. Its size is the one that a browser shows. */
export function recognize(bytes: Buffer): { mediaType: MediaType; width: number; height: number } {
  const mediaType = mediaTypeOf(bytes);
  if (!mediaType) {
    throw new Refusal('invalid', 'not-a-picture', 'The file is not a PNG, JPEG or WebP picture. Convert it to one.');
  }
  const { width = 0, height = 0, orientation = 1 } = measure(bytes, mediaType) ?? {};
  if (!(width > 0 && height > 0)) {
    const message = `The file begins as ${mediaType}, but is damaged or cut short. Save it again, without metadata.`;
    throw new Refusal('invalid', 'picture-damaged', message);
  }
  if (width * height > MAX_PIXELS) {
    const message = `The picture is ${width} × ${height}, and may have up to ${counted(MAX_PIXELS, 'pixel')}. Scale it down.`;
    throw new Refusal('too-large', 'picture-too-large', message);
  }
  // Exif orientations 5 to 8 are quarter turns.
  return orientation >= 5 && orientation <= 8
    ? { mediaType, width: height, height: width }
    : { mediaType, width, height };
}

function measure(bytes: Buffer, mediaType: MediaType) {
  const { parser, hasEnd } = FORMATS[mediaType];
  try {
    return hasEnd(bytes) ? parser.calculate(bytes.subarray(0, MAX_HEADER_BYTES)) : undefined;
  } catch {
    return undefined;
  }
}
