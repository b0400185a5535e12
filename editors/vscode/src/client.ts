import type { LogOutputChannel } from "vscode";
import { CloseAction, ErrorAction, LanguageClient } from "vscode-languageclient/node";
import { completing } from "./beside/completing.js";
import { FormatterOffer } from "./beside/formatter-offer.js";
import { inspecting } from "./beside/inspecting.js";
import { navigating } from "./beside/navigating.js";
import { renaming } from "./beside/renaming.js";
import { documentsIn, LANGUAGES } from "./languages.js";

/** The connection to one process of `css-tool lsp`, which runs on VS Code's own Node. */
export class Client extends LanguageClient {
  constructor(script: string, log: LogOutputChannel, onDeath: () => void) {
    super(
      "css-tool",
      { module: script, args: ["lsp"] },
      {
        documentSelector: documentsIn(LANGUAGES),
        outputChannel: log,
        // VS Code's own CSS support cannot be switched off in parts, so ours makes room for it.
        middleware: { ...inspecting, ...navigating, ...completing, ...renaming(() => this) },
        initializationFailedHandler: () => false,
        errorHandler: {
          error: () => ({ action: ErrorAction.Continue }),
          closed: () => {
            // The client has yet to take down what it registered.
            setImmediate(onDeath);
            return { action: CloseAction.DoNotRestart, message: "The server has stopped." };
          },
        },
      },
    );
    this.registerFeature(new FormatterOffer(this));
  }

  /** Only to the log: one failure would pop up several times, in the protocol's words. */
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}
