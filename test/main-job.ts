import { expect } from "vitest";

/** Checks a server that was started on the real sample against the values of a plain scan of its JSON. */
export async function expectSampleServed(server) {
  const get = async (path, init) => (await server.get(path, init)).json();
  expect(await get("/api/overview")).toMatchObject({
    counts: { businesses: 52855, reviews: 70479, users: 32622, tips: 39486, checkins: 139654 },
    synthetic: false,
  });
  expect(
    (await get("/api/query/top-rated?minReviews=750")).rows.map(({ name, reviewCount }) => [
      name,
      reviewCount,
    ]),
  ).toEqual([
    ["Blues City Deli", 991],
    ["Carlillos Cocina", 799],
    ["Free Tours By Foot", 769],
  ]);
  expect(Object.values((await get("/api/query/review-totals")).rows[0])).toEqual(
    expect.arrayContaining([70479, 4706999]),
  );
  expect((await get("/api/query/influencers")).total).toBe(249);
  expect((await get("/api/query/influencer-favourites")).total).toBe(8);
  expect((await get("/api/authenticity?by=state&terms=*authentic*")).total).toMatchObject({
    reviews: 70479,
    matches: 1207,
  });
  await expectPagesAndModel(server);
}

/** Checks that a page comes with its scripts and styles, and that the model tells praise from blame. */
export async function expectPagesAndModel(server) {
  const page = await (await server.get("/authenticity")).text();
  const assets = [...page.matchAll(/(?:src|href)="(\/_next\/[^"]+)"/g)].map(([, path]) => path);
  expect(assets.length).toBeGreaterThan(2);
  for (const path of assets) expect((await server.get(path)).status).toBe(200);
  const texts = [
    "Absolutely delicious, the best meal ever. I love this place!",
    "Horrible, rude and disgusting. The worst. Never again.",
  ];
  const { predictions } = await (
    await server.get("/api/predict", { method: "POST", body: JSON.stringify({ texts }) })
  ).json();
  expect(predictions.map(({ stars }) => stars)).toEqual([5, 1]);
}
