// Gives the outcomes of a run in the order of its files, with other threads working ahead where that pays.
import { pause } from "../../project/files/waiting.js";
import type { EncodedFile } from "../../source/encoded-file.js";
import { Demand } from "./demand.js";
import type { Task } from "./task.js";
import type { Workers } from "./workers.js";

/** Bounds on what is read ahead, and on what another heap is given. */
const MOST_FILES_AHEAD = 512;
const MOST_BYTES_AHEAD = 32 * 1024 * 1024;
const LARGEST_JOB = 8 * 1024 * 1024;

const LONGEST_START_MILLISECONDS = 10_000;

/** A file's turn. */
export interface Step {
  /** Left out where there is nothing to work out. */
  job?: { file: EncodedFile; options: unknown; /** Its options are plain data. */ isPortable: boolean };
}

/** A step, and how its job went. */
export interface Done<Given> {
  step: Given;
  outcome?: unknown;
  error?: unknown;
}

interface Slot<Given> extends Done<Given> {
  state: "new" | "posted" | "done";
}

export class Schedule<Given extends Step> {
  private readonly slots: Slot<Given>[] = [];
  /** The number of steps that have been given out, and so the id of the first slot. */
  private given = 0;
  private bytesAhead = 0;
  private readonly demand = new Demand(() => this.files.totalBytes());

  constructor(
    private readonly files: { count: number; totalBytes(): number },
    private readonly prepare: (index: number) => Given,
    private readonly work: Task<never, unknown>["work"],
    private readonly workers: Workers,
    /** The number of threads to use in any case. */
    private readonly forced?: number,
  ) {}

  *inOrder(): Generator<Done<Given>> {
    try {
      if (this.forced) this.startAndWait(this.forced);
      for (; this.given < this.files.count; this.given++) {
        do this.advance();
        while (this.slots[0].state !== "done");
        const [slot] = this.slots.splice(0, 1);
        this.bytesAhead -= sizeOf(slot);
        yield slot;
      }
    } finally {
      this.workers.stop();
    }
  }

  /** Feeds the workers, and then does one job here unless the first is done. */
  private advance(): void {
    const { slots, workers } = this;
    workers.collect(({ id, failed, outcome }) => {
      const slot = id < this.given ? undefined : slots[id - this.given];
      if (slot?.state === "posted") Object.assign(slot, failed ? { state: "new" } : { state: "done", outcome });
    });
    while (workers.hasRoom && this.canRead()) this.post(this.read());
    if (slots.at(0)?.state === "done") return;
    // With nothing left to read, this takes back the job that a worker would come to last.
    const slot =
      slots.find(({ state }) => state === "new") ??
      (this.canRead() ? this.read() : slots.findLast(({ state }) => state === "posted"));
    if (slot) this.workHere(slot);
  }

  private canRead(): boolean {
    const { length } = this.slots;
    return this.given + length < this.files.count && length < MOST_FILES_AHEAD && this.bytesAhead < MOST_BYTES_AHEAD;
  }

  private read(): Slot<Given> {
    const seen = this.given + this.slots.length + 1;
    const step = this.prepare(seen - 1);
    const slot: Slot<Given> = { step, state: step.job ? "new" : "done" };
    this.slots.push(slot);
    this.bytesAhead += sizeOf(slot);
    this.demand.add(step.job?.isPortable ? sizeOf(slot) : 0);
    if (this.forced === undefined) this.workers.startUpTo(this.demand.workersFor(this.files.count - seen));
    return slot;
  }

  private post(slot: Slot<Given>): void {
    const { job } = slot.step;
    if (!job?.isPortable || sizeOf(slot) > LARGEST_JOB) return;
    const { bytes, syntax } = job.file;
    this.workers.post({ id: this.given + this.slots.length - 1, bytes, syntax, options: job.options });
    slot.state = "posted";
  }

  private workHere(slot: Slot<Given>): void {
    const { job } = slot.step;
    slot.state = "done";
    try {
      slot.outcome = job && this.work(job.file, job.options as never);
    } catch (error) {
      slot.error = error;
    }
  }

  private startAndWait(count: number): void {
    const { workers } = this;
    workers.startUpTo(count);
    const deadline = Date.now() + LONGEST_START_MILLISECONDS;
    while (!workers.areReady && Date.now() < deadline) {
      pause();
      workers.collect(() => undefined);
    }
  }
}

function sizeOf({ step }: Slot<Step>): number {
  return step.job?.file.bytes.length ?? 0;
}
