"use client";

import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { NuqsAdapter } from "nuqs/adapters/next/app";
import { useState, type ComponentProps } from "react";
import { LoadProvider } from "@/components/load/load-provider";
import { Loaded } from "@/components/shell/loaded/loaded";
import { AnswerError } from "./fetch-answer";

const newClient = () =>
  new QueryClient({
    defaultOptions: {
      queries: {
        staleTime: 60_000,
        refetchOnWindowFocus: false,
        // The server is on this machine, so it answers even when the browser thinks it is offline.
        networkMode: "always",
        retry: (failures, error) => error instanceof AnswerError && error.status === 503 && failures < 3,
      },
      mutations: { networkMode: "always" },
    },
  });

export function Providers({ overview, children }: ComponentProps<typeof Loaded>) {
  const [client] = useState(newClient);
  return (
    <NuqsAdapter defaultOptions={{ history: "push" }}>
      <QueryClientProvider client={client}>
        <Loaded overview={overview}>
          <LoadProvider>{children}</LoadProvider>
        </Loaded>
      </QueryClientProvider>
    </NuqsAdapter>
  );
}
