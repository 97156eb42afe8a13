// A document as XPath sees it: no document type, one node for each run of text, and an order that is cheap to ask for.
import type { Attr, Document, Element, Node } from 'slimdom';
import { xmlTooDeep } from './errors.js';

export const ELEMENT = 1;
export const ATTRIBUTE = 2;
export const TEXT = 3;
export const CDATA = 4;
export const INSTRUCTION = 7;
export const DOCUMENT = 9;
const DOCUMENT_TYPE = 10;
/** The XPath library makes these itself. */
export const NAMESPACE = '__namespace';

const [PRECEDING, FOLLOWING] = [2, 4];
const MAX_DEPTH = 1000;

type Attributes = XmlNode[] & { item(position: number): XmlNode };

const NO_ATTRIBUTES = /* @__PURE__ */ attributeList([]);

/** Its members are those of the DOM that the XPath library reads. */
export class XmlNode {
  readonly nodeType: number | typeof NAMESPACE;
  readonly nodeName: string;
  readonly localName: string | undefined;
  readonly prefix: string | null;
  readonly namespaceURI: string | null;
  nodeValue: string | null;
  /** The text and CDATA sections that a text node is made of. */
  readonly parts: Node[] = [];
  attributes = NO_ATTRIBUTES;
  readonly order: number;
  readonly ownerDocument: XmlNode | null;
  readonly parentNode: XmlNode | null;
  readonly ownerElement: XmlNode | null;
  firstChild: XmlNode | null = null;
  previousSibling: XmlNode | null = null;
  nextSibling: XmlNode | null = null;

  constructor(source: Node, owner: XmlNode | null, order: number) {
    const { localName, prefix = null, namespaceURI = null } = source as Partial<Element>;
    this.nodeType = source.nodeType === CDATA ? TEXT : source.nodeType;
    this.nodeName = source.nodeName;
    this.localName = localName;
    this.prefix = prefix;
    this.namespaceURI = namespaceURI;
    this.nodeValue = source.nodeValue;
    this.order = order;
    this.ownerDocument = owner && (owner.ownerDocument ?? owner);
    this.parentNode = source.nodeType === ATTRIBUTE ? null : owner;
    this.ownerElement = source.nodeType === ATTRIBUTE ? owner : null;
  }

  get name(): string {
    return this.nodeName;
  }

  get target(): string {
    return this.nodeName;
  }

  get value(): string | null {
    return this.nodeValue;
  }

  get declaresNamespace(): boolean {
    return this.nodeType === ATTRIBUTE && (this.prefix ?? this.nodeName) === 'xmlns';
  }

  getAttributeNodeNS(namespace: string | null, localName: string): XmlNode | null {
    return this.attributes.find((node) => node.namespaceURI === namespace && node.localName === localName) ?? null;
  }

  /** Only a document type could say which attributes are IDs. */
  getElementById(): null {
    return null;
  }

  compareDocumentPosition(other: XmlNode): number {
    const order = other.nodeType === NAMESPACE ? (other.ownerElement as XmlNode).order + 0.5 : other.order;
    return order < this.order ? PRECEDING : FOLLOWING;
  }
}

function attributeList(nodes: XmlNode[]): Attributes {
  return Object.assign(nodes, { item: (position: number) => nodes[position] });
}

function byName(a: Attr, b: Attr): number {
  return a.name < b.name ? -1 : 1;
}

export function treeOf(document: Document): XmlNode {
  let count = 0;
  const copy = (source: Node, owner: XmlNode | null, depth: number): XmlNode => {
    const node = new XmlNode(source, owner, count++);
    if (node.nodeType === TEXT) node.parts.push(source);
    if (node.nodeType === ELEMENT && depth > MAX_DEPTH) throw xmlTooDeep(MAX_DEPTH);
    const { attributes = [] } = source as Partial<Element>;
    if (attributes.length > 0) {
      node.attributes = attributeList(attributes.toSorted(byName).map((attribute) => copy(attribute, node, depth)));
    }
    let last: XmlNode | null = null;
    for (const child of source.childNodes) {
      const isText = child.nodeType === TEXT || child.nodeType === CDATA;
      if (child.nodeType === DOCUMENT_TYPE || (isText && child.nodeValue === '')) continue;
      if (isText && last?.nodeType === TEXT) {
        last.nodeValue = `${last.nodeValue}${child.nodeValue}`;
        last.parts.push(child);
        continue;
      }
      const next = copy(child, node, depth + 1);
      next.previousSibling = last;
      if (last) last.nextSibling = next;
      else node.firstChild = next;
      last = next;
    }
    return node;
  };
  return copy(document, null, 0);
}
