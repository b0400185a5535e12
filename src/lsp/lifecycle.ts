// https://microsoft.github.io/language-server-protocol/specifications/lsp/3.17/specification/#lifeCycleMessages
import {
  type Connection,
  createConnection,
  ErrorCodes,
  Message,
  type MessageStrategy,
  type ResponseMessage,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";

type Phase = "new" | "running" | "shut down";

/** A connection on standard input and output, which serves only between `initialize` and `shutdown`. */
export function connect(): Connection {
  const writer = new StreamMessageWriter(process.stdout);
  let phase: Phase = "new";
  const messageStrategy: MessageStrategy = {
    handleMessage(message, serve) {
      if (Message.isNotification(message) && phase !== "running" && message.method !== "exit") return;
      if (!Message.isRequest(message)) return serve(message);
      const error = errorFor(message.method, phase);
      if (error) return writer.write({ jsonrpc: "2.0", id: message.id, error } satisfies ResponseMessage as Message);
      if (message.method === "initialize") phase = "running";
      if (message.method === "shutdown") phase = "shut down";
      return serve(message);
    },
  };
  process.stdin.on("end", () => process.exit(phase === "shut down" ? 0 : 1));
  return createConnection(new StreamMessageReader(process.stdin), writer, { messageStrategy });
}

function errorFor(method: string, phase: Phase): ResponseMessage["error"] {
  if (phase === "shut down") return { code: ErrorCodes.InvalidRequest, message: "The server is shut down" };
  if (phase === "new" && method !== "initialize") {
    return { code: ErrorCodes.ServerNotInitialized, message: 'The first request must be "initialize"' };
  }
  const isRepeated = phase === "running" && method === "initialize";
  return isRepeated ? { code: ErrorCodes.InvalidRequest, message: "The server is initialized already" } : undefined;
}
