export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** An attribute without a value is not written. */
export type Attributes = Record<string, string | number | undefined>;

const ESCAPES: Partial<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** For text and attributes alike. A character that XML cannot hold, and the lexicon does not, becomes U+FFFD. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (character) => ESCAPES[character] ?? '\uFFFD');
}

export function startTag(name: string, attributes: Attributes = {}): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) tag += ` ${key}="${escapeXml(String(value))}"`;
  }
  return `${tag}>`;
}

/** An element that holds a text, on one line. */
export function textElement(name: string, attributes: Attributes, text = ''): string {
  const tag = startTag(name, attributes);
  return text === '' ? `${tag.slice(0, -1)}/>` : `${tag}${escapeXml(text)}</${name}>`;
}

/** An element around others that are already written, each indented on lines of its own. */
export function parentElement(name: string, attributes: Attributes, elements: string[]): string {
  if (elements.length === 0) return textElement(name, attributes);
  return `${startTag(name, attributes)}\n${indented(elements.join('\n'))}\n</${name}>`;
}

export function indented(xml: string, levels = 1): string {
  const margin = '  '.repeat(levels);
  return margin + xml.replaceAll('\n', `\n${margin}`);
}
