// Derby refuses a foreign key if the outcome of a delete could then depend on the order in which rules are applied.
import type { ReferentialAction, Span } from '../../../grammar/index.js';
import { tableNamed } from '../lookup.js';
import type { Catalog, Table } from '../objects.js';
import { conflictingDeleteRules } from './errors/index.js';

type Rule = ReferentialAction;
type Link = Readonly<{ parent: Table; rule: Rule; isLoop: boolean }>;

/** By the id of each table whose deletes reach a given one, the rule by which they do. */
type Connections = Map<number, Rule>;

/** Checks a foreign key from `child` to `parent` that the catalog does not have yet. */
export function checkDeleteRules(catalog: Catalog, child: Table, parent: Table, rule: Rule, span: Span): void {
  const reason = findConflict(catalog, child, parent, rule);
  if (reason) throw conflictingDeleteRules(reason, span);
}

const TWO_PATHS = 'all paths between two tables need the same rule, and it cannot be SET NULL';
const LOOP = 'a table that cascades from another can refer to itself only with CASCADE';
const CYCLE = 'all foreign keys in a cycle need the same rule';

function findConflict(catalog: Catalog, child: Table, parent: Table, rule: Rule): string | undefined {
  const existing = connectionsOf(catalog, child);
  const loopRule = linksOf(catalog, child).find(({ isLoop }) => isLoop)?.rule;
  if (parent.id === child.id) {
    if (clash(loopRule, rule)) return TWO_PATHS;
    return rule !== 'CASCADE' && [...existing.values()].includes('CASCADE') ? LOOP : undefined;
  }
  if (rule === 'CASCADE' && loopRule && loopRule !== 'CASCADE') return LOOP;
  if (clash(existing.get(parent.id), rule)) return TWO_PATHS;

  const reached = new Map(existing);
  const climb = (table: Table, path: readonly Rule[]): string | undefined => {
    const mayStop = path.every((step) => step === 'CASCADE');
    let isDirect = true;
    for (const link of linksOf(catalog, table)) {
      if (link.rule !== 'CASCADE' && !mayStop) continue;
      if (link.rule !== 'CASCADE') isDirect = false;
      const longer = [...path, link.rule];
      if (link.parent.id === child.id && longer.some((step) => step !== rule)) return CYCLE;
      if (!link.isLoop && isDirect && clash(existing.get(link.parent.id), rule)) return TWO_PATHS;
      if (reached.has(link.parent.id)) continue;
      if (isDirect) reached.set(link.parent.id, rule);
      const conflict = link.isLoop ? undefined : climb(link.parent, longer);
      if (conflict) return conflict;
    }
    return undefined;
  };
  return climb(parent, [rule]) ?? (rule === 'CASCADE' ? conflictBelow(catalog, child, reached) : undefined);
}

/** A new cascade passes deletes on to the tables that refer to `table`, which other paths may already reach. */
function conflictBelow(catalog: Catalog, table: Table, reached: Connections): string | undefined {
  for (const { child, foreignKey } of table.referrers) {
    const dependent = tableNamed(catalog, child);
    if (dependent.id === table.id) continue;
    for (const [id, rule] of connectionsOf(catalog, dependent)) {
      if (id !== table.id && reached.has(id) && clash(rule, foreignKey.onDelete)) return TWO_PATHS;
    }
  }
  return undefined;
}

function clash(existing: Rule | undefined, added: Rule): boolean {
  return existing !== undefined && (existing !== added || added === 'SET NULL');
}

function linksOf(catalog: Catalog, table: Table): Link[] {
  return table.constraints
    .filter((constraint) => constraint.kind === 'ForeignKey')
    .map((foreignKey) => {
      const parent = tableNamed(catalog, foreignKey.parent);
      return { parent, rule: foreignKey.onDelete, isLoop: parent.id === table.id };
    });
}

/** A delete reaches a table through any number of cascades and then one of its own foreign keys. */
function connectionsOf(catalog: Catalog, table: Table): Connections {
  const connections: Connections = new Map();
  const visit = ({ parent, isLoop }: Link, rule: Rule): void => {
    if (connections.has(parent.id)) return;
    connections.set(parent.id, rule);
    if (isLoop) return;
    for (const link of linksOf(catalog, parent)) if (link.rule === 'CASCADE') visit(link, rule);
  };
  for (const link of linksOf(catalog, table)) visit(link, link.rule);
  return connections;
}
