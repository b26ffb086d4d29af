// The few messages of Spark Connect that the study needs. Only the field numbers cross the wire.

export const PROTOCOL = `
syntax = "proto3";
message User { string id = 1; }
message Literal { optional string string = 13; }
message Expression { Literal literal = 1; }
message Sql { string query = 1; map<string, Expression> parameters = 4; }
message Files { string format = 1; optional string schema = 2; map<string, string> options = 3; repeated string paths = 4; }
message Read { Files files = 2; }
message Relation { Read read = 2; Sql sql = 10; }
message View { Relation input = 1; string name = 2; bool replace = 4; }
message Command { View view = 3; }
message Plan { Relation root = 1; Command command = 2; }
message Reattach { bool reattachable = 1; }
message Option { Reattach reattach = 1; }
message ExecutePlan { string session = 1; User user = 2; Plan plan = 3; string client = 4; repeated Option options = 5; string operation = 6; }
message ReattachExecute { string session = 1; User user = 2; string operation = 3; string client = 4; optional string after = 5; }
message Nothing {}
message ReleaseExecute { string session = 1; User user = 2; string operation = 3; string client = 4; Nothing all = 5; }
message Interrupt { string session = 1; User user = 2; int32 by = 4; string operation = 6; }
message ReleaseSession { string session = 1; User user = 2; }
message Batch { bytes arrow = 2; }
message Stage { int64 tasks = 2; int64 completed = 3; }
message Progress { repeated Stage stages = 1; }
message Response { Batch batch = 2; string id = 13; Nothing complete = 14; Progress progress = 18; }
`;

export const SERVICE = "/spark.connect.SparkConnectService";

/** The value of Interrupt's `by` that names one operation. */
export const BY_OPERATION = 3;

export interface Files {
  format: "text" | "json" | "parquet";
  schema?: string;
  options?: Record<string, string>;
  paths: string[];
}

export type Plan =
  | { root: { sql: { query: string; parameters: Record<string, { literal: { string: string } }> } } }
  | { command: { view: { input: { read: { files: Files } }; name: string; replace: true } } };

export interface Response {
  id: string;
  /** Set on the last. A stream that ends without it has more to give. */
  complete?: object;
  batch?: { arrow: Uint8Array };
  progress?: { stages: { tasks: number; completed: number }[] };
}

export const viewPlan = (name: string, files: Files): Plan => ({
  command: { view: { input: { read: { files } }, name, replace: true } },
});

/** Gives a value a name to stand for it in SQL. */
export type Bind = (value: string) => string;

/** SQL whose values travel beside it as named parameters, so that none is ever parsed. */
export function sqlPlan(write: string | ((bind: Bind) => string)): Plan {
  const names = new Map<string, string>();
  const bind: Bind = (value) => {
    if (!names.has(value)) names.set(value, `p${names.size}`);
    return `:${names.get(value)}`;
  };
  const query = typeof write === "string" ? write : write(bind);
  const parameters = Object.fromEntries([...names].map(([string, name]) => [name, { literal: { string } }]));
  return { root: { sql: { query, parameters } } };
}
