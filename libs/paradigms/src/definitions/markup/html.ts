export function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** `html` goes in as it is. An attribute without a value is left out. */
export function element(name: string, attributes: Record<string, string | undefined>, html: string): string {
  const written = Object.entries(attributes).map(([attribute, value]) =>
    value === undefined ? '' : ` ${attribute}="${escapeText(value).replaceAll('"', '&quot;')}"`,
  );
  return `<${name}${written.join('')}>${html}</${name}>`;
}

export function span(className: string, html: string): string {
  return element('span', { class: className }, html);
}

/** The address as a browser would read it, if it is one of the web: any other scheme might run code. */
export function webAddress(target: string): string | undefined {
  const url = URL.canParse(target) ? new URL(target) : undefined;
  return url && ['http:', 'https:'].includes(url.protocol) ? url.href : undefined;
}

export function pathSegment(text: string): string {
  return encodeURIComponent(text.replace(/\p{Cs}/gu, '\uFFFD'));
}
