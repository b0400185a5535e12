import { grown } from "./grown.js";

/** A list that grows, for millions of offsets. It lies outside the heap, whose limit would abort the process. */
export class IntegerList {
  length = 0;
  private items = new Int32Array(16);

  at(index: number): number {
    return this.items[index];
  }

  set(index: number, item: number): void {
    this.items[index] = item;
  }

  push(item: number): void {
    if (this.length === this.items.length) this.items = grown(this.items, new Int32Array(this.length * 2));
    this.items[this.length++] = item;
  }

  toArray(): Int32Array {
    return this.items.slice(0, this.length);
  }
}
