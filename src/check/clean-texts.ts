/** The texts are slices, which keep their whole stylesheet alive, so they are forgotten after this much input. */
const MOST_INPUT = 8 * 1024 * 1024;
const MOST_TEXTS = 30_000;

/** Stylesheets repeat themselves, within a file and across files, so a text found clean is not judged again. */
export class CleanTexts {
  private readonly texts = new Set<string>();
  private input = 0;

  startStylesheet(length: number): void {
    this.input += length;
    if (this.input < MOST_INPUT) return;
    this.input = 0;
    this.texts.clear();
  }

  has(text: string): boolean {
    return this.texts.has(text);
  }

  add(text: string): void {
    if (this.texts.size >= MOST_TEXTS) this.texts.clear();
    this.texts.add(text);
  }
}
