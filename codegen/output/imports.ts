// How generated code gets routines and XML support: a module imports them, and a connection's script asks its host.
import type { Identifier, ImportDeclaration, ImportSpecifier, Literal, Statement } from 'estree';
import { identifier, js, literal, member, type ModuleBuilder, statements } from '../builder/index.js';
import type { External } from '../ir/routine.js';

export const HOST = identifier('host');

export function importsOf(module: ModuleBuilder, pathOf = ({ path }: External) => path): ImportDeclaration[] {
  const byPath = new Map<string, ImportSpecifier[]>();
  const add = (path: string, name: string, local: Identifier): void => {
    byPath.set(path, [...(byPath.get(path) ?? []), { type: 'ImportSpecifier', imported: identifier(name), local }]);
  };
  for (const [name, local] of module.xmlImports) add('furlong/xml', name, local);
  for (const { external, local } of module.externals) add(pathOf(external), external.name, local);
  return Array.from(byPath, ([path, specifiers]) => ({
    type: 'ImportDeclaration',
    specifiers,
    source: literal(path) as Literal,
    attributes: [],
  }));
}

export function lookupsOf({ xmlImports, externals }: ModuleBuilder): Statement[] {
  return [
    ...[...xmlImports].flatMap(([name, local]) => statements`const ${local} = ${member(js`${HOST}.xml`, name)};`),
    ...externals.flatMap(
      ({ external: { path, name }, local }) =>
        statements`const ${local} = ${HOST}.findExport(${literal(path)}, ${literal(name)});`,
    ),
  ];
}
