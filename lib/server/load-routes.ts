import type { IncomingMessage } from "node:http";
import { z } from "zod";
import { parse, type Input } from "@/lib/questions/ask";
import { UserError } from "@/lib/runtime/errors";
import { Loading, PATIENCE_MILLISECONDS } from "./loading/loading";
import {
  beginRequest,
  cancelRequest,
  fileRequest,
  LIMITS,
  previewRequest,
  startRequest,
} from "./loading/requests";
import type { LoadStatus } from "./loading/status";
import { requestPath, queryOf } from "./request-input";

/** A server's loads, or why it takes none. */
export type Loads = Loading | { off: string };

export interface LoadRoute {
  name: string;
  method: "GET" | "POST";
  path: string;
  summary: string;
  params: z.ZodObject;
  example?: object;
  answer(loads: Loads, input: Input): Promise<LoadStatus>;
}

export const FILE_PATH = "/api/load/file";

const statusOf = (loads: Loads): LoadStatus =>
  loads instanceof Loading ? loads.status() : { ...loads, limits: LIMITS, revision: 0, load: null };

function expectOn(loads: Loads): Loading {
  if (loads instanceof Loading) return loads;
  throw new UserError(loads.off, { status: 403 });
}

function step<Params extends z.ZodObject>(
  name: string,
  summary: string,
  params: Params,
  example: z.input<Params>,
  take: (loading: Loading, params: z.output<Params>) => Promise<void>,
): LoadRoute {
  return {
    ...{ name: `load-${name}`, method: "POST", path: `/api/load/${name}`, summary, params, example },
    async answer(loads, input) {
      await take(expectOn(loads), parse(params, input));
      return statusOf(loads);
    },
  };
}

const NOTHING = z.strictObject({});

/** Each answers with the status. */
export const LOAD_ROUTES: LoadRoute[] = [
  {
    name: "load",
    method: "GET",
    path: "/api/load",
    summary: "Whether this server loads files, and how its current load stands",
    params: NOTHING,
    answer: async (loads, input) => (parse(NOTHING, input), statusOf(loads)),
  },
  step(
    "begin",
    "Announce the files of a new load, in place of one that has not started",
    beginRequest,
    { files: [{ name: "reviews.csv", size: 2048 }] },
    (loading, { files }) => loading.begin(files),
  ),
  step(
    "preview",
    "Recognise the uploaded files again, with other settings",
    previewRequest,
    { id: "ID", columns: { text: "Body" } },
    (loading, { id, ...settings }) => loading.preview(id, settings),
  ),
  step(
    "start",
    "Ingest the uploaded files, and then train if there is no model",
    startRequest,
    { id: "ID", mode: "add", business: "Tin Wok" },
    (loading, { id, mode, ...settings }) => loading.start(id, settings, mode),
  ),
  step("cancel", "Stop a load and remove its files", cancelRequest, { id: "ID" }, (loading, { id }) =>
    loading.cancel(id),
  ),
];

export const isUpload = (request: IncomingMessage) =>
  request.method === "POST" && requestPath(request) === FILE_PATH;

/** The file goes from the socket to the disk, and is never held. */
export async function receiveFile(loads: Loads, request: IncomingMessage) {
  const loading = expectOn(loads);
  const { id, file } = parse(fileRequest, queryOf(request));
  request.setTimeout(PATIENCE_MILLISECONDS);
  // A refusal halfway still needs the connection for its answer.
  await loading.receive(id, file, request.iterator({ destroyOnReturn: false }));
  return loading.status();
}
