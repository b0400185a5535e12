import { resolve } from "node:path";
import { messageOf, SettingsError, UserError } from "../project/errors.js";
import { type Finder, type FoundFile, STANDARD_INPUT } from "../project/files/finder.js";
import { allowInterrupt, isHoldingInterrupts } from "../project/files/interrupts.js";
import { flagToTake, requireSyntax, requireText } from "../project/files/kinds.js";
import { locate } from "../project/files/locate.js";
import { isFile } from "../project/files/patterns.js";
import { readFile, sizeOnDisk } from "../project/files/read.js";
import { Workspace } from "../project/workspace.js";
import { EncodedFile } from "../source/encoded-file.js";
import type { Source } from "../source/source.js";
import type { SyntaxName } from "../source/syntax-name.js";
import { displayPath, isInside, relativePath } from "../text/paths.js";
import { plural } from "../text/plural.js";
import type { CommonFlags } from "./flags.js";
import type { Console } from "./terminal/console.js";
import { readStandardInput } from "./terminal/standard-input.js";
import { Descriptor, isTerminal } from "./terminal/stream.js";

export const PIPE_NAME = "<stdin>";
const PIPE_PATH = "stdin.css";

/** One stylesheet. */
export interface Input {
  /** Relative to the working folder, or `<stdin>`. */
  name: string;
  /** For standard input without `--stdin-filepath`, a name in the working folder, to find settings by. */
  path: string;
  file: EncodedFile;
  isPiped: boolean;
}

/** A file that has been read; or is passed over; or could not be read. */
export type Opened = { name: string } & (
  { input: Input } | { ignoredBy: string | undefined; read: () => Buffer } | { error: unknown }
);

/** How a command chooses its inputs. */
export interface InputPolicy {
  /** With no path: read a pipe; read a pipe that holds something, or else the folder; read the folder. */
  withoutPath: "pipe" | "pipe-or-folder" | "folder";
  /** `fmt` also obeys `.prettierignore`, and leaves `*.min.css` out of folders. */
  isFormatting?: boolean;
  /** `check`, `find` and `stats` read the CSS in scripts. */
  readsScripts?: boolean;
  /** Say so where the encoding is a guess. */
  notesGuess?: boolean;
}

export interface InputHandlers {
  each(input: Input): void;
  /** Gets the bytes of a file that was named but is ignored. */
  ignored?: (bytes: Buffer) => void;
  /** Work whose point is not its output goes on after the reader of that has gone. */
  outlivesReader?: boolean;
}

/** The stylesheets of one run, and their settings. */
export class Inputs {
  readonly workspace: Workspace;
  private readonly finder: Finder;
  private readonly files: FoundFile[];
  private readonly cwd = process.cwd();
  private taken = 0;

  constructor(
    args: string[],
    private readonly flags: CommonFlags,
    private readonly policy: InputPolicy,
    private readonly console: Console,
  ) {
    this.workspace = new Workspace({ ...flags, formattingFrom: policy.isFormatting ? this.cwd : undefined });
    const skipUnknown = flags.ignoreUnknown === true && flags.syntax === undefined;
    const choices = { skipUnknown, needsMatch: flags.errorOnUnmatchedPattern, readsScripts: policy.readsScripts };
    const finder = (this.finder = this.workspace.finder(choices, (problem) => console.error(problem)));
    this.files = finder.find(args.length > 0 ? args : [this.defaultArgument(policy)]);
    if (finder.passedOver.size > 0 && this.files.length > 0 && isTerminal(Descriptor.Error)) {
      const files = plural(finder.passedOver.size, "SCSS, Less or component file");
      console.note(
        `Passed over ${files}. To take them, pass ${flagToTake(finder.passedOver)}, or set "extensions" in css-tool.json`,
      );
    }
  }

  get count(): number {
    return this.files.length;
  }

  totalBytes(): number {
    return this.files.reduce((sum, { path }) => sum + sizeOnDisk(path), 0);
  }

  /** Whether the files on disk come to this size. It asks about no more of them than it must. */
  holdAtLeast(bytes: number): boolean {
    let sum = 0;
    return this.files.some(({ path, ignoredBy }) => {
      if (path !== STANDARD_INPUT && ignoredBy === undefined) sum += sizeOnDisk(path);
      return sum >= bytes;
    });
  }

  get hasPipe(): boolean {
    return this.files.some(({ path }) => path === STANDARD_INPUT);
  }

