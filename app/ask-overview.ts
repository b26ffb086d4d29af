import { redirect } from "next/navigation";
import { cache } from "react";
import { address } from "@/components/query/address";
import type { Answer } from "@/lib/questions";
import { gateway } from "@/lib/server/gateway";

/** Asked in this process, so that the first paint fits the data and nothing shifts. */
export const askOverview = cache(() =>
  gateway()("overview").then(
    (body) => JSON.parse(body) as Answer<"overview">,
    // The page asks again, and shows the error.
    () => undefined,
  ),
);

export interface PageRequest {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** With one business loaded there is none to choose, so this leads on to its page. */
export async function leadToOnlyBusiness({ searchParams }: PageRequest) {
  const id = (await askOverview())?.onlyBusiness;
  if (id) redirect(address("/business", { ...(await searchParams), id }));
}
