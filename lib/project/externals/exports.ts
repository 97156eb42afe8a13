// What a module exports, found by reading it. It is never run.
import { readFileSync } from 'node:fs';
import { type Identifier, type Literal, parse, type Pattern, type Program } from 'acorn';
import type { Workspace } from '../workspace.js';
import { moduleNotParsed } from './errors.js';
import { resolveModule } from './resolve.js';

/** Where an export comes from, if it is another module's. */
type Origin = Readonly<{ path: string; name: string }>;

/** `stars` are the paths of its `export * from`. */
type Exports = Readonly<{ named: ReadonlyMap<string, Origin | undefined>; stars: readonly string[] }>;

/** Reads each module once. */
export class ExportFinder {
  readonly #workspace: Workspace;
  /** Undefined for a module whose exports cannot be told by reading: TypeScript, JSX, CommonJS or one of Node's. */
  readonly #modules = new Map<string, Exports | undefined>();

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  /** The file that `path` names in `importer`, null for a module without a file, and undefined if there is none. */
  resolve(path: string, importer: string): string | null | undefined {
    return resolveModule(path, importer, (file) => this.#workspace.track(file));
  }

  /** False only if the export is sure to be missing. */
  mayExport(file: string, name: string, seen = new Set<string>()): boolean {
    if (seen.size === seen.add(`${name} ${file}`).size) return false;
    const exports = this.#read(file);
    if (!exports) return true;
    const follow = (origin: Origin): boolean => {
      const target = this.resolve(origin.path, file);
      // A bundler may know an alias that leads nowhere here.
      if (target === undefined) return !origin.path.startsWith('.');
      return target === null || this.mayExport(target, origin.name, seen);
    };
    const origin = exports.named.get(name);
    if (exports.named.has(name)) return !origin || follow(origin);
    return name !== 'default' && exports.stars.some((path) => follow({ path, name }));
  }

  namesIn(file: string): string[] {
    return [...(this.#read(file)?.named.keys() ?? [])];
  }

  #read(file: string): Exports | undefined {
    if (!this.#modules.has(file)) this.#modules.set(file, /\.m?js$/.test(file) ? this.#parse(file) : undefined);
    return this.#modules.get(file);
  }

  #parse(file: string): Exports | undefined {
    let text = '';
    try {
      text = readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
      const exports = exportsOf(parse(text, { ecmaVersion: 'latest', sourceType: 'module' }));
      return exports.named.size + exports.stars.length === 0 && isCommonJs(text) ? undefined : exports;
    } catch (error) {
      if (isCommonJs(text)) return undefined;
      throw moduleNotParsed(this.#workspace.nameOf(file), (error as Error).message);
    }
  }
}

function isCommonJs(text: string): boolean {
  return /\bmodule\.exports\b|\bexports(\.\w|\[|,|\))/.test(text);
}

function exportsOf({ body }: Program): Exports {
  const named = new Map<string, Origin | undefined>();
  const imported = new Map<string, Origin>();
  const stars: string[] = [];
  for (const node of body) {
    if (node.type !== 'ImportDeclaration') continue;
    for (const part of node.specifiers) {
      if (part.type === 'ImportNamespaceSpecifier') continue;
      const name = part.type === 'ImportSpecifier' ? nameOf(part.imported) : 'default';
      imported.set(part.local.name, { path: nameOf(node.source), name });
    }
  }
  for (const node of body) {
    if (node.type === 'ExportDefaultDeclaration') named.set('default', undefined);
    if (node.type === 'ExportAllDeclaration') {
      if (node.exported) named.set(nameOf(node.exported), undefined);
      else stars.push(nameOf(node.source));
    }
    if (node.type !== 'ExportNamedDeclaration') continue;
    const { declaration, specifiers, source } = node;
    for (const { local, exported } of specifiers) {
      named.set(nameOf(exported), source ? { path: nameOf(source), name: nameOf(local) } : imported.get(nameOf(local)));
    }
    const declared =
      declaration?.type === 'VariableDeclaration' ? declaration.declarations : declaration ? [declaration] : [];
    for (const { id } of declared) for (const name of boundNames(id)) named.set(name, undefined);
  }
  return { named, stars };
}

function nameOf(node: Identifier | Literal): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}

function boundNames(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => boundNames(part.type === 'Property' ? part.value : part));
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundNames);
    case 'AssignmentPattern':
      return boundNames(pattern.left);
    case 'RestElement':
      return boundNames(pattern.argument);
    default:
      return [];
  }
}
