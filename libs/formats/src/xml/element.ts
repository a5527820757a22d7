export interface XmlElement {
  /** Without its prefix, since files differ in which namespaces they declare, and under what names. */
  name: string;
  /** By their names as written, such as `xml:lang`. */
  attributes: Partial<Record<string, string>>;
  /** Where its start tag begins. */
  line: number;
  /** An ancestor that was not itself chosen has its attributes, but no content. */
  parent: XmlElement | undefined;
  content: (XmlElement | string)[];
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The children with any of these names, or all of them if none is given. */
export function children(element: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return (element?.content ?? []).filter(
    (node): node is XmlElement => typeof node !== 'string' && (names.length === 0 || names.includes(node.name)),
  );
}

/** Follows a path of names, taking the first child of each name. */
export function child(element: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return path.reduce((found, name) => children(found, name)[0], element);
}

/** The outermost elements with any of these names, at any depth. */
export function descendants(element: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return children(element).flatMap((each) => (names.includes(each.name) ? [each] : descendants(each, ...names)));
}

export function ancestor({ parent }: XmlElement, ...names: string[]): XmlElement | undefined {
  return parent && (names.includes(parent.name) ? parent : ancestor(parent, ...names));
}

/** Trimmed, and nothing if it is blank. */
export function attribute(element: XmlElement | undefined, name: string): string | undefined {
  const value = element?.attributes[name]?.trim();
  return value === '' ? undefined : value;
}

/** The attribute of the element or of its nearest ancestor that has one, as `xml:lang` is meant to be read. */
export function inherited(element: XmlElement | undefined, name: string): string | undefined {
  return element && (attribute(element, name) ?? inherited(element.parent, name));
}

/** All the text inside, exactly as it stands, except that of the elements named in `without`. */
export function textOf(element: XmlElement | undefined, without: readonly string[] = []): string {
  let text = '';
  for (const node of element?.content ?? []) {
    if (typeof node === 'string') text += node;
    else if (!without.includes(node.name)) text += textOf(node, without);
  }
  return text;
}
