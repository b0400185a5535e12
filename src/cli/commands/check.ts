import { isGenerated } from "../../check/check.js";
import type { Checked } from "../../check/checked.js";
import type { Finding } from "../../check/finding.js";
import { locateAll } from "../../check/locate.js";
import { githubReporter } from "../../check/report/github.js";
import { gitlabReporter } from "../../check/report/gitlab.js";
import { jsonReporter } from "../../check/report/json.js";
import { junitReporter } from "../../check/report/junit.js";
import type { Reporter, Totals } from "../../check/report/reporter.js";
import { sarifReporter } from "../../check/report/sarif.js";
import { compactReporter, prettyReporter } from "../../check/report/text.js";
import { HASHED_STYLE, hashedBlocksOf, sheetsOf } from "../../hosts/blocks.js";
import { hasSafeFix } from "../../mend/fix.js";
import { CheckRequests } from "../../project/check-requests.js";
import { reasonOf, UserError } from "../../project/errors.js";
import { readFile } from "../../project/files/read.js";
import { replaceFile } from "../../project/files/write.js";
import { EncodedFile } from "../../source/encoded-file.js";
import type { MapRequest } from "../../source/map/load.js";
import { placeText } from "../../text/place.js";
import { plural } from "../../text/plural.js";
import { visible } from "../../text/visible.js";
import type { NamesOfRun } from "../entries/names.js";
import { ExitCode } from "../exit-code.js";
import type { CheckFlags } from "../flags.js";
import { type Input, type InputPolicy, Inputs, PIPE_NAME } from "../inputs.js";
import { noteUnreadScript } from "../note-mistakes.js";
import { printDiff } from "../print-diff.js";
import { CHECKING, type CheckOptions } from "../tasks/checking.js";
import { runTask, type TaskHandlers } from "../tasks/run.js";
import type { Console } from "../terminal/console.js";
import { VERSION } from "../version.js";

const REPORTERS = {
  pretty: prettyReporter,
  compact: compactReporter,
  json: jsonReporter,
  github: githubReporter,
  sarif: sarifReporter,
  gitlab: gitlabReporter,
  junit: junitReporter,
};

/** The formats that are one document, which a program reads. */
const DOCUMENTS = new Set<CheckFlags["format"]>(["json", "sarif", "gitlab", "junit"]);

export async function run(paths: string[], flags: CheckFlags, console: Console): Promise<void> {
  await new CheckRun(paths, flags, console).run();
}

class CheckRun {
  private readonly inputs: Inputs;
  private readonly requests: CheckRequests;
  private readonly reporter: Reporter;
  private readonly totals: Totals = { files: 0, errors: 0, warnings: 0, inDiff: 0 };

  constructor(
    paths: string[],
    private readonly flags: CheckFlags,
    private readonly console: Console,
  ) {
    const policy: InputPolicy = { withoutPath: "pipe-or-folder", readsScripts: true };
    const inputs = (this.inputs = new Inputs(paths, flags, policy, console));
    const note = (message: string): void => console.note(message);
    let names: NamesOfRun | undefined;
    this.requests = new CheckRequests(inputs.workspace, {
      ...flags,
      map: mapRequestOf(flags, inputs.count),
      undefinedNamesIn(path, file) {
        names ??= new (require("#names").NamesOfRun)(inputs.previews(), inputs.workspace, note);
        return names.undefinedIn(path, file);
      },
      note,
    });
    // Where the output is a diff or the fixed text, the report must stay out of it.
    const isAside = flags.diff === true || (flags.fix === true && inputs.hasPipe);
    this.reporter = REPORTERS[flags.format ?? "pretty"]({
      write: isAside ? (text) => console.tell(text) : console.print,
      colors: isAside ? console.errorColors() : console.colors(),
      columns: console.out.columns,
      version: VERSION,
      fromRoot: (file) => inputs.fromRepositoryRoot(file),
    });
  }

