/**
 * Doubly linked lists of the rows that share a key, so that any row can leave in constant time. A row on its own takes
 * no space. Links hold a position plus one, and the head's backward link leads to the tail.
 */
export class Chains {
  private links = new Int32Array(0);

  /** The row after this one, or -1. */
  after(position: number): number {
    return 2 * position < this.links.length ? this.links[2 * position] - 1 : -1;
  }

  append(head: number, position: number): void {
    const links = this.reserve(Math.max(head, position));
    const tail = links[2 * head + 1] === 0 ? head : links[2 * head + 1] - 1;
    links[2 * tail] = links[2 * head + 1] = position + 1;
    links[2 * position + 1] = tail + 1;
  }

  /** Takes a row out of a chain of two or more, and returns the chain's head. */
  remove(head: number, position: number): number {
    const { links } = this;
    const next = links[2 * position] - 1;
    const previous = links[2 * position + 1] - 1;
    links[2 * position] = links[2 * position + 1] = 0;
    links[2 * (next < 0 ? head : next) + 1] = previous + 1;
    if (position === head) return next;
    links[2 * previous] = next + 1;
    return head;
  }

  reserve(position: number): Int32Array {
    if (2 * position >= this.links.length) {
      const grown = new Int32Array(2 * Math.ceil(1.5 * position + 8));
      grown.set(this.links);
      this.links = grown;
    }
    return this.links;
  }
}
