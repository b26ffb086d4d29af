import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "@/db/package-root";
import type { Answer, QuestionName } from "@/lib/questions";
import { catalogue, pathOf } from "@/lib/questions/ask";
import type { Question } from "@/lib/questions/define";
import { fields, parametersOf, type describeQuestions, type Parameter } from "@/lib/questions/describe";
import { version } from "@/package.json";
import type { Failure } from "./failure";
import { TOKEN_COOKIE } from "./guard";
import { FILE_PATH, LOAD_ROUTES } from "./load-routes";
import { fileRequest } from "./loading/requests";
import type { LoadStatus } from "./loading/status";

/** All that a route can answer. The build turns each into a JSON Schema, in scripts/setup/answer-schemas.mjs. */
export type Answers = { [Name in QuestionName]: Answer<Name> } & {
  catalogue: ReturnType<typeof describeQuestions>;
  openapi: Record<string, unknown>;
  load: LoadStatus;
  error: { error: Omit<Failure, "status"> };
};

/** "top-rated" is "TopRated". */
const componentOf = (answer: string) =>
  answer.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());

const json = (answer: string) => ({
  "application/json": { schema: { $ref: `#/components/schemas/${componentOf(answer)}` } },
});

const OF_ANY_ROUTE = {
  401: "The server has an access token, and the request does not",
  403: "A foreign Host header, or a POST from a page of another site",
};

const OF_A_QUESTION = {
  400: "An unknown or invalid parameter, or a request past a limit",
  404: "No such record",
  409: "The table or model that the question needs is not loaded",
  502: "Spark could not be reached, or its job failed or was cancelled",
  503: "The queue is full, or the database cannot be opened",
};

const OF_A_LOAD = {
  400: "An invalid parameter, a file of another size than announced, or too little free space",
  403: `${OF_ANY_ROUTE[403]}; or loading is off`,
  404: "No load has this id",
  409: "A load is running, or this one is in another phase",
  413: "Too many files, or too many bytes",
  507: "The files could not be written",
};

const responses = (description: string, content: object, failures: Record<number, string> = {}) => ({
  200: { description, content },
  ...Object.fromEntries(
    Object.entries({ ...OF_ANY_ROUTE, ...failures }).map(([status, description]) => [
      status,
      { description, content: json("error") },
    ]),
  ),
});

const answerOrTable = (name: string) =>
  responses(
    "The answer, or with `format=csv` its table",
    { ...json(name), "text/csv": { schema: { type: "string" } } },
    OF_A_QUESTION,
  );

function jsonBody(parameters: Parameter[], example: object) {
  const schema = {
    type: "object",
    properties: Object.fromEntries(
      parameters.map(({ name, description, schema }) => [name, { ...schema, description }]),
    ),
    required: parameters.filter(({ required }) => required).map(({ name }) => name),
  };
  const body = { schema, example };
  // A file is sent as it is, and has no JSON.
  const content: { "application/json"?: typeof body } = { "application/json": body };
  return { required: true, content };
}

const inQuery = (parameters: Parameter[], example: Record<string, unknown>) =>
  parameters.map((parameter) => ({ ...parameter, in: "query", example: example[parameter.name] }));

function operationOf(question: Question) {
  const example = question.example ?? {};
  const all = parametersOf(question);
  const inBody = question.method === "POST" ? all.filter(({ name }) => name in question.params.shape) : [];
  return {
    operationId: question.name,
    summary: question.summary,
    parameters: inQuery(
      all.filter((parameter) => !inBody.includes(parameter)),
      example,
    ),
    requestBody: question.method === "POST" ? jsonBody(inBody, example) : undefined,
    responses: answerOrTable(question.name),
  };
}

export type Operation = ReturnType<typeof operationOf>;

function routes(): [path: string, method: string, operation: Operation][] {
  const plain = { parameters: [], requestBody: undefined };
  const status = responses("The status. Ask again until `load.phase` has moved on", json("load"), OF_A_LOAD);
  const file = { required: true, content: { "application/json": undefined, "application/octet-stream": {} } };
  type Route = ReturnType<typeof routes>[number];
  return [
    [
      "/api/query",
      "GET",
      {
        ...plain,
        operationId: "catalogue",
        summary: "Every question and its parameters",
        responses: answerOrTable("catalogue"),
      },
    ],
    [
      "/api/openapi.json",
      "GET",
      {
        ...plain,
        operationId: "openapi",
        summary: "This document",
        responses: responses("OpenAPI 3.1", json("openapi")),
      },
    ],
    ...catalogue.map((question): Route => [
      pathOf(question),
      question.method ?? "GET",
      operationOf(question),
    ]),
    ...LOAD_ROUTES.map(({ name, method, path, summary, params, example }): Route => [
      path,
      method,
      {
        ...plain,
        operationId: name,
        summary,
        requestBody: example && jsonBody(fields(params), example),
        responses: status,
      },
    ]),
    [
      FILE_PATH,
      "POST",
      {
        operationId: "load-file",
        summary: "Send the bytes of one announced file. The last one starts the preview",
        parameters: inQuery(fields(fileRequest), { id: "ID", file: 0 }),
        requestBody: file,
        responses: status,
      },
    ],
  ];
}

export function openApi() {
  const schemas = JSON.parse(readFileSync(join(packageRoot, "dist", "answers.json"), "utf8")) as Record<
    string,
    object
  >;
  return {
    openapi: "3.1.0",
    info: { title: "Aftertaste", version, description: "Questions about review text." },
    servers: [{ url: "/" }],
    // Only a server that listens beyond its machine, or was given a token, asks for one.
    security: [{}, { token: [] }, { cookie: [] }],
    paths: Object.fromEntries(
      routes().map(([path, method, operation]) => [path, { [method.toLowerCase()]: operation }]),
    ),
    components: {
      schemas: Object.fromEntries(
        Object.entries(schemas).map(([name, schema]) => [componentOf(name), schema]),
      ),
      securitySchemes: {
        token: {
          type: "http",
          scheme: "bearer",
          description: "AFTERTASTE_TOKEN, or the token in the address that the server printed",
        },
        cookie: {
          type: "apiKey",
          in: "cookie",
          name: TOKEN_COOKIE,
          description: "What a browser gets for opening that address",
        },
      },
    },
  };
}

export type OpenApi = ReturnType<typeof openApi>;
