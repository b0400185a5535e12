import type { Stream } from "./stream.js";

const FIRST_AFTER_SECONDS = 1;
const THEN_EVERY_SECONDS = 0.1;
const CLEAR_LINE = "\r\x1b[K";

/** One line on a terminal that counts files, for a run that has taken more than a second. */
export class Progress {
  private nextAt = FIRST_AFTER_SECONDS;
  private isShown = false;

  constructor(private readonly stream: Stream) {}

  update(done: number, total: number): void {
    if (!this.stream.isTerminal || process.uptime() < this.nextAt) return;
    this.nextAt = process.uptime() + THEN_EVERY_SECONDS;
    this.isShown = true;
    this.draw(`${done} of ${total} files`);
  }

  clear(): void {
    if (this.isShown) this.draw("");
    this.isShown = false;
  }

  private draw(text: string): void {
    this.stream.write(CLEAR_LINE + text);
    this.stream.flush();
  }
}
