// Derby's form, which the DOM's own serializer does not give: attributes in order of name, and its choice of escapes.
import { CDATA, DOCUMENT, ELEMENT, INSTRUCTION, TEXT, type XmlNode } from './tree.js';

/** By prefix, with '' for the default namespace. */
type Namespaces = ReadonlyMap<string, string>;

const PREDEFINED: Namespaces = /* @__PURE__ */ new Map([
  ['', ''],
  ['xml', 'http://www.w3.org/XML/1998/namespace'],
]);

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const ESCAPED_IN_TEXT = /[&<>\r\x7f-\x9f\u{10000}-\u{10ffff}]/gu;
const ESCAPED_IN_ATTRIBUTES = /[&<>"\t\n\r\u{10000}-\u{10ffff}]/gu;

function escape(text: string | null, escaped: RegExp): string {
  return (text ?? '').replace(escaped, (character) => ENTITIES[character] ?? `&#${character.codePointAt(0)};`);
}

/** A text node that stands alone in a result is plain text, like a string. */
export function serializeItem(node: XmlNode): string {
  return node.nodeType === TEXT ? (node.nodeValue ?? '') : serializeNode(node);
}

export function serializeNode(node: XmlNode, namespaces = PREDEFINED): string {
  const { nodeName, nodeValue } = node;
  switch (node.nodeType) {
    case DOCUMENT:
      return serializeChildren(node, namespaces);
    case ELEMENT:
      return serializeElement(node, namespaces);
    case TEXT:
      return node.parts
        .map((part) =>
          part.nodeType === CDATA ? `<![CDATA[${part.nodeValue}]]>` : escape(part.nodeValue, ESCAPED_IN_TEXT),
        )
        .join('');
    case INSTRUCTION:
      return `<?${nodeName}${nodeValue ? ` ${nodeValue}` : ''}?>`;
    default:
      return `<!--${nodeValue}-->`;
  }
}

function serializeChildren(parent: XmlNode, namespaces: Namespaces): string {
  let text = '';
  for (let child = parent.firstChild; child; child = child.nextSibling) text += serializeNode(child, namespaces);
  return text;
}

/** An element that is taken out of its document declares the namespaces that it uses. */
function serializeElement(element: XmlNode, outer: Namespaces): string {
  let own: Map<string, string> | undefined;
  let [declarations, attributes] = ['', ''];
  const declare = (prefix: string, uri: string): void => {
    if ((own ?? outer).get(prefix) === uri) return;
    (own ??= new Map(outer)).set(prefix, uri);
    declarations += ` xmlns${prefix && ':'}${prefix}="${escape(uri, ESCAPED_IN_ATTRIBUTES)}"`;
  };
  for (const { declaresNamespace, prefix, localName = '', value } of element.attributes) {
    if (declaresNamespace) declare(prefix ? localName : '', value ?? '');
  }
  for (const { declaresNamespace, prefix, namespaceURI, name, value } of element.attributes) {
    if (declaresNamespace) continue;
    if (prefix) declare(prefix, namespaceURI ?? '');
    attributes += ` ${name}="${escape(value, ESCAPED_IN_ATTRIBUTES)}"`;
  }
  declare(element.prefix ?? '', element.namespaceURI ?? '');
  const start = `<${element.name}${declarations}${attributes}`;
  return element.firstChild ? `${start}>${serializeChildren(element, own ?? outer)}</${element.name}>` : `${start}/>`;
}
