"use client";

import { useMutation, useQueryClient } from "@tanstack/react-query";
import type { Answer, QuestionName } from "@/lib/questions";
import { fetchAnswer, type AnswerError } from "./fetch-answer";
import type { Asked } from "./use-answer";

/** Asks these questions again wherever they are on screen. Every other answer is renewed when it is next needed. */
export function useRefresh() {
  const client = useQueryClient();
  return (names: readonly QuestionName[]) => {
    client.removeQueries({ type: "inactive" });
    void client.invalidateQueries({ refetchType: "none" });
    void client.refetchQueries({
      type: "active",
      predicate: ({ queryKey: [url] }) =>
        names.some((name) => String(url).split("?")[0] === `/api/query/${name}`),
    });
  };
}

/** Posts a question that changes what is stored, and then refreshes the answers that show it. */
export function useChange<Name extends QuestionName>(name: Name, shownBy: readonly QuestionName[]) {
  const refresh = useRefresh();
  return useMutation<Answer<Name>, AnswerError, Asked<Name>>({
    mutationFn: (body) => fetchAnswer(`/api/query/${name}`, { body }),
    // One at a time, so that an undo cannot overtake what it undoes.
    scope: { id: name },
    onSuccess: () => refresh(shownBy),
  });
}
