export type DependencyKind = 'table' | 'view' | 'synonym' | 'sequence' | 'function' | 'procedure' | 'aggregate';

/** A catalog object that a statement names, directly or through a view. */
export interface Dependency {
  readonly kind: DependencyKind;
  readonly schema: string;
  readonly name: string;
  /** For a table, the columns that the statement uses. */
  readonly columns: ReadonlySet<string>;
}

export class Dependencies {
  readonly #objects = new Map<string, Dependency & { columns: Set<string> }>();

  /** Records an object, and returns the set to which its used columns are added. */
  add(kind: DependencyKind, { schema, name }: Readonly<{ schema: string; name: string }>): Set<string> {
    const key = JSON.stringify([kind, schema, name]);
    let dependency = this.#objects.get(key);
    if (!dependency) this.#objects.set(key, (dependency = { kind, schema, name, columns: new Set() }));
    return dependency.columns;
  }

  list(): Dependency[] {
    return [...this.#objects.values()];
  }
}
