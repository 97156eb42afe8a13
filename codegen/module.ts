// The two wrappings of the same generated code: an ES module for a build, and a function body for a connection.
import type { ExportNamedDeclaration, Expression, Identifier, ImportDeclaration, Literal, Program } from 'estree';
import { generateActivation } from './activation.js';
import {
  commented,
  identifier,
  literal,
  ModuleBuilder,
  pure,
  statements,
  type GenerateOptions,
} from './builder/index.js';
import { HOST, importsOf, lookupsOf } from './output/imports.js';
import type { External } from './ir/routine.js';
import type { BoundStatement } from './ir/statement.js';
import { headerFor } from './output/header.js';
import { print } from './output/print.js';
import { sourceMap, type Mapping } from './output/source-map.js';

export interface ModuleContents extends GenerateOptions {
  readonly exports: readonly Readonly<{ name: string; doc?: string; statement: BoundStatement }>[];
  /** Gives the module's `createDatabase`. */
  readonly database?: (module: ModuleBuilder) => Expression;
  /** The path by which the module imports a routine. Without this, it is the one in the SQL. */
  readonly importPath?: (external: External) => string;
  readonly fileName: string;
  readonly source: string;
}

export function generateModule(contents: ModuleContents): { code: string; map: string } {
  const { exports, database, fileName, source } = contents;
  const module = new ModuleBuilder(contents);
  const exported = new Map<string, Identifier>();
  const declare = (name: string, doc: string | undefined, generate: (local: Identifier) => Expression): void => {
    const local = module.name(name === 'default' ? 'statement' : name);
    const [declaration] = statements`const ${local} = ${pure(generate(local))};`;
    module.add(commented(declaration, doc));
    exported.set(name, local);
  };
  for (const { name, doc, statement } of exports)
    declare(name, doc, (local) => generateActivation(module, statement, local.name));
  if (database) declare('createDatabase', undefined, () => database(module));

  const header = headerFor(fileName);
  const body: Program['body'] = [
    importAll('runtime', 'furlong/runtime'),
    ...importsOf(module, contents.importPath),
    ...module.build(),
    exportAll(exported),
  ];
  const mappings: Mapping[] = [];
  const code = header + print(body, (offset, span) => mappings.push([header.length + offset, span.start]));
  return { code, map: sourceMap(code, fileName, source, mappings) };
}

/** The body of a function that takes `runtime`, `rowCounts` and `host`, and returns an activation or some other value. */
export function generateScript(
  subject: BoundStatement | ((module: ModuleBuilder) => Expression),
  options: GenerateOptions,
): string {
  const module = new ModuleBuilder(options, HOST);
  const result = typeof subject === 'function' ? subject(module) : generateActivation(module, subject);
  return `"use strict";\n${print([...lookupsOf(module), ...module.build(), ...statements`return ${result};`])}`;
}

/** A namespace, so that a runtime too old to have some export can still say so in its own words. */
function importAll(name: string, path: string): ImportDeclaration {
  const specifiers = [{ type: 'ImportNamespaceSpecifier', local: identifier(name) } as const];
  return { type: 'ImportDeclaration', specifiers, source: literal(path) as Literal, attributes: [] };
}

function exportAll(exported: ReadonlyMap<string, Identifier>): ExportNamedDeclaration {
  const specifiers = [...exported].map(
    ([name, local]) => ({ type: 'ExportSpecifier', local, exported: identifier(name) }) as const,
  );
  return { type: 'ExportNamedDeclaration', specifiers, attributes: [] };
}
