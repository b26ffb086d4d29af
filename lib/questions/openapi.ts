import { version } from "@/package.json";
import { catalogue, pathOf } from "./ask";
import type { Question } from "./define";
import { parametersOf, type Parameter } from "./describe";

export const failure = (description: string) => ({
  description,
  content: { "application/json": { schema: { $ref: "#/components/schemas/Error" } } },
});

const responses = {
  200: {
    description: "The answer. `ignoredFilters` lists the filters that were set but do not apply to it.",
    content: {
      "application/json": { schema: { type: "object" } },
      "text/csv": { schema: { type: "string" } },
    },
  },
  400: failure("An unknown or invalid parameter, or a request past a limit"),
  403: failure("A POST from a page of another site"),
  404: failure("No such record"),
  409: failure("The table or model that the question needs is not loaded"),
  502: failure("Spark could not be reached, or its job failed or was cancelled"),
  503: failure("The queue is full"),
};

export function jsonBody(parameters: Parameter[], example: object) {
  const schema = {
    type: "object",
    properties: Object.fromEntries(
      parameters.map(({ name, description, schema }) => [name, { ...schema, description }]),
    ),
    required: parameters.filter(({ required }) => required).map(({ name }) => name),
  };
  const json = { schema, example };
  // A file is sent as it is, and has no JSON.
  const content: { "application/json"?: typeof json } = { "application/json": json };
  return { required: true, content };
}

function operation(question: Question) {
  const example: Record<string, unknown> = question.example ?? {};
  const all = parametersOf(question);
  const inBody = question.method === "POST" ? all.filter(({ name }) => name in question.params.shape) : [];
  return {
    operationId: question.name,
    summary: question.summary,
    parameters: all
      .filter((parameter) => !inBody.includes(parameter))
      .map((parameter) => ({ ...parameter, in: "query", example: example[parameter.name] })),
    requestBody: question.method === "POST" ? jsonBody(inBody, example) : undefined,
    responses,
  };
}

export type Operation = ReturnType<typeof operation>;

const plain = (operationId: string, summary: string) => ({
  get: { operationId, summary, parameters: [], requestBody: undefined, responses },
});

export function openApi() {
  const paths: Record<string, { get?: Operation; post?: Operation }> = {
    "/api/query": plain("catalogue", "Every question and its parameters"),
    "/api/openapi.json": plain("openapi", "This document"),
  };
  for (const question of catalogue) {
    paths[pathOf(question)] = { [question.method === "POST" ? "post" : "get"]: operation(question) };
  }
  const error = {
    type: "object",
    properties: { message: { type: "string" }, parameter: { type: "string" } },
    required: ["message"],
  };
  return {
    openapi: "3.1.0",
    info: { title: "Aftertaste", version, description: "Questions about review text." },
    paths,
    components: { schemas: { Error: { type: "object", properties: { error }, required: ["error"] } } },
  };
}

export type OpenApi = ReturnType<typeof openApi>;
