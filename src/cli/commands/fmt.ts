import type { FragileQuery } from "../../format/fragile-queries.js";
import { DEFAULT_SETTINGS, type FormatSettings, givenOptions, lineEndFor } from "../../format/options.js";
import { HASHED_STYLE } from "../../hosts/blocks.js";
import { ansiMarkup } from "../../inspect/highlight/markup.js";
import { paint } from "../../inspect/highlight/painter.js";
import { UserError } from "../../project/errors.js";
import { STANDARD_INPUT } from "../../project/files/finder.js";
import { replaceFile } from "../../project/files/write.js";
import { unknownOptions } from "../../project/settings/settings.js";
import { withLineFeeds } from "../../source/lines.js";
import { isHost } from "../../source/syntax-name.js";
import { placeText } from "../../text/place.js";
import { plural } from "../../text/plural.js";
import { shorten } from "../../text/shorten.js";
import { visible } from "../../text/visible.js";
import { ExitCode } from "../exit-code.js";
import type { FmtFlags } from "../flags.js";
import { type Input, Inputs } from "../inputs.js";
import { printDiff } from "../print-diff.js";
import { type FormatOutcome, type FormatRequest, FORMATTING } from "../tasks/formatting.js";
import { runTask, type TaskHandlers } from "../tasks/run.js";
import type { Console } from "../terminal/console.js";
import { writeWithMap } from "./fmt-map.js";

export async function run(paths: string[], flags: FmtFlags, console: Console): Promise<void> {
  if (flags.sourceMap && !flags.write) throw new UserError("--source-map needs --write");
  if (flags.write && (paths.includes(STANDARD_INPUT) || (paths.length === 0 && flags.stdinFilepath !== undefined))) {
    throw new UserError("--write needs files: standard input cannot be rewritten");
  }
  await new FmtRun(paths, flags, console).run();
}

const WHAT_TO_DO = "Put them in css-tool.json, or pass --no-config";

class FmtRun {
  private readonly inputs: Inputs;
  private readonly isComparing: boolean;
  private readonly isPrinting: boolean;
  private readonly notedFiles = new Set<string>();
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
    const { console, flags } = this;
    const ofFlags = givenOptions(flags);
    const handlers: TaskHandlers<FormatRequest, FormatOutcome> = {
      task: FORMATTING,
      optionsFor: ({ path }) => {
        const { options, unreadFile } = this.inputs.workspace.settings.formatting(path);
        return {
          settings: { ...DEFAULT_SETTINGS, ...options, ...ofFlags },
          unreadFile,
          wantsMap: flags.sourceMap === true,
        };
      },
      each: (input, request, outcome) => this.finish(input, request, outcome),
      // An editor replaces its buffer with whatever comes back.
      ignored: this.isPrinting ? (bytes) => console.printBytes(bytes) : undefined,
      outlivesReader: !this.isPrinting,
    };
    await runTask(this.inputs, this.isPrinting ? { cache: false } : flags, handlers, console);
    this.summarise();
  }

  private finish(input: Input, { settings, unreadFile }: FormatRequest, outcome: FormatOutcome | undefined): void {
    const { console } = this;
    const { name, file } = input;
    const { output, refusals = [], queries = [], hashedBlocks = [] } = outcome ?? {};
    if (unreadFile !== undefined) this.noteUnread(unreadFile);
    const what = isHost(file.syntax) ? "block" : "file";
    for (const { line, column, reason } of refusals) {
      console.error(`${name}:${line}:${column}: ${reason}, so the ${what} was not formatted`, ExitCode.Found);
    }
    for (const place of hashedBlocks) console.note(`${placeText({ file: name, ...place })}: ${HASHED_STYLE}`);
    if (refusals.length > 0 && what === "file") return;
    if (this.isPrinting) this.print(input, output);
    else if (output !== undefined) {
      if (this.flags.write && unreadFile !== undefined) {
        throw new UserError(`Not written. ${unknownOptions(unreadFile)}. ${WHAT_TO_DO}`);
      }
      if (this.flags.write) this.write(input, output, settings, outcome);
      this.reportDifference(input, output);
    }
    this.formatted++;
    for (const query of queries) this.warnOfQuery(name, query);
  }

  private noteUnread(file: string): void {
    if (!this.notedFiles.has(file)) this.console.note(`${unknownOptions(file)}. ${WHAT_TO_DO}`);
    this.notedFiles.add(file);
  }

  private warnOfQuery(file: string, { position, name, respelt }: FragileQuery): void {
    this.console.warn(
      `${placeText({ file, ...position })}: This style query compares ${name} as typed. ` +
        `Where another file sets it, fmt writes ${shorten(respelt, 40)}, which would not match. Write it so in both`,
    );
  }

  private reportDifference(input: Input, output: string): void {
    const { console, flags } = this;
    const name = visible(input.name);
    this.different++;
    if (this.isComparing) console.raise(ExitCode.Found);
    if (flags.diff) printDiff(input, output, console);
    else if (flags.listDifferent) console.print(`${name}\n`);
    else if (flags.write) console.print(`${name}: formatted\n`);
    else if (withLineFeeds(output) === withLineFeeds(input.file.source.text)) {
      console.print(`${name}: only the line endings differ (see --end-of-line)\n`);
    } else console.print(`${name}: not formatted\n`);
  }

  /** `output` is undefined where nothing changes. */
  private print({ file }: Input, output: string | undefined): void {
    const { console } = this;
    const colors = console.colorsForText();
    if (!colors.isColorSupported && !console.out.isTerminal) {
      return console.printBytes(output === undefined ? file.bytes : file.encodeText(output));
    }
    const markup = ansiMarkup(colors.isColorSupported, console.out.isTerminal);
    paint(file.source.rewritten(output ?? file.source.text), markup, {}, (chunk) => console.printBytes(chunk));
  }

  private write(
    input: Input,
    output: string,
    settings: FormatSettings,
    { lines, hasMap }: Partial<FormatOutcome> = {},
  ): void {
    const { name, path, file } = input;
    if (lines) return writeWithMap(input, output, lines, lineEndFor(file.source.text, settings));
    replaceFile(path, file.bytes, file.encodeText(output));
    if (hasMap) this.console.warn(`${name}: Its source map is now stale. --source-map keeps a map up to date`);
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
