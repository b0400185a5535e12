let hasListeners = false;
let beforeEnding: (() => void) | undefined;

export function isHoldingInterrupts(): boolean {
  return hasListeners;
}

/** A signal with a listener waits for the event loop, and so cannot cut a write in half. */
export function holdInterrupts(): void {
  if (hasListeners) return;
  hasListeners = true;
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"]) {
    process.once(signal, () => {
      try {
        beforeEnding?.();
      } finally {
        process.kill(process.pid, signal);
      }
    });
  }
}

/** Lets an interrupt that came during a write end the process now, once `lastWork` is done. */
export async function allowInterrupt(lastWork: () => void): Promise<void> {
  beforeEnding = lastWork;
  await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
}
