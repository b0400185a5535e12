import type { EncodedFile } from "../../source/encoded-file.js";

/**
 * The part of a command that depends on nothing but one file and its options. Options and outcome are plain data,
 * so a task can go to another thread. The cache goes by their JSON, in which a Set or a RegExp would say nothing.
 */
export interface Task<Options, Outcome> {
  name: "fmt" | "check";
  /** Undefined where there is nothing to say of the file. */
  work: (file: EncodedFile, options: Options) => Outcome | undefined;
  /** Whether the cache should hold an outcome. By default it holds each. */
  isWorthKeeping?: (outcome: Outcome) => boolean;
}