  /** The stylesheets by their paths, each with a way to read it ahead of its turn. A named pipe can be read only once. */
  previews(): Map<string, () => Source> {
    const { stdinFilepath } = this.flags;
    const previews = new Map<string, () => Source>();
    for (const { path: found, ignoredBy } of this.files) {
      const isPiped = found === STANDARD_INPUT;
      if (!isPiped && (ignoredBy !== undefined || !isFile(found))) continue;
      const path = isPiped ? resolve(stdinFilepath ?? PIPE_PATH) : found;
      previews.set(
        path,
        () => new EncodedFile(isPiped ? readStandardInput() : readFile(path), this.syntaxOf(path)).source,
      );
    }
    return previews;
  }

  /** The name of an input, or of a source that its map leads to, from the root of the repository. */
  fromRepositoryRoot(name: string): string {
    const { cwd } = this;
    // Without Git, GitHub Actions unpacks the repository with no `.git`.
    const root = this.workspace.folders.repositoryOf(cwd) ?? process.env.GITHUB_WORKSPACE;
    return name === PIPE_NAME || !root || !isInside(root, cwd) ? name : displayPath(root, resolve(name));
  }

  /** Reads the files in turn. One that fails is reported, and the others still run. */
  async forEach(handlers: InputHandlers): Promise<void> {
    for (let index = 0; index < this.count; index++) {
      if (!(await this.take(this.open(index), handlers))) break;
    }
  }

  /** Prints nothing, so it may be called ahead of the file's turn. */
  open(index: number): Opened {
    const { flags } = this;
    const found = this.files[index];
    const isPiped = found.path === STANDARD_INPUT;
    const namedPath = isPiped ? flags.stdinFilepath : found.path;
    const path = isPiped ? locate(namedPath ?? PIPE_PATH) : found.path;
    const name = namedPath === undefined ? PIPE_NAME : displayPath(this.cwd, path);
    const read = (): Buffer => (isPiped ? readStandardInput() : readFile(path));
    try {
      const ignoredBy = isPiped && namedPath !== undefined ? this.workspace.ignoredBy(path) : found.ignoredBy;
      if (ignoredBy !== undefined || (flags.ignoreUnknown && !flags.syntax && !this.finder.isKnown(path))) {
        return { name, ignoredBy, read };
      }
      const syntax = this.syntaxOf(path);
      const bytes = read();
      requireText(bytes);
      return { name, input: { name, path, file: new EncodedFile(bytes, syntax), isPiped } };
    } catch (error) {
      return { name, error };
    }
  }

  /** Gives a file its turn. Returns whether the run should go on. */
  async take(opened: Opened, handlers: InputHandlers): Promise<boolean> {
    const { console } = this;
    try {
      this.handle(opened, handlers);
    } catch (error) {
      if (error instanceof SettingsError) throw error;
      console.error(`${opened.name}: ${messageOf(error)}`);
    }
    console.advance(++this.taken, this.count);
    // An interrupt may end the run here, and the log must name each file that was changed.
    if (isHoldingInterrupts()) await allowInterrupt(() => console.flush());
    return !console.out.isClosed || handlers.outlivesReader === true;
  }

  private handle(opened: Opened, handlers: InputHandlers): void {
    const { console } = this;
    if ("error" in opened) throw opened.error;
    if ("read" in opened) {
      if (opened.ignoredBy !== undefined) {
        console.note(`${opened.name} is ignored by ${relativePath(this.cwd, opened.ignoredBy)}`);
      }
      return handlers.ignored?.(opened.read());
    }
    if (this.policy.notesGuess && opened.input.file.isGuessed) {
      console.note(`${opened.name} is not UTF-8 and declares no encoding, so it was read as Windows-1252`);
    }
    handlers.each(opened.input);
  }

  private syntaxOf(path: string): SyntaxName {
    return this.flags.syntax ?? requireSyntax(path, this.policy.readsScripts);
  }

  private defaultArgument({ withoutPath }: InputPolicy): string {
    if (withoutPath === "folder") return ".";
    if (isTerminal(Descriptor.Input)) {
      if (withoutPath === "pipe") throw new UserError("No input. Name a file, folder or glob, or pipe CSS in");
      return ".";
    }
    // An empty pipe is what CI gives a step, which must not pass on nothing.
    const isAbsent = readStandardInput().length === 0 && this.flags.stdinFilepath === undefined;
    return isAbsent && withoutPath === "pipe-or-folder" ? "." : STANDARD_INPUT;
  }
}
