"use client";

import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { fetchAnswer } from "@/components/query/fetch-answer";
import { useAnswer } from "@/components/query/use-answer";
import { buttonStyle } from "@/components/ui/controls/button";
import { CopyButton } from "@/components/ui/controls/copy-button";
import { TextField } from "@/components/ui/controls/fields";
import { Notice } from "@/components/ui/notice";
import { Page } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import type { OpenApi, Operation } from "@/lib/server/openapi";
import { exampleOf } from "./example";

const DOCUMENT = "/api/openapi.json";

interface RouteProps {
  method: string;
  path: string;
  operation: Operation;
}

function Route({ method, path, operation, businessId }: RouteProps & { businessId?: string }) {
  const { url, command } = exampleOf(location.origin, path, operation, businessId);
  const body = Object.entries(operation.requestBody?.content["application/json"]?.schema.properties ?? {});
  const parameters = [
    ...body.map(([name, schema]) => ({
      name: `${name} (body)`,
      description: schema.description,
      schema,
      required: false,
    })),
    ...operation.parameters,
  ];
  return (
    <details className="border-b py-3">
      <summary>
        <span className="text-muted font-mono text-xs">{method}</span>{" "}
        <span className="font-mono text-sm font-semibold wrap-anywhere">{path}</span>
        <span className="text-muted block pl-4 text-sm">{operation.summary}</span>
      </summary>
      <div className="mt-3 grid grid-cols-1 gap-3 sm:pl-4">
        <div className="bg-wash flex flex-wrap items-center gap-2 rounded-md p-3">
          <code className="grow basis-64">{command}</code>
          <CopyButton text={command}>Copy</CopyButton>
          {method === "GET" && (
            <a href={url} className={buttonStyle()}>
              Open
            </a>
          )}
        </div>
        {parameters.length > 0 && (
          <Table
            label={`Parameters of ${path}`}
            sortable={false}
            pageSize={parameters.length}
            rows={parameters}
            columns={[
              { key: "name", label: "Parameter" },
              { key: "description", label: "Meaning" },
              {
                key: "values",
                label: "Values",
                value: ({ schema }) =>
                  schema.enum?.join(", ") ??
                  (schema.type === "array" ? "repeatable" : schema.type?.toString()),
              },
              {
                key: "default",
                label: "Default",
                value: ({ schema, required }) =>
                  required ? "required" : String(schema.default ?? "") || null,
              },
            ]}
          />
        )}
      </div>
    </details>
  );
}

export function ReferencePage() {
  const { data, error, isPending } = useQuery({
    queryKey: [DOCUMENT],
    queryFn: () => fetchAnswer<OpenApi>(DOCUMENT),
  });
  const businessId = useAnswer("find-business", { limit: 1 }, { filters: false }).answer?.rows.at(0)?.id;
  const [typed, setTyped] = useState("");
  const routes = Object.entries(data?.paths ?? {})
    .flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => ({
        method: method.toUpperCase(),
        path,
        operation,
      })),
    )
    .filter(({ path, operation }) =>
      `${path} ${operation.summary}`.toLowerCase().includes(typed.trim().toLowerCase()),
    );
  return (
    <Page
      title="Every number has an address"
      lead={
        <>
          Each question answers in JSON, or in CSV with <code>format=csv</code>. Repeat a filter for several
          values. This list is read from the{" "}
          <a href={DOCUMENT} className="link">
            OpenAPI document
          </a>
          .
        </>
      }
      filters={false}
    >
      <TextField type="search" label="Find a route" className="max-w-sm" value={typed} onChange={setTyped} />
      {error && <Notice tone="error">{error.message}</Notice>}
      <div aria-busy={isPending} className="min-h-96">
        {routes.map((route) => (
          <Route key={route.path} {...route} businessId={businessId} />
        ))}
        {data && routes.length === 0 && <p className="text-muted">No route has those words.</p>}
      </div>
    </Page>
  );
}