  async run(): Promise<void> {
    const { console, flags, inputs } = this;
    const wantsFixes = flags.fix === true || flags.diff === true;
    const handlers: TaskHandlers<CheckOptions, Checked> = {
      task: CHECKING,
      optionsFor: ({ name, path }) => ({ ...this.requests.for(path, name !== PIPE_NAME), wantsFixes }),
      isSelfContained: ({ filesInPlaceOf, undefinedNamesIn }) => !filesInPlaceOf && !undefinedNamesIn,
      each: (input, request, checked = { findings: [] }) => {
        if (checked.unread) noteUnreadScript(input.name, checked.unread, console);
        const file = wantsFixes ? this.fix(input, checked) : undefined;
        if (file && checked.fixed) this.report({ ...input, file }, request, checked.fixed.findings);
        else this.report(input, request, checked.findings);
      },
      // An editor replaces its buffer with whatever comes back.
      ignored: flags.fix && !flags.diff && inputs.hasPipe ? (bytes) => console.printBytes(bytes) : undefined,
      outlivesReader: true,
    };
    await runTask(inputs, flags, handlers, console);
    this.finish();
  }

  /** Returns the file as it is once fixed, if it is. */
  private fix(input: Input, { findings, fixed }: Checked): EncodedFile | undefined {
    const { console, flags } = this;
    const { name, path, file, isPiped } = input;
    if (!fixed && findings.some(hasSafeFix) && !file.survivesRoundTrip()) {
      const encoding = file.encoding.toUpperCase();
      console.error(`${name}: Not fixed: some bytes are not valid ${encoding}, or would not come back the same`);
    }
    const bytes = fixed ? file.encodeText(fixed.text) : file.bytes;
    if (isPiped && !flags.diff) console.printBytes(bytes);
    if (fixed === undefined) return undefined;
    if (flags.diff) {
      printDiff(input, fixed.text, console);
      console.raise(ExitCode.Found);
      this.totals.inDiff += fixed.count;
    } else if (!isPiped) {
      try {
        replaceFile(path, file.bytes, bytes);
      } catch (error) {
        console.error(`${name}: ${reasonOf(error)}`);
        return undefined;
      }
      console.tell(`${visible(name)}: fixed ${plural(fixed.count, "mistake")}\n`);
    }
    return new EncodedFile(bytes, file.syntax);
  }

  private report(input: Input, request: CheckOptions, found: Finding[]): void {
    const { totals } = this;
    // Asking for the source would decode a file that the cache has skipped.
    const findings =
      found.length > 0 ? locateAll(input.file.source, found, { ...request, name: input.name, file: input.path }) : [];
    const errors = findings.filter(({ diagnostic }) => diagnostic.severity === "error");
    const isFixing = findings.length > 0 && request.wantsFixes;
    if (isFixing && sheetsOf(input.file.source).some((sheet) => isGenerated(sheet, request))) {
      this.console.note(`${input.name} has a source map, so it is not fixed. Fix its source`);
    }
    for (const place of isFixing ? hashedBlocksOf(input.file.source) : []) {
      this.console.note(`${placeText({ file: input.name, ...place })}: ${HASHED_STYLE}`);
    }
    this.reporter.add(this.flags.quiet ? errors : findings, input.name);
    totals.errors += errors.length;
    totals.warnings += findings.length - errors.length;
    totals.files++;
  }

  private finish(): void {
    const { console, flags, totals } = this;
    // "No problems" would be no way to end a run that read nothing. A program still gets its document.
    if (totals.files > 0 || console.exitCode === ExitCode.Fine || DOCUMENTS.has(flags.format)) {
      this.reporter.finish(flags.quiet ? { ...totals, warnings: 0 } : totals);
    }
    if (totals.errors > 0) console.raise(ExitCode.Found);
    if (totals.warnings > (flags.maxWarnings ?? Infinity)) {
      console.error(
        `${plural(totals.warnings, "warning")}, and --max-warnings allows ${flags.maxWarnings}`,
        ExitCode.Found,
      );
    }
  }
}

function mapRequestOf({ map, sourceMap }: CheckFlags, files: number): MapRequest {
  if (map === undefined) return sourceMap === false ? { map: false } : {};
  if (sourceMap === false) throw new UserError("--map cannot be used with --no-source-map");
  if (files > 1) throw new UserError(`--map is for one stylesheet, but ${files} were given`);
  try {
    return { map: readFile(map).toString(), mapFile: map };
  } catch (error) {
    throw new UserError(`--map ${map}: ${(error as Error).message}`);
  }
}
