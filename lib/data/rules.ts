// A connection's tables take rows only through INSERT, so what bulk loading needs of a table is compiled here.
import { defineCompletion, defineRules } from '../../codegen/database/index.js';
import { js } from '../../codegen/builder/index.js';
import type { TableDefinition } from '../../runtime/storage/definition.js';
import type { Rules } from '../../runtime/writes/contract.js';
import { createContext } from '../binder/context.js';
import { bindTableDefinition } from '../binder/write/index.js';
import type { Table } from '../catalog/index.js';
import type { Session } from '../connection/index.js';
import { loadValue } from '../connection/load.js';

/** `complete` gives a row its defaults and generated columns, and `checks` are the table's CHECK constraints. */
export type LoadRules = Pick<TableDefinition, 'complete'> & Readonly<{ checks: Rules }>;

/** Foreign keys are left out: a query on orders should not need a file of customers. */
export function loadRulesOf({ catalog, settings }: Session, table: Table): LoadRules {
  const stored = bindTableDefinition(table, createContext({ ...settings, catalog }));
  const checks = { ...stored, generated: [], parents: [] };
  return loadValue(
    (module) =>
      js`{ complete: ${defineCompletion(module, stored) ?? js`undefined`}, checks: ${defineRules(module, checks)} }`,
    settings,
  ) as LoadRules;
}
