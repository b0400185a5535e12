import { basename } from "node:path";
import { explainBrokenStructure } from "../../check/mend/mend.js";
import { Formatter } from "../../format/format.js";
import { type FormatOptions, givenOptions, lineEndFor } from "../../format/options.js";
import { FormatterBug } from "../../format/safety/formatter-bug.js";
import { buildSourceMap, withAnnotation } from "../../format/source-map.js";
import { ansiMarkup } from "../../highlight/markup.js";
import { paint } from "../../highlight/painter.js";
import { plural } from "../../report/plural.js";
import { findAnnotation } from "../../source/map/annotation.js";
import { Origins } from "../../source/map/origins.js";
import { BYTE_ORDER_MARK, Source } from "../../source/source.js";
import { visible } from "../../source/visible.js";
import { CssSyntaxError } from "../../syntax/syntax-error.js";
import { ExitCode, UserError } from "../errors.js";
import { STANDARD_INPUT } from "../files/finder.js";
import { createFile, replaceFile } from "../files/write.js";
import type { FmtFlags } from "../flags.js";
import { type Input, Inputs } from "../inputs.js";
import type { Console } from "../terminal/console.js";
import { printDiff } from "./fmt-diff.js";

export async function run(paths: string[], flags: FmtFlags, console: Console): Promise<void> {
  if (flags.sourceMap && !flags.write) throw new UserError("--source-map needs --write");
  if (flags.write && (paths.includes(STANDARD_INPUT) || (paths.length === 0 && flags.stdinFilepath !== undefined))) {
    throw new UserError("--write needs files: standard input cannot be rewritten");
  }
  await new FmtRun(paths, flags, console).run();
}

class FmtRun {
  private readonly inputs: Inputs;
  private readonly isComparing: boolean;
  private readonly isPrinting: boolean;
  private readonly formatter = new Formatter();
  private formatted = 0;
  private different = 0;

  constructor(
    paths: string[],
    private readonly flags: FmtFlags,
    private readonly console: Console,
  ) {
    this.isComparing = [flags.check, flags.listDifferent, flags.diff].includes(true);
    this.isPrinting = !this.isComparing && !flags.write;
    const withoutPath = flags.write ? "folder" : this.isComparing ? "pipe-or-folder" : "pipe";
    this.inputs = new Inputs(paths, flags, { withoutPath, isFormatting: true }, console);
  }

  async run(): Promise<void> {
    const { console } = this;
    await this.inputs.forEach({
      each: (input) => this.format(input),
      // An editor replaces its buffer with whatever comes back.
      ignored: this.isPrinting ? (bytes) => console.printBytes(bytes) : undefined,
      outlivesReader: !this.isPrinting,
    });
    this.summarise();
  }

  private format(input: Input): void {
    const { console, flags } = this;
    const { file } = input;
    if (!file.survivesRoundTrip()) {
      throw new UserError(
        `Not formatted: some bytes are not valid ${file.encoding.toUpperCase()}, or would not come back the same`,
      );
    }
    const options = { ...this.inputs.settings.formatOptions(input.path), ...givenOptions(flags) };
    const printed = flags.sourceMap ? [] : undefined;
    const output = this.tryFormat(input, options, printed);
    if (output === undefined) return;
    if (this.isPrinting) return this.print(input, output);
    const bytes = file.fromUtf8(output);
    const isDifferent = !bytes.equals(file.bytes);
    if (isDifferent && flags.write) {
      if (printed) this.writeWithMap(input, output, printed, options);
      else this.write(input, bytes);
    }
    this.formatted++;
    if (!isDifferent) return;
    this.different++;
    if (this.isComparing) console.raise(ExitCode.Found);
    this.reportDifference(input, output);
  }

  private tryFormat({ name, file }: Input, options: FormatOptions, printed?: number[]): Buffer | undefined {
    try {
      return this.formatter.format(file.toUtf8(), options, printed);
    } catch (error) {
      if (error instanceof FormatterBug) throw new UserError(`Left alone. ${error.message}`);
      if (!(error instanceof CssSyntaxError)) throw error;
      const { line, column, reason } = explainBrokenStructure(file.source, error);
      this.console.error(`${name}:${line}:${column}: ${reason}, so the file was not formatted`, ExitCode.Found);
      return undefined;
    }
  }

  private print({ file }: Input, output: Buffer): void {
    const { console } = this;
    const colors = console.colors();
    if (!colors.isColorSupported && !console.out.isTerminal) return console.printBytes(file.fromUtf8(output));
    const markup = ansiMarkup(colors.isColorSupported, console.out.isTerminal);
    paint(new Source(output.toString()), markup, {}, (chunk) => console.printBytes(chunk));
  }

  private write({ name, path, file }: Input, bytes: Buffer): void {
    replaceFile(path, file.bytes, bytes);
    if (findAnnotation(file.source.text)) {
      this.console.warn(`${name}: Its source map is now stale. --source-map keeps a map up to date`);
    }
  }

  private writeWithMap({ path, file }: Input, output: Buffer, printed: number[], options: FormatOptions): void {
    const earlier = new Origins(file.source, { file: path });
    const map = buildSourceMap(path, file, earlier, output, printed);
    if (earlier.problem !== undefined) throw new UserError(`Not written: ${earlier.problem}`);
    replaceFile(
      path,
      file.bytes,
      file.encodeText(withAnnotation(output.toString(), path, lineEndFor(file.source.text, options))),
    );
    try {
      createFile(`${path}.map`, Buffer.from(map));
    } catch (error) {
      throw new UserError(`Formatted, but ${basename(path)}.map is stale. ${(error as Error).message}`);
    }
  }

  private reportDifference({ name, file }: Input, output: Buffer): void {
    const { console, flags } = this;
    const mark = file.hasBom ? BYTE_ORDER_MARK : "";
    if (flags.diff) return printDiff(name, mark + file.source.text, mark + output.toString(), console);
    if (flags.listDifferent) return console.print(`${visible(name)}\n`);
    if (flags.write) return console.print(`${visible(name)}: formatted\n`);
    const reason = differsOnlyInLineEnds(file.toUtf8(), output)
      ? "only the line endings differ (see --end-of-line)"
      : "not formatted";
    console.print(`${visible(name)}: ${reason}\n`);
  }

  private summarise(): void {
    const { console, flags, formatted, different } = this;
    if (formatted === 0 || flags.listDifferent || (!flags.check && !flags.write)) return;
    const files = plural(formatted, "file");
    if (flags.write) console.tell(`${different} of ${files} changed.\n`);
    else if (different > 0) {
      console.tell(`${different} of ${files} would change. Run "css-tool fmt --write" to format.\n`);
    } else console.tell(`${files} already formatted.\n`);
  }
}

function differsOnlyInLineEnds(before: Buffer, after: Buffer): boolean {
  if (!before.includes("\r") && !after.includes("\r")) return false;
  return before.toString().replace(/\r\n?/g, "\n") === after.toString().replace(/\r\n?/g, "\n");
}
