import type { Problem } from '#core';

/** Puts the caret where a problem is. */
export function moveCaret(field: HTMLInputElement | HTMLTextAreaElement, { line, column = 1 }: Problem): void {
  const above = field.value.split('\n').slice(0, (line ?? 1) - 1);
  const offset = above.reduce((sum, text) => sum + text.length + 1, column - 1);
  field.setSelectionRange(offset, offset);
  field.focus();
}
