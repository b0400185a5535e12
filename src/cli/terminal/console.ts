import type { Canvas } from "../../text/canvas.js";
import { JsonWriter } from "../../text/json-writer.js";
import { type Palette, paletteFor } from "../../text/palette.js";
import { visible } from "../../text/visible.js";
import { ExitCode } from "../exit-code.js";
import { type ColorChoice, wantsColor } from "./color.js";
import { Progress } from "./progress.js";
import { Descriptor, Stream } from "./stream.js";

/** All that a run gives back: output, messages and the exit code. */
export class Console {
  exitCode = ExitCode.Fine;
  colorChoice: ColorChoice = "auto";
  readonly out = new Stream(Descriptor.Output);
  private readonly err = new Stream(Descriptor.Error);
  private readonly progress = new Progress(this.err);

  /** Colours for standard output. */
  colors(byDefault = this.out.isTerminal): Palette {
    return paletteFor(wantsColor(this.colorChoice, byDefault));
  }

  /** Colours for output that a program may take for the text itself, whatever the environment asks for. */
  colorsForText(): Palette {
    return this.out.isTerminal || this.colorChoice === "always" ? this.colors() : paletteFor(false);
  }

  readonly print = (text: string): void => {
    this.progress.clear();
    this.out.write(text);
  };

  printBytes(bytes: Uint8Array): void {
    this.progress.clear();
    this.out.writeBytes(bytes);
  }

  canvas(): Canvas {
    return { colors: this.colors(), columns: this.out.columns, write: this.print };
  }

  /** JSON is on one line for a program, and indented for a person. */
  json(isPretty = this.out.isTerminal): JsonWriter {
    return new JsonWriter(this.print, isPretty);
  }

  /** Called between files. */
  advance(done: number, total: number): void {
    if (this.out.isTerminal) this.out.flush();
    this.progress.update(done, total);
  }

  /** The highest code of a run wins. */
  raise(code: ExitCode): void {
    if (code > this.exitCode) this.exitCode = code;
  }

  note(message: string): void {
    this.tell(`${this.errorColors().cyan("note")}: ${visible(message)}\n`);
  }

  warn(message: string): void {
    this.tell(`${this.errorColors().yellow("warning")}: ${visible(message)}\n`);
  }

  error(message: string, code = ExitCode.Failed): void {
    this.raise(code);
    this.tell(`${this.errorColors().red("error")}: ${visible(message)}\n`);
  }

  errorColors(): Palette {
    return paletteFor(wantsColor(this.colorChoice, this.err.isTerminal));
  }

  /** Writes text that is already safe to standard error, after the output so far. */
  tell(text: string): void {
    this.flush();
    this.err.write(text);
    this.err.flush();
  }

  flush(): void {
    this.progress.clear();
    this.out.flush();
  }
}
