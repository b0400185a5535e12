import { codeOf } from "../errors.js";

const MILLISECONDS_BETWEEN_TRIES = 20;

/** Two seconds' worth. A program that outlasts them may well hold every file, so the others get fewer. */
const FIRST_TRIES = 100;
const LATER_TRIES = 3;

let mostTries = FIRST_TRIES;

/** By default a moment, for the other end of a pipe that does not block. */
export function pause(milliseconds = 2): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** On Windows a watcher or a virus scanner may shut others out of a file, mostly for a moment. */
export function onceFree<Result>(useFile: () => Result): Result {
  for (let tries = 1; ; tries++) {
    try {
      return useFile();
    } catch (error) {
      if (codeOf(error) !== "EBUSY") throw error;
      if (tries >= mostTries) {
        mostTries = LATER_TRIES;
        throw error;
      }
      pause(MILLISECONDS_BETWEEN_TRIES);
    }
  }
}
