// Runs the text of an ES module. Unlike import(), this keeps no module alive, and lets its imports be supplied.
import { type Identifier, type Literal, parse, type Program } from 'acorn';
import * as xml from '../../../dist/lib/xml/index.js';
import * as runtime from '../../../dist/runtime/index.js';
import { FILE_NAMES } from '../protocol.js';

export type Module = Readonly<Record<string, unknown>>;

/** The path under which routines find the data editor's exports. */
export const DATA_MODULE = `./${FILE_NAMES.data}`;

export function parseModule(code: string): Program {
  return parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
}

export function loadGenerated(code: string, data: Module): Module {
  return evaluateModule(code, { 'furlong/runtime': runtime, 'furlong/xml': xml, [DATA_MODULE]: data });
}

/** Lines and columns stay as they are, so that a stack trace can name `fileName` and a place in `code`. */
export function evaluateModule(code: string, modules: Readonly<Record<string, Module>>, fileName?: string): Module {
  const imports = new Map<string, unknown>();
  const exports: string[] = [];
  const addExport = (name: string, local = name): void => void exports.push(`[${JSON.stringify(name)}]: ${local}`);
  let body = code;
  const blank = (start: number, end: number): void => {
    body = body.slice(0, start) + body.slice(start, end).replace(/./g, ' ') + body.slice(end);
  };

  for (const node of parseModule(code).body) {
    if (node.type === 'ImportDeclaration') {
      const path = nameOf(node.source);
      if (!Object.hasOwn(modules, path)) throw new Error(`The playground has no module ${path}, only ${DATA_MODULE}.`);
      for (const specifier of node.specifiers) {
        const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
        const value = specifier.type === 'ImportNamespaceSpecifier' ? modules[path] : modules[path][name];
        if (value === undefined) throw new Error(`${path} does not export ${name}.`);
        imports.set(specifier.local.name, value);
      }
      blank(node.start, node.end);
    } else if (node.type === 'ExportNamedDeclaration' && !node.source) {
      const { declaration, specifiers } = node;
      const ids =
        declaration?.type === 'VariableDeclaration' ? declaration.declarations.map(({ id }) => id) : [declaration?.id];
      for (const id of ids) if (id?.type === 'Identifier') addExport(id.name);
      for (const { exported, local } of specifiers) addExport(nameOf(exported), nameOf(local));
      blank(node.start, declaration?.start ?? node.end);
    } else if (node.type.startsWith('Export')) {
      throw new Error('Export each table by its name: export const orders = [...];');
    }
  }
  const footer = `return { ${exports.join(', ')} };\n${fileName ? `//# sourceURL=${fileName}` : ''}`;
  return new Function(...imports.keys(), `'use strict';\n${body}\n${footer}`)(...imports.values()) as Module;
}

/** How many lines precede a module's text in the function that runs it. */
export const HEADER_LINES = 3;

function nameOf(node: Identifier | Literal): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}
