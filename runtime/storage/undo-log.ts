type Undo = (target: unknown, position: unknown, field: unknown, value: unknown) => void;

const ENTRY_SIZE = 5;
/** After a larger transaction the log gives its memory back. */
const KEPT_SLOTS = 4096 * ENTRY_SIZE;

/** How to reverse each change since the last commit. An entry is a function and its arguments, laid out flat. */
export class UndoLog {
  /** The end of the log. An earlier value of it is a point to go back to. */
  mark = 0;
  private slots: unknown[] = [];

  record<Target, Position, Field, Value>(
    undo: (target: Target, position: Position, field: Field, value: Value) => void,
    target?: Target,
    position?: Position,
    field?: Field,
    value?: Value,
  ): void {
    const { slots, mark } = this;
    if (mark === slots.length) slots.push(null, null, null, null, null);
    slots[mark] = undo;
    slots[mark + 1] = target;
    slots[mark + 2] = position;
    slots[mark + 3] = field;
    slots[mark + 4] = value;
    this.mark = mark + ENTRY_SIZE;
  }

  undoTo(mark: number): void {
    const { slots } = this;
    while (this.mark > mark) {
      const at = (this.mark -= ENTRY_SIZE);
      (slots[at] as Undo)(slots[at + 1], slots[at + 2], slots[at + 3], slots[at + 4]);
      release(slots, at);
    }
  }

  /** Makes every change permanent. */
  clear(): void {
    if (this.slots.length > KEPT_SLOTS) this.slots = [];
    else for (let at = 0; at < this.mark; at += ENTRY_SIZE) release(this.slots, at);
    this.mark = 0;
  }
}

function release(slots: unknown[], at: number): void {
  slots[at] = slots[at + 1] = slots[at + 2] = slots[at + 4] = null;
}
