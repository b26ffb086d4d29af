import type { Answer } from "@/lib/questions";
import { catalogue, pathOf } from "@/lib/questions/ask";
import { parametersOf } from "@/lib/questions/describe";
import { quantile, type Server } from "@/scripts/bench/ours";
import { printTime } from "@/scripts/bench/results";

export type Request = [path: string, params: Record<string, string>];

/** Timed apart, against limits of their own. */
export const ROBUSTNESS = "authenticity-robustness";

const VIEW_SECONDS = 0.15;

const FILTERS: Record<string, string>[] = [{}, { state: "PA" }, { cuisine: "Mexican", from: "2016" }];

export const named = ([path, params]: Request) => `${path}?${new URLSearchParams(params)}`.slice(0, 110);

/** Every GET question under a few filters, for each of its groupings, about the largest business. */
export function everyView(id: string): Request[] {
  return catalogue
    .filter(({ method, name }) => !method && name !== ROBUSTNESS)
    .flatMap((question) => {
      const parameters = parametersOf(question);
      const groupings = parameters.find(({ name }) => name === "by")?.schema.enum ?? [undefined];
      const example = Object.entries(question.example ?? {}).map(([name, value]) => [name, String(value)]);
      const base = {
        ...Object.fromEntries(example),
        ...(parameters.some(({ name }) => name === "id") && { id }),
      } as Record<string, string>;
      return (base.key ? [undefined] : groupings).flatMap((by) =>
        (question.filters.length > 0 ? FILTERS : [{}]).map((filter): Request => [
          pathOf(question),
          { ...base, ...(by ? { by: String(by) } : {}), ...filter },
        ]),
      );
    });
}

export async function largestBusiness(server: Server) {
  const { body } = await server.get<Answer<"find-business">>("/api/query/find-business", { sort: "reviews" });
  return body.rows[0].id;
}

export async function timeViews(server: Server) {
  const requests = everyView(await largestBusiness(server));
  for (const pass of ["first asked", "asked again"]) {
    const runs = [];
    await server.warm();
    for (const request of requests) {
      const { seconds, status } = await server.get(...request);
      if (status === 200) runs.push({ seconds, request });
    }
    printTime(
      `every view, 95th percentile of ${runs.length} requests, ${pass}`,
      quantile(
        runs.map(({ seconds }) => seconds),
        0.95,
      ),
      VIEW_SECONDS,
    );
    for (const { seconds, request } of runs.filter((run) => run.seconds > VIEW_SECONDS))
      console.error(`  ${seconds.toFixed(2)} s ${named(request)}`);
  }
  printTime("the presets' robustness chart", (await server.get(`/api/query/${ROBUSTNESS}`)).seconds, 1.5);
}

export async function worstRequests(server: Server, reviews: number): Promise<Record<string, Request>> {
  const { body } = await server.get<Answer<"authenticity">>("/api/authenticity", { terms: "pr*" });
  const many = body.forms.slice(20, 220).map(({ form }) => `*${form}*`);
  return {
    "the lexicon `the`": ["/api/authenticity", { terms: "the", negation: "ignore" }],
    "the lexicon `*e*`": ["/api/authenticity", { terms: "*e*" }],
    "200 substrings": ["/api/authenticity", { terms: many.join() }],
    "the phrase `of the`": ["/api/authenticity", { terms: "of the" }],
    "`Authentic*,Homemade*` with letter case": [
      "/api/authenticity",
      { terms: "Authentic*,Homemade*", caseSensitive: "true" },
    ],
    "`The` with letter case": ["/api/authenticity", { terms: "The", caseSensitive: "true" }],
    "the test of `the` with `and`": ["/api/authenticity/test", { terms: "the", secondTerms: "and" }],
    "the last page of the evidence for `the`": [
      "/api/query/authenticity-evidence",
      { terms: "the", offset: String(Math.floor(0.85 * reviews)) },
    ],
    "the last page of a search for `the`": [
      "/api/reviews",
      { q: "the", offset: String(Math.floor(0.85 * reviews)) },
    ],
    "a search for `t*`": ["/api/reviews", { q: "t*" }],
  };
}

/** Each must answer or be refused in five seconds, while a cheap view stays quick. */
export async function timeWorstRequests(server: Server, reviews: number) {
  const requests = await worstRequests(server, reviews);
  await server.warm();
  const meanwhile: number[] = [];
  for (const [name, request] of Object.entries(requests)) {
    let done = false;
    const slow = server.get(...request).finally(() => (done = true));
    while (!done) {
      meanwhile.push((await server.get("/api/query/top-rated")).seconds);
      await new Promise((resume) => setTimeout(resume, 100));
    }
    const { seconds, status } = await slow;
    printTime(`${name} (${status === 200 ? "answered" : "refused"})`, seconds, 5);
  }
  printTime("another view meanwhile, 95th percentile", quantile(meanwhile, 0.95), VIEW_SECONDS);
}
