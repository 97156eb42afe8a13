/** Sorts things into classes, given pairs that are equal. */
export class Equivalences<Member> {
  private readonly classOf = new Map<number, Member[]>();

  constructor(private readonly idOf: (member: Member) => number) {}

  equate(a: Member, b: Member): void {
    let [larger, smaller] = [this.enter(a), this.enter(b)];
    if (larger === smaller) return;
    if (larger.length < smaller.length) [larger, smaller] = [smaller, larger];
    for (const member of smaller) {
      larger.push(member);
      this.classOf.set(this.idOf(member), larger);
    }
  }

  /** The class of the member with this id, itself included. Empty if nothing was equated with it. */
  equalTo(id: number): readonly Member[] {
    return this.classOf.get(id) ?? [];
  }

  classes(): (readonly Member[])[] {
    return [...new Set(this.classOf.values())];
  }

  private enter(member: Member): Member[] {
    const id = this.idOf(member);
    const members = this.classOf.get(id) ?? [member];
    this.classOf.set(id, members);
    return members;
  }
}
