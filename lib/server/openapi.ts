import { fields } from "@/lib/questions/describe";
import { failure, jsonBody, openApi } from "@/lib/questions/openapi";
import { FILE_PATH, LOAD_ROUTES } from "./load-routes";
import { fileRequest } from "./loading/requests";

const responses = {
  200: {
    description: "The status: `{ off, limits, revision, load }`. Ask again until `load.phase` has moved on.",
    content: { "application/json": { schema: { type: "object" } } },
  },
  400: failure("An invalid parameter, a file of another size than announced, or too little free space"),
  403: failure("Loading is off, or the request came from a page of another site"),
  404: failure("No load has this id"),
  409: failure("A load is running, or this one is in another phase"),
  413: failure("Too many files, or too many bytes"),
  507: failure("The files could not be written"),
};

const sendFile = {
  operationId: "load-file",
  summary: "Send the bytes of one announced file. The last one starts the preview",
  parameters: fields(fileRequest).map((parameter) => ({
    ...parameter,
    in: "query",
    example: parameter.name === "id" ? "ID" : 0,
  })),
  requestBody: { required: true, content: { "application/octet-stream": {} } },
  responses,
};

/** The questions' routes, and those that only a server has. */
export function serverOpenApi() {
  const document = openApi();
  const loads = LOAD_ROUTES.map(({ name, method, path, summary, params, example }) => {
    const requestBody = example && jsonBody(fields(params), example);
    const operation = { operationId: name, summary, parameters: [], requestBody, responses };
    return [path, { [method.toLowerCase()]: operation }] as const;
  });
  return {
    ...document,
    paths: { ...document.paths, ...Object.fromEntries(loads), [FILE_PATH]: { post: sendFile } },
  };
}
