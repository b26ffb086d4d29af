import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";

const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;
export const TOKEN_COOKIE = "aftertaste_token";

function refuse(response: ServerResponse, status: number, message: string) {
  response.writeHead(status, { "content-type": "application/json; charset=utf-8" });
  response.end(JSON.stringify({ error: { message } }));
  return false;
}

const digest = (text: string) => createHash("sha256").update(text).digest();

function setPolicy(request: IncomingMessage, response: ServerResponse, dev: boolean) {
  const policy = [
    "default-src 'self'",
    `script-src 'self' 'nonce-${randomBytes(16).toString("base64")}'${dev ? " 'unsafe-eval'" : ""}`,
    // Charts set style attributes, and image downloads pass through data: and blob: addresses.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
  // Next takes the nonce for its own scripts from the request.
  request.headers["content-security-policy"] = policy;
  response.setHeader("content-security-policy", policy);
  response.setHeader("x-content-type-options", "nosniff");
  // With "no-referrer", some browsers give our own pages' posts the Origin "null".
  response.setHeader("referrer-policy", "same-origin");
}

function checkToken(request: IncomingMessage, response: ServerResponse, token: string): boolean {
  const matches = (given?: string | null) => given != null && timingSafeEqual(digest(given), digest(token));
  const [, query] = (request.url ?? "").split("?");
  const session = digest(token).toString("hex");
  if (matches(new URLSearchParams(query).get("token"))) {
    // Trades the token for a cookie, so that it stays out of the addresses that people share.
    response.writeHead(303, {
      "set-cookie": `${TOKEN_COOKIE}=${session}; HttpOnly; SameSite=Lax; Path=/`,
      location: "/",
    });
    response.end();
    return false;
  }
  const cookie = new RegExp(`(?:^|; )${TOKEN_COOKIE}=([0-9a-f]{64})`).exec(request.headers.cookie ?? "")?.[1];
  if (cookie && timingSafeEqual(Buffer.from(cookie), Buffer.from(session))) return true;
  if (matches(/^Bearer (.+)$/i.exec(request.headers.authorization ?? "")?.[1])) return true;
  return refuse(
    response,
    401,
    'This server needs its access token. Open the address that "aftertaste serve" printed, or send "Authorization: Bearer TOKEN".',
  );
}

/** A browser says where a request comes from. A program says nothing, and is let through. */
function isFromAnotherSite({ headers }: IncomingMessage) {
  const { origin, host, "sec-fetch-site": site = "none", "x-forwarded-host": forwarded } = headers;
  if (site !== "none" && site !== "same-origin") return true;
  // A proxy may change the Host. No other site's page can add a header, since its preflight is refused.
  return origin !== undefined && ![host, forwarded].includes(URL.parse(origin)?.host ?? "");
}

/** Sets the security headers. Returns false when it has answered the request itself. */
export function admit(
  request: IncomingMessage,
  response: ServerResponse,
  { token, dev = false }: { token?: string; dev?: boolean },
): boolean {
  setPolicy(request, response, dev);
  if (request.method !== "GET" && request.method !== "HEAD" && isFromAnotherSite(request)) {
    return refuse(
      response,
      403,
      "This request came from a page of another site. Use Aftertaste's own pages, or a program.",
    );
  }
  if (token !== undefined) return checkToken(request, response, token);
  // A page on another site could point its own name at 127.0.0.1 and read the data; its Host gives it away.
  if (LOOPBACK_HOST.test(request.headers.host ?? "")) return true;
  return refuse(
    response,
    403,
    "The Host header is not this machine's. Use localhost, or start the server with --host.",
  );
}
