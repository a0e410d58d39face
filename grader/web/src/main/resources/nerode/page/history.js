/** Undo and redo without a limit, over immutable values. @template T */
export class UndoHistory {
  /** @type {T[]} */ past = [];
  /** @type {T[]} */ future = [];
  #run = "";

  /** @param {T} present */
  constructor(present) {
    this.present = present;
  }

  /** Changes in a row that name the same run, such as typing, are one step. @param {T} next */
  push(next, run = "") {
    if (!run || run !== this.#run) this.past.push(this.present);
    this.present = next;
    this.future = [];
    this.#run = run;
  }

  undo() {
    this.#step(this.past, this.future);
  }

  redo() {
    this.#step(this.future, this.past);
  }

  /** @param {T[]} from @param {T[]} to */
  #step(from, to) {
    const value = from.pop();
    if (value === undefined) return;
    to.push(this.present);
    this.present = value;
    this.#run = "";
  }
}
