/** Most stylesheets fit, so a slot is seldom replaced. Pages that stay untouched take no memory. */
const SMALLEST_SLOT = 1024 * 1024;

export const enum Slot {
  Kinds,
  Starts,
  Partners,
  Nodes,
  Input,
  Output,
}

/**
 * Memory that is used again for one stylesheet after another: touching a fresh page costs about as
 * much as parsing what fits on it. A slot comes with its old contents, and is valid until taken again.
 */
export class Workspace {
  private readonly buffers: (ArrayBuffer | undefined)[] = [];

  constructor(private readonly smallest = SMALLEST_SLOT) {}

  /** For a result that must outlive the next stylesheet. */
  static single(): Workspace {
    return new Workspace(0);
  }

  bytes(slot: Slot, length: number): Uint8Array {
    return new Uint8Array(this.take(slot, length), 0, length);
  }

  integers(slot: Slot, length: number): Int32Array {
    return new Int32Array(this.take(slot, length * Int32Array.BYTES_PER_ELEMENT), 0, length);
  }

  private take(slot: Slot, size: number): ArrayBuffer {
    const buffer = this.buffers[slot];
    if (buffer !== undefined && buffer.byteLength >= size) return buffer;
    return (this.buffers[slot] = new ArrayBuffer(Math.max(size, this.smallest)));
  }
}
