// The engine holds an XML value as its serialized text. Anything but a document starts with a mark that XML forbids.
import { convertText } from '../../runtime/values/boundary/strings.js';
import { parseDocument } from './document.js';
import { searchedSequence, serializedAttribute, storedSequence } from './errors.js';
import type { XmlPath } from './path.js';
import { serializeItem, serializeNode } from './serialize.js';
import { ATTRIBUTE, DOCUMENT, NAMESPACE, treeOf, type XmlNode } from './tree.js';

const SEQUENCE = '\u0001';
const SEQUENCE_WITH_ATTRIBUTE = '\u0002';

/** A statement often asks several things of one row's document. */
let latest: Readonly<{ value: string; tree: XmlNode }> | undefined;

function isDocument(value: string): boolean {
  return value[0] !== SEQUENCE && value[0] !== SEQUENCE_WITH_ATTRIBUTE;
}

/** XMLPARSE, and the way in for a JavaScript value. */
export function parseXml(text: unknown): string {
  const tree = treeOf(parseDocument(convertText(text)));
  latest = { value: serializeNode(tree), tree };
  return latest.value;
}

export function serializeXml(value: string): string {
  if (value[0] === SEQUENCE_WITH_ATTRIBUTE) throw serializedAttribute();
  return isDocument(value) ? value : value.slice(1);
}

export function requireDocument(value: string): string {
  if (!isDocument(value)) throw storedSequence();
  return value;
}

function documentOf(value: string): XmlNode {
  if (!isDocument(value)) throw searchedSequence();
  if (latest?.value !== value) latest = { value, tree: treeOf(parseDocument(value)) };
  return latest.tree;
}

/** A string, a number or a boolean is a result too, even `false()`. */
export function xmlExists(value: string, path: XmlPath): boolean {
  const result = path(documentOf(value));
  return typeof result === 'string' || result.length > 0;
}

export function xmlQuery(value: string, path: XmlPath): string {
  const result = path(documentOf(value));
  if (typeof result === 'string') return SEQUENCE + result;
  if (result.length === 1 && result[0].nodeType === DOCUMENT) return value;
  if (result.some(({ nodeType }) => nodeType === ATTRIBUTE || nodeType === NAMESPACE)) return SEQUENCE_WITH_ATTRIBUTE;
  return SEQUENCE + result.map(serializeItem).join('');
}
