import type { Expression, Identifier, Statement } from 'estree';
import type { Column, RuntimeName } from '../ir/expression.js';
import type { ParameterInfo } from '../ir/statement.js';
import type { ModuleBuilder } from './module-builder.js';
import { Names } from './names.js';
import { commented, identifier, isSimple, negate } from './nodes.js';
import { js, statements, type Hole } from './template.js';
import { variablesIn } from './variables.js';

/** A SQL value in generated code. Unless `nullable`, it is never null. */
export type Operand = Readonly<{ code: Expression; nullable: boolean }>;

/** A column that is read in whichever block first asks for it. */
export interface LateColumn {
  read(block: Block): Operand;
}

/** What all the blocks under one entry function share. */
export interface Frame {
  readonly sources: Identifier;
  readonly params: Identifier;
  readonly out: Identifier;
  readonly parameters: readonly ParameterInfo[];
  /** Runs first, once per call. What is declared here can be used in any block of the frame. */
  readonly prologue: Block;
  /** The block at the top of the function that declares each variable. */
  readonly owners: Map<Identifier, Block>;
  yields: boolean;
}

type Skip = { readonly statement: Statement; isUsed: boolean };
type Slot = Readonly<{ late?: LateColumn; operand?: Operand }>;

/**
 * A list of statements under construction, and the columns and values in scope there.
 *
 * Fill a child before placing it: `const body = block.child(); ...; block.emit`while (x) { ${body} }``. Whatever is
 * added to an outer block meanwhile lands before the child, which is how work is hoisted out of a loop.
 */
export class Block {
  readonly statements: Statement[] = [];
  readonly module: ModuleBuilder;
  readonly frame: Frame;

  /** The start of the plan that this block runs in, during which no table changes. */
  readonly execution: Block | undefined;
  /** The start of the function or of the plan, whichever is nearer: the place for what a loop should not repeat. */
  readonly top: Block;
  readonly #parent: Block | undefined;
  readonly #skip: Skip | undefined;
  readonly #function: Block;
  readonly #names: Names;
  #columns: Map<number, Slot> | undefined;
  #remembered: Map<unknown, unknown> | undefined;

  private constructor(
    module: ModuleBuilder,
    parent: Block | readonly ParameterInfo[],
    role?: 'function' | 'execution',
    skip?: Skip,
  ) {
    this.module = module;
    this.#parent = parent instanceof Block ? parent : undefined;
    this.#function = this.#parent && role !== 'function' ? this.#parent.#function : this;
    this.execution = role === 'execution' ? this : this.#parent?.execution;
    this.top = this.#parent && !role ? this.#parent.top : this;
    const outerNames = this.#parent ? this.#parent.#names : module.names;
    this.#names = this.#function === this ? new Names(outerNames) : outerNames;
    this.#skip = skip;
    this.frame = parent instanceof Block ? parent.frame : this.#newFrame(parent);
  }

  static root(module: ModuleBuilder, parameters: readonly ParameterInfo[]): Block {
    return new Block(module, parameters);
  }

