import { UserError } from "@/lib/runtime/errors";

/** The name that Spark's own clients and server use. */
export const TOKEN_VARIABLE = "SPARK_CONNECT_AUTHENTICATE_TOKEN";

const DEFAULT_PORT = 15002;
const CONNECTION = /^sc:\/\/([\w.-]+|\[[\da-f:.]+\])(?::(\d{1,5}))?(?:\/((?:;[\w.-]+=[^;]*)*);?)?$/i;

export interface Endpoint {
  /** Host and port, which is all of the address that may be shown. */
  target: string;
  loopback: boolean;
  secure: boolean;
  user: string;
  /** How the server's logs name this program. */
  agent: string;
  /** A session to join, in place of a new one. */
  session?: string;
  token?: string;
  /** Spark's connection strings pass every parameter that they do not know as a header. */
  headers: [name: string, value: string][];
}

/** Reads a connection string, sc://host:port/;name=value. No message repeats it, since it may hold a secret. */
export function parseEndpoint(url: string, env: Record<string, string | undefined> = process.env): Endpoint {
  if (/;token=|^\w+:\/\/[^/]*@/i.test(url)) {
    throw new UserError(
      `--spark holds a credential, which other users of this machine could read. Put the token in ${TOKEN_VARIABLE}.`,
    );
  }
  const [, host, port = DEFAULT_PORT, rest = ""] = CONNECTION.exec(url) ?? [];
  if (!host || Number(port) > 65535 || /[^ -~]/.test(rest)) {
    throw new UserError(
      `--spark takes the address of a Spark Connect server, such as sc://localhost:${DEFAULT_PORT}.` +
        (url.startsWith("spark:") ? ` Start one on that master with Spark's "start-connect-server.sh".` : ""),
    );
  }
  const token = env[TOKEN_VARIABLE]?.trim() || undefined;
  if (token && /[^ -~]/.test(token))
    throw new UserError(`${TOKEN_VARIABLE} holds characters that a header cannot carry.`);
  const { use_ssl, user_id, user_agent, session_id, ...others } = Object.fromEntries<string | undefined>(
    new URLSearchParams(rest.replace(/[&+]/g, encodeURIComponent).replaceAll(";", "&")),
  );
  if (session_id !== undefined && !/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(session_id))
    throw new UserError("--spark has a session_id that is not a UUID.");
  const loopback = /^(localhost|127(\.\d+){3}|\[::1\])$/i.test(host);
  return {
    target: `${host}:${port}`,
    loopback,
    // A token never crosses a network in the clear.
    secure: use_ssl?.toLowerCase() === "true" || (token !== undefined && !loopback),
    user: user_id ?? "aftertaste",
    agent: user_agent ?? "aftertaste",
    session: session_id,
    token,
    headers: Object.entries(others).map(([name, value = ""]) => [name, value.replace(/[^ -~]/g, encodeURI)]),
  };
}
