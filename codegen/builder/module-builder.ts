import type { Expression, Identifier, Statement } from 'estree';
import type { RuntimeName, Span, XmlName } from '../ir/expression.js';
import type { Plan } from '../ir/plan.js';
import type { External } from '../ir/routine.js';
import type { ParameterInfo } from '../ir/statement.js';
import type { TableInfo } from '../ir/table.js';
import { Block } from './block.js';
import { Names } from './names.js';
import { commented, data, identifier, located, member, pure } from './nodes.js';
import { statements } from './template.js';

const RUNTIME = identifier('runtime');

export interface GenerateOptions {
  readonly exactNumbers?: boolean;
  /** Makes the code count the rows of each plan node. The nodes are added here, in the order of their counts. */
  readonly rowCounts?: Plan[];
}

interface FunctionOptions {
  readonly comment?: string;
  readonly span?: Span;
  /** Hints for the arguments that follow `sources`, `params` and `out`. */
  readonly extra?: readonly string[];
  readonly parameters?: readonly ParameterInfo[];
}

export type HelperOptions = Readonly<{ hint: string; comment?: string; args: readonly string[] }>;

/** The top level of a generated module: what it takes from the runtime, its constants and its functions. */
export class ModuleBuilder {
  readonly options: GenerateOptions;
  readonly names = new Names();
  /** The local name of each runtime export that has one. */
  readonly imports = new Map<RuntimeName, Identifier>();
  /** The same for `furlong/xml`. */
  readonly xmlImports = new Map<XmlName, Identifier>();
  /** The routines in use. A routine's module may import this one, so top-level code must not read them. */
  readonly externals: Readonly<{ external: External; local: Identifier }>[] = [];
  /** On a connection, what stands in for imports. */
  readonly host: Identifier | undefined;
  readonly #body: Statement[] = [];
  readonly #remembered = new Map<unknown, unknown>();

  constructor(options: GenerateOptions, host?: Identifier) {
    this.options = options;
    this.host = host;
  }

  /** A new top-level name. */
  name(hint: string): Identifier {
    return identifier(this.names.fresh(hint));
  }

  /** An export of the runtime, under a local name. */
  runtime(name: RuntimeName): Identifier {
    let local = this.imports.get(name);
    if (!local) this.imports.set(name, (local = identifier(this.names.like(name))));
    return local;
  }

  /** As `runtime`, but without a copy: for set-up and for slow paths, which no hot loop calls. */
  imported(name: RuntimeName): Expression {
    return member(RUNTIME, name);
  }

  xml(name: XmlName): Identifier {
    let local = this.xmlImports.get(name);
    if (!local) this.xmlImports.set(name, (local = identifier(this.names.like(name))));
    return local;
  }

  external(external: External): Identifier {
    return this.memo(`external ${JSON.stringify(external)}`, () => {
      const local = this.name(external.name === 'default' ? 'routine' : external.name);
      this.externals.push({ external, local });
      return local;
    });
  }

  add(...added: Statement[]): void {
    this.#body.push(...added);
  }

  /** Generates something once for the whole module. */
  memo<T>(key: unknown, make: () => T): T {
    if (!this.#remembered.has(key)) this.#remembered.set(key, make());
    return this.#remembered.get(key) as T;
  }

  /** A top-level constant. Those with the same `key` are declared once. */
  constant(hint: string, value: Expression, key: unknown = value): Identifier {
    return this.memo(key, () => {
      const name = this.name(hint);
      this.add(...statements`const ${name} = ${pure(value)};`);
      return name;
    });
  }

  /** The table's TableReference. */
  table({ path, label, signature }: TableInfo): Identifier {
    const reference = data({ path, label: label === path.join('.') ? undefined : label, signature });
    return this.constant(`${label} table`, reference, `table ${JSON.stringify([path, signature])}`);
  }

  /**
   * Declares `name(sources, params, out, ...extra)`. The name comes from `name()` beforehand, so that functions can
   * call each other. It becomes a generator if `fill` sets `block.frame.yields`.
   */
  defineFunction(name: Identifier, options: FunctionOptions, fill: (block: Block, extra: Identifier[]) => void): void {
    const prologue = Block.root(this, options.parameters ?? []);
    const { sources, params, out } = prologue.frame;
    const extra = (options.extra ?? []).map((hint) => prologue.name(hint));
    const body = prologue.child();
    fill(body, extra);
    const [declaration] = prologue.frame.yields
      ? statements`function* ${name}(${sources}, ${params}, ${out}, ${extra}) { ${prologue}; ${body} }`
      : statements`function ${name}(${sources}, ${params}, ${out}, ${extra}) { ${prologue}; ${body} }`;
    this.add(located(commented(declaration, options.comment), options.span));
  }

  /** Declares a function of nothing but its arguments, which returns what `fill` gives. */
  defineHelper(
    { hint, comment, args }: HelperOptions,
    fill: (body: Block, args: Identifier[]) => Expression,
  ): Identifier {
    const name = this.name(hint);
    const body = Block.root(this, []);
    const names = args.map((arg) => body.name(arg));
    const result = fill(body, names);
    const [declaration] = statements`function ${name}(${names}) { ${body}; return ${result}; }`;
    this.add(commented(declaration, comment));
    return name;
  }

  /** Everything so far. V8 folds a module's own constants into optimized loops, but not its imports: hence the copies. */
  build(): Statement[] {
    const copies = [...this.imports].flatMap(([name, local]) => statements`const ${local} = ${member(RUNTIME, name)};`);
    return [...copies, ...this.#body];
  }
}
