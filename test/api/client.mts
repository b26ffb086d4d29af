// A user's program. openapi.test.ts generates api.d.mts from a server's document, compiles this against it and runs it.
import createClient from "openapi-fetch";
import type { paths } from "./api.mjs";

const [baseUrl, token] = process.argv.slice(2);
const api = createClient<paths>({ baseUrl, headers: { authorization: `Bearer ${token}` } });

/** A JSON answer, where the route could also have sent CSV. */
async function json<Data>(call: Promise<{ data?: Data | string; error?: { error: { message: string } } }>) {
  const { data, error } = await call;
  if (data === undefined || typeof data === "string") throw new Error(error?.error.message);
  return data;
}

const overview = await json(api.GET("/api/overview"));
const rates = await json(
  api.GET("/api/authenticity", { params: { query: { by: "stars", terms: ["authentic*"] } } }),
);
const topRated = await json(
  api.GET("/api/query/top-rated", { params: { query: { minReviews: 1, minStars: 1, limit: 2 } } }),
);
const search = await json(api.GET("/api/reviews", { params: { query: { q: "authentic" } } }));
const test = await json(api.GET("/api/authenticity/test", { params: { query: { preset: "narrow" } } }));
const texts = ["Absolutely delicious, the best meal ever!", "Horrible, rude and disgusting. The worst."];
const { predictions } = await json(api.POST("/api/predict", { body: { texts } }));
const model = await json(api.GET("/api/model"));
// @ts-expect-error: the document lists the groupings.
const { error } = await api.GET("/api/authenticity", { params: { query: { by: "colour" } } });
// @ts-expect-error: it lists an answer's fields too.
void overview.counts.pizzas;

const [{ text, matches }] = search.rows;
console.log(
  JSON.stringify({
    reviews: overview.counts.reviews,
    byStars: rates.rows.reduce((sum, row) => sum + row.reviews, 0),
    topRated: topRated.rows.length,
    found: text.slice(matches[0].start, matches[0].end),
    table: test.classic.table.map((row) => row.length),
    stars: predictions.map(({ stars }) => stars),
    confusion: model.confusion?.length,
    refusal: error?.error.parameter,
  }),
);
