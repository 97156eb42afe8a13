// Finds what an error speaks of in the editors' texts.
import type { AnyNode } from 'acorn';
import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import type { SourceLocation, SqlError } from '../../../dist/lib/index.js';
import { FILE_NAMES, INPUTS, type Place, type Texts } from '../protocol.js';
import { HEADER_LINES, parseModule } from './modules.js';

export function placeOfLocation({ file, line, column }: SourceLocation, texts: Texts): Place | undefined {
  const input = INPUTS.find((candidate) => FILE_NAMES[candidate] === file);
  return input && { input, ...wordAt(texts[input], line, column) };
}

/** For what the data editor's own code threw. */
export function placeInStack(error: unknown, data: string): Place | undefined {
  const frame = error instanceof Error && error.stack?.match(/\bdata\.js:(\d+):(\d+)/);
  return frame ? { input: 'data', ...wordAt(data, Number(frame[1]) - HEADER_LINES, Number(frame[2])) } : undefined;
}

/** A bad value is named as in `orders[3].total`. This follows that path for as long as the data is written out. */
export function placeInData(message: string, data: string): Place | undefined {
  const [, table, row, column] = message.match(/(\w+)\[(\d+)\](?:\.(\w+))?/) ?? [];
  if (!table) return undefined;
  const declarator = parseModule(data)
    .body.map((node) => (node.type === 'ExportNamedDeclaration' ? node.declaration : node))
    .flatMap((node) => (node?.type === 'VariableDeclaration' ? node.declarations : []))
    .find(({ id }) => isNamed(id, table));
  if (!declarator) return undefined;
  const elements = declarator.init?.type === 'ArrayExpression' ? declarator.init.elements : [];
  const element = elements.some((node) => node?.type === 'SpreadElement') ? undefined : elements[Number(row)];
  const properties = element?.type === 'ObjectExpression' ? element.properties : [];
  const property = properties.find((node) => node.type === 'Property' && isNamed(node.key, column));
  const { start, end } = property ?? element ?? declarator.id;
  return { input: 'data', start, end };
}

export function placeInParameters({ message, sqlState }: SqlError, params: string): Place | undefined {
  const [isNamedIn, name, position] = message.match(/\bparameter (?::(\w+)|(\d+))/i) ?? [];
  if (!isNamedIn && !sqlState.startsWith('07')) return undefined;
  const tree = parseTree(params);
  const node = tree && isNamedIn ? findNodeAtLocation(tree, [name ?? Number(position) - 1]) : undefined;
  const { offset, length } = node ?? { offset: 0, length: params.length };
  return { input: 'params', start: offset, end: offset + length };
}

function isNamed(node: AnyNode, name: string): boolean {
  return node.type === 'Identifier' ? node.name === name : node.type === 'Literal' && node.value === name;
}

function wordAt(text: string, line: number, column: number): Omit<Place, 'input'> {
  const start = text.split('\n', line - 1).reduce((offset, earlier) => offset + earlier.length + 1, column - 1);
  return { start, end: start + (text.slice(start).match(/^\w+/)?.[0].length ?? 1) };
}
