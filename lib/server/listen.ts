import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import { UserError } from "@/lib/runtime/errors";

/** Room for the longest lexicon that the limits allow, in a URL. */
const MAX_HEADER_BYTES = 128 * 1024;

export async function listen(listener: RequestListener, host: string, port: number): Promise<Server> {
  const server = createServer({ maxHeaderSize: MAX_HEADER_BYTES }, listener);
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "EADDRINUSE") {
      throw new UserError(
        `Port ${port} is already in use. Stop the program that has it, or pass another with --port.`,
      );
    }
    throw new UserError(`Cannot listen on ${host}, port ${port} (${message}). Check --host and --port.`);
  }
  return server;
}