  #newFrame(parameters: readonly ParameterInfo[]): Frame {
    const [sources, params, out] = ['sources', 'params', 'out'].map((hint) => this.label(hint));
    const owners = new Map([sources, params, out].map((name): [Identifier, Block] => [name, this]));
    return { sources, params, out, parameters, prologue: this, owners, yields: false };
  }

  /** With `skip`, the child handles a row, and that statement moves on to the next. */
  child(skip?: Statement): Block {
    return new Block(this.module, this, undefined, skip ? { statement: skip, isUsed: false } : this.#skip);
  }

  /** A child that starts a plan. */
  childExecution(): Block {
    return new Block(this.module, this, 'execution');
  }

  /** @example block.emit`if (${test}) { ${body} }` */
  emit(text: TemplateStringsArray, ...holes: Hole[]): void {
    this.add(statements(text, ...holes));
  }

  add(added: readonly Statement[]): void {
    for (const statement of added) this.statements.push(statement);
  }

  skipUnless(test: Expression): void {
    if (test.type === 'Literal' && test.value === true) return;
    this.emit`if (${negate(test)}) ${this.skip()};`;
  }

  /** The statement that moves on to the next row. */
  skip(): Statement {
    if (!this.#skip) throw new Error('There is no row to skip here.');
    this.#skip.isUsed = true;
    return this.#skip.statement;
  }

  get isPerRow(): boolean {
    return this.#skip !== undefined;
  }

  /** Whether any code so far skips this block's row. */
  get maySkip(): boolean {
    return this.#skip?.isUsed === true;
  }

  runtime(name: RuntimeName): Identifier {
    return this.module.runtime(name);
  }

  /** A new variable name, for the caller to declare. */
  name(hint: string): Identifier {
    const name = this.label(hint);
    this.frame.owners.set(name, this.#function);
    return name;
  }

  /** A new name for a label, or for an argument of an arrow function. */
  label(hint: string): Identifier {
    return identifier(this.#names.fresh(hint));
  }

  declare(hint: string, value: Expression): Identifier {
    const name = this.name(hint);
    this.emit`const ${name} = ${value};`;
    return name;
  }

  variable(hint: string, value?: Expression): Identifier {
    const name = this.name(hint);
    this.add(value ? statements`let ${name} = ${value};` : statements`let ${name};`);
    return name;
  }

  /** The value in a form that can be used more than once. */
  hold(hint: string, value: Expression): Expression {
    return isSimple(value) ? value : this.declare(hint, value);
  }

  bind(column: Column, value: Operand | LateColumn): void {
    this.#setSlot(column, 'read' in value ? { late: value } : { operand: this.#held(column, value) });
  }

  /** Makes `column` another name for `original` as `from` sees it, without reading it. */
  alias(column: Column, original: Column, from: Block = this): void {
    this.#setSlot(column, from.slot(original));
  }

  /** The column's value, as an identifier or a literal. */
  column(column: Column): Operand {
    const { late, operand } = this.slot(column);
    if (operand) return operand;
    const read = this.#held(column, (late as LateColumn).read(this));
    this.#setSlot(column, { late, operand: read });
    return read;
  }

  /** How the column is bound here: its value if it has been read, and how to read it if it was bound late. */
  slot(column: Column): Slot {
    const slot = this.#columns?.get(column.id) ?? this.#parent?.slot(column);
    if (!slot) throw new Error(`Column ${column.name}#${column.id} is not in scope.`);
    return slot;
  }

  has(column: Column): boolean {
    return this.#columns?.has(column.id) || (this.#parent?.has(column) ?? false);
  }

  #setSlot(column: Column, slot: Slot): void {
    (this.#columns ??= new Map()).set(column.id, slot);
  }

  #held(column: Column, { code, nullable }: Operand): Operand {
    return { code: this.hold(column.name, code), nullable };
  }

  /** Gives SharedScans with this id their rows, an array of arrays of values. */
  bindRelation(id: number, rows: Expression): void {
    this.keep(`relation ${id}`, () => ({ rows }));
  }

  keep<T>(key: unknown, value: T): T {
    (this.#remembered ??= new Map()).set(key, value);
    return value;
  }

  /** What this block or an enclosing one keeps under `key`. */
  recall<T>(key: unknown): T | undefined {
    return (this.#remembered?.get(key) as T | undefined) ?? this.#parent?.recall(key);
  }

  /** Generates something once for this block and those inside it. */
  memo<T>(key: unknown, make: () => T): T {
    return this.recall<T>(key) ?? this.keep(key, make());
  }

  /**
   * Moves code into a top-level function, and gives the call. V8 optimizes a small function sooner and better. The
   * variables that the code uses become arguments, so it must not assign to them.
   */
  call(hint: string, comment: string | undefined, fill: (body: Block) => Expression | undefined): Expression {
    const body = new Block(this.module, this, 'function');
    const result = fill(body);
    if (result) body.emit`return ${result};`;
    const { owners } = this.frame;
    const isOuter = (name: Identifier): boolean => (owners.get(name) ?? body) !== body;
    const used = variablesIn(body.statements, isOuter).sort((a, b) => (a.name < b.name ? -1 : 1));
    const name = this.module.name(hint);
    const [declaration] = statements`function ${name}(${used}) { ${body} }`;
    this.module.add(commented(declaration, comment));
    return js`${name}(${used})`;
  }

  /**
   * A value that depends on no column: computed when first needed, and kept for the rest of the plan. Those with the
   * same `key` are computed once.
   */
  once(hint: string, fill: (body: Block) => Operand, key: unknown = fill): Operand {
    const { execution } = this;
    return execution ? execution.memo(key, () => execution.lazily(hint, fill)) : fill(this);
  }

  /** Code, for use inside this block, that computes a value the first time it runs and keeps it. */
  lazily(hint: string, fill: (body: Block) => Operand): Operand {
    let nullable = false;
    const call = this.call(`compute ${hint}`, undefined, (body) => {
      const value = fill(body);
      nullable = value.nullable;
      return value.code;
    });
    const cell = this.declare(hint, js`{ value: undefined }`);
    return { code: js`${cell}.value === undefined ? (${cell}.value = ${call}) : ${cell}.value`, nullable };
  }
}
