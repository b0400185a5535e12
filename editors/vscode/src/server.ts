import { type LogOutputChannel, window } from "vscode";
import { Client } from "./client.js";
import { chooseInstallation, type Installation } from "./installation.js";

/** A server that dies more often than this would only die again. */
const MOST_REVIVALS = 3;

/** Keeps one server running for the window, and says so once if it cannot. */
export class Server {
  private client: Client | undefined;
  private installation: Installation | undefined;
  private revivals = 0;
  /** Starts and stops take turns, so that two servers never run at once. */
  private lastTurn = Promise.resolve();

  constructor(
    private readonly builtIn: string,
    private readonly log: LogOutputChannel,
  ) {}

  readonly restart = (): Promise<void> => {
    this.revivals = 0;
    return this.replaceWith(chooseInstallation(this.builtIn));
  };

  /** Restarts if another copy of css-tool is now the right one. */
  readonly followProject = async (): Promise<void> => {
    if (chooseInstallation(this.builtIn).script !== this.installation?.script) await this.restart();
  };

  stop(): Promise<void> {
    return this.replaceWith(undefined);
  }

  private replaceWith(installation: Installation | undefined): Promise<void> {
    this.installation = installation;
    return (this.lastTurn = this.lastTurn.then(async () => {
      // A server that does not stop when asked is killed.
      await this.client?.dispose().catch(() => undefined);
      this.client = installation && (await this.start(installation));
    }));
  }

  private async start(installation: Installation): Promise<Client | undefined> {
    this.log.info(`Starting ${installation.script}`);
    const client: Client = new Client(installation.script, this.log, () => {
      if (client === this.client) void this.revive(installation);
    });
    try {
      await client.start();
      return client;
    } catch {
      void this.report(installation, "could not start");
      return undefined;
    }
  }

  private revive(installation: Installation): Promise<void> {
    return this.revivals++ < MOST_REVIVALS
      ? this.replaceWith(installation)
      : this.report(installation, "keeps stopping");
  }

  private async report({ script, isBuiltIn }: Installation, problem: string): Promise<void> {
    const [subject, advice] = isBuiltIn
      ? ["css-tool", "The output says why."]
      : ["The project's css-tool", `Reinstall or update it: ${script}`];
    const message = `${subject} ${problem}, so stylesheets are not checked or formatted. ${advice}`;
    const choice = await window.showErrorMessage(message, "Show Output", "Try Again");
    if (choice === "Show Output") this.log.show();
    if (choice === "Try Again") await this.restart();
  }
}
