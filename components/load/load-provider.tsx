"use client";

import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { createContext, useContext, useEffect, useRef, type ReactNode } from "react";
import { address } from "@/components/query/address";
import { AnswerError, fetchAnswer } from "@/components/query/fetch-answer";
import type { Mode, Settings } from "@/lib/server/loading/requests";
import type { Load, LoadStatus } from "@/lib/server/loading/status";
import type { Picked } from "./use-drop";

const STATUS = "/api/load";

/** Asking also tells the server that the uploaded files are still wanted. */
const ASK_EVERY: Record<Load["phase"], number | false> = {
  uploading: 300,
  recognising: 200,
  ready: 20_000,
  loading: 400,
  training: 600,
  done: false,
  failed: false,
};

/** Answers from the old data go, and the layout is rendered again, without the demo's banner. */
function useFreshAnswers(revision: number | undefined) {
  const [client, router] = [useQueryClient(), useRouter()];
  const seen = useRef(revision);
  useEffect(() => {
    if (seen.current !== undefined && seen.current !== revision) {
      void client.resetQueries({ predicate: ({ queryKey }) => queryKey[0] !== STATUS });
      router.refresh();
    }
    seen.current = revision;
  }, [client, router, revision]);
}

function useLoadState() {
  const client = useQueryClient();
  const query = useQuery<LoadStatus, AnswerError>({
    queryKey: [STATUS],
    queryFn: ({ signal }) => fetchAnswer(STATUS, { signal }),
    refetchInterval: ({ state }) => (state.data?.load ? ASK_EVERY[state.data.load.phase] : false),
    refetchIntervalInBackground: true,
    refetchOnWindowFocus: "always",
  });
  useFreshAnswers(query.data?.revision);
  const id = query.data?.load?.id;
  const refetch = () => void query.refetch();

  async function post(step: string, body: object) {
    const status = await fetchAnswer<LoadStatus>(`${STATUS}/${step}`, { body });
    await client.cancelQueries({ queryKey: [STATUS] });
    client.setQueryData([STATUS], status);
    return status;
  }

  const sending = useRef<AbortController>(undefined);
  const uploading = useMutation({
    async mutationFn(coming: Picked[] | Promise<Picked[]>) {
      sending.current?.abort();
      const { signal } = (sending.current = new AbortController());
      const files = await coming;
      if (files.length === 0) throw new Error("There are no files in that folder.");
      const { load } = await post("begin", {
        files: files.map(({ name, file }) => ({ name, size: file.size })),
      });
      for (const [at, { name, file }] of files.entries()) {
        const url = address(`${STATUS}/file`, { id: load?.id, file: at });
        try {
          await fetchAnswer(url, { body: file, signal });
        } catch (error) {
          if (signal.aborted) return;
          // A browser may report a refusal halfway through a body as a lost connection.
          const { load: now } = await fetchAnswer<LoadStatus>(STATUS);
          await post("cancel", { id: load?.id }).catch(refetch);
          if (error instanceof AnswerError && error.status !== 0) throw error;
          throw new Error(now?.refusal?.message ?? `${name} could not be read. Choose it again.`, {
            cause: error,
          });
        }
      }
    },
    onSettled: refetch,
  });

  const stepping = useMutation<LoadStatus, AnswerError, [step: string, body: object]>({
    mutationFn: ([step, body]) => post(step, { ...body, id }),
    // In order, since leaving a field asks for a preview just before the press that starts the load.
    scope: { id: STATUS },
    onError: refetch,
  });

  return {
    status: query.data,
    unreachable: query.error,
    /** Whether this tab is sending files. */
    sending: uploading.isPending,
    uploadError: uploading.error,
    stepError: stepping.error,
    stepping: stepping.isPending,
    upload(files: Picked[] | Promise<Picked[]>) {
      stepping.reset();
      uploading.mutate(files);
    },
    preview: (settings: Settings) => stepping.mutate(["preview", settings]),
    start: (settings: Settings, mode: Mode) => stepping.mutate(["start", { ...settings, mode }]),
    cancel() {
      sending.current?.abort();
      uploading.reset();
      stepping.mutate(["cancel", {}]);
    },
  };
}

const LoadContext = createContext<ReturnType<typeof useLoadState> | undefined>(undefined);

/** Above every page, so that an upload goes on and the end of a load is noticed wherever the reader is. */
export function LoadProvider({ children }: { children: ReactNode }) {
  return <LoadContext value={useLoadState()}>{children}</LoadContext>;
}

export function useLoad() {
  const state = useContext(LoadContext);
  if (!state) throw new Error("useLoad needs a LoadProvider above it.");
  return state;
}
