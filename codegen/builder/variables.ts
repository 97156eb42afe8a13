import type { Identifier, Node } from 'estree';

/** The identifier nodes in some code that pass a test, each once. Variables are told apart by node, not by name. */
export function variablesIn(code: readonly Node[], isWanted: (name: Identifier) => boolean): Identifier[] {
  const found = new Set<Identifier>();
  const pending: object[] = [code];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { type } = node as Partial<Node>;
    if (type === 'Identifier') {
      if (isWanted(node as Identifier)) found.add(node as Identifier);
    } else if (type !== 'Literal') {
      for (const part of Object.values(node))
        if (typeof part === 'object' && part !== null) pending.push(part as object);
    }
  }
  return [...found];
}
