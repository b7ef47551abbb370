/** Lets work in in the order of its arrival. Work that must be alone waits for all before it, and holds up all after. */
export class Gate {
  private readonly admitted = new Set<Promise<unknown>>();
  private lastAlone: Promise<unknown> = Promise.resolve();

  pass<Result>(alone: boolean, work: () => Promise<Result>): Promise<Result> {
    const result = (alone ? Promise.all(this.admitted) : this.lastAlone).then(work);
    const ended: Promise<unknown> = result.catch(() => {}).then(() => this.admitted.delete(ended));
    this.admitted.add(ended);
    if (alone) this.lastAlone = ended;
    return result;
  }
}
