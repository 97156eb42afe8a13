// Each way of changing a table becomes one constant, and each trigger one function. They refer to each other by name,
// so code stays linear however they nest or recurse.
import type { Expression, Identifier } from 'estree';
import { data, js, literal, type ModuleBuilder, objectOf, statements } from '../builder/index.js';
import type { Referrer, TableChange, Write } from '../ir/write.js';
import { defineRowFunction, fieldArray } from './rows.js';
import { defineForeignKey, defineKey, type Entry, listEntry, memoKey, ruleEntries, uniqueIndexes } from './rules.js';
import { defineTrigger } from './triggers.js';

/** A change, and the constant that describes it to the runtime. */
export type NamedChange = TableChange & Readonly<{ code: Identifier }>;

export function defineChanges(write: Write, module: ModuleBuilder): NamedChange[] {
  const fresh = new Set<Identifier>();
  const known = module.memo(write.definitions, () => new Map<string, Identifier>());
  const reserve = (key: string, hint: string): Identifier => {
    const name = known.get(key) ?? module.name(hint);
    if (!known.has(key)) fresh.add(name);
    known.set(key, name);
    return name;
  };
  const changes = write.changes.map((change) => {
    const { table, event, fields } = change;
    return { ...change, code: reserve(memoKey(table, event, fields), `${event} ${table.label}`) };
  });
  const triggers = write.triggers.map(({ schema, name, table }) => reserve(memoKey(table, schema, name), name));
  for (const change of changes) {
    if (!fresh.has(change.code)) continue;
    const description = describeChange(module, change, changes, triggers);
    module.add(...statements`const ${change.code} = ${description};`);
  }
  write.triggers.forEach((trigger, i) => {
    if (fresh.has(triggers[i])) defineTrigger(module, triggers[i], trigger, changes);
  });
  return changes;
}

function describeChange(
  module: ModuleBuilder,
  change: TableChange,
  changes: readonly NamedChange[],
  triggers: readonly Identifier[],
): Expression {
  const { table, event, fields } = change;
  const keys = change.keys.map((key) => defineKey(module, table, key));
  const referrers = change.referrers.map((referrer) => describeReferrer(module, referrer, changes));
  const [before, after] = [change.before, change.after].map((numbers) => numbers.map((number) => triggers[number]));
  return objectOf([
    ['event', literal(event)],
    ...ruleEntries(module, change),
    ...(event === 'UPDATE' ? [['fields', data(fields)] as const] : []),
    ...listEntry('unique', uniqueIndexes(change)),
    ...listEntry('keys', keys),
    ...listEntry('referrers', referrers),
    ...listEntry('before', before),
    ...listEntry('after', after),
  ]);
}

function describeReferrer(module: ModuleBuilder, referrer: Referrer, changes: readonly NamedChange[]): Expression {
  const { foreignKey } = referrer;
  const entries: Entry[] = [['foreignKey', defineForeignKey(module, foreignKey)]];
  if (referrer.action === 'RESTRICT') entries.push(['restrict', literal(true)]);
  if ('change' in referrer) entries.push(['change', js`() => ${changes[referrer.change].code}`]);
  if (referrer.action === 'SET') {
    const comment = `What a row of ${foreignKey.child.table.label} gets when it loses its parent.`;
    const values = defineRowFunction(module, { hint: `reset ${foreignKey.name}`, comment, args: [] }, (block) => {
      block.emit`return ${fieldArray(block, changes[referrer.change], referrer.values)};`;
    });
    entries.push(['values', values]);
  }
  return objectOf(entries);
}
