import type { SourceFile } from '../reader.js';

const SOUND = 'wav|mp3|ogg|oga|opus|flac|m4a|aac|wma|aiff?|amr';
const PICTURES = 'jpe?g|png|gif|bmp|tiff?|webp|svg|heic|psd';
const VIDEO = 'mp4|m4v|mov|avi|mkv|webm|wmv|mpe?g|ogv|3gp|mts';
const MEDIA = new RegExp(`\\.(${SOUND}|${PICTURES}|${VIDEO})$`, 'i');

const PAPERS =
  /(^|\/)((read_?me|licen[cs]e|copying)([._-][^/]*)?(?<!\.[ct]sv|\.xlsx)|(authors|changelog|citation|notice)(\.(md|txt|cff))?|thumbs\.db|desktop\.ini|[^/]*\.(pdf|md))$/i;

export function isMedia(path: string): boolean {
  return MEDIA.test(path);
}

/** One dictionary among its README, licence and media stands alone. Several files are left for their reader to sort. */
export function withoutCompanions(files: SourceFile[]): SourceFile[] {
  const content = files.filter(({ path }) => !PAPERS.test(path) && !isMedia(path));
  // A TSDB schema may have a table named `authors` or `license`.
  return content.length === 1 && !/(^|\/)relations$/.test(content[0]?.path ?? '') ? content : files;
}
