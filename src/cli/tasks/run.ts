// Runs a task over the inputs of a command, through the cache and on threads.
import type { CacheFlags } from "../flags.js";
import type { Input, InputHandlers, Inputs, Opened } from "../inputs.js";
import type { Console } from "../terminal/console.js";
import { Descriptor, isTerminal } from "../terminal/stream.js";
import { asksForCache, cacheFor } from "./caching.js";
import { Schedule, type Step } from "./schedule.js";
import type { Task } from "./task.js";
import { Workers } from "./workers.js";

export interface TaskHandlers<Options, Outcome> extends Omit<InputHandlers, "each"> {
  task: Task<Options, Outcome>;
  /** Is called ahead of the file's turn, and so must print nothing that has a place in the output. */
  optionsFor(input: Input): Options;
  /** False for options that are more than plain data, with which the outcome depends on other files. */
  isSelfContained?(options: Options): boolean;
  each(input: Input, options: Options, outcome: Outcome | undefined): void;
}

interface Turn<Options> extends Step {
  opened: Opened;
  options?: Options;
  /** The outcome, if the cache has it. */
  recalled?: unknown;
  /** Hands the outcome to the cache, if that lacks it. */
  keep?: (outcome: unknown) => void;
}

export async function runTask<Options, Outcome>(
  inputs: Inputs,
  flags: CacheFlags,
  handlers: TaskHandlers<Options, Outcome>,
  console: Console,
): Promise<void> {
  const { task } = handlers;
  const cache = cacheFor(task.name, flags, inputs);

  const prepare = (index: number): Turn<Options> => {
    const opened = inputs.open(index);
    if (!("input" in opened)) return { opened };
    const { file, path, isPiped } = opened.input;
    try {
      const options = handlers.optionsFor(opened.input);
      const isPortable = handlers.isSelfContained?.(options) ?? true;
      const cached = isPortable && !isPiped ? cache?.lookUp(path, file, options) : undefined;
      if (cached && "outcome" in cached) return { opened, options, recalled: cached.outcome };
      return { opened, options, keep: cached?.keep, job: { file, options, isPortable } };
    } catch (error) {
      return { opened: { name: opened.name, error } };
    }
  };

  const schedule = new Schedule(inputs, prepare, task.work, new Workers(__filename), forcedThreads());
  for (const { step, outcome: worked, error } of schedule.inOrder()) {
    const { opened, options, recalled, keep } = step;
    const outcome = (recalled ?? worked) as Outcome | undefined;
    const each = (input: Input): void => {
      if (outcome === undefined || (task.isWorthKeeping?.(outcome) ?? true)) keep?.(outcome);
      handlers.each(input, options as Options, outcome);
    };
    if (!(await inputs.take(error === undefined ? opened : { name: opened.name, error }, { ...handlers, each }))) break;
  }
  if (cache?.save() === false && asksForCache(flags) && isTerminal(Descriptor.Error)) {
    console.note("The cache was not saved: its place cannot be written, or holds another file");
  }
}

/** The number of threads beside the main one, if the environment says. */
function forcedThreads(): number | undefined {
  const text = process.env.CSS_TOOL_WORKERS ?? "";
  return /^\d{1,2}$/.test(text) ? Number(text) : undefined;
}
