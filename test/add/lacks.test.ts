import { expect, test } from "vitest";
import { ingestRecords } from "@/test/fixture";

test("one business's reviews lead to its page, and the overview says what they cannot give", async () => {
  const { ask } = await ingestRecords({ businesses: [{ categories: "Restaurants, Thai" }], reviews: [{}] });
  const { onlyBusiness, lacks } = await ask("overview");
  expect(onlyBusiness).toBe("b1");
  expect(Object.keys(lacks)).toEqual(["users", "tips", "checkins", "visits", "peers", "model", "vectors"]);
  await expect(ask("user-groups")).rejects.toMatchObject({ status: 409, message: lacks.users });
  expect(lacks.users).toMatch(/\/data.*--add/);
});

test("one business among many reviews of unknown ones is not all that is loaded", async () => {
  const reviews = [{}, { business_id: "b2" }, { business_id: "b3" }];
  const { onlyBusiness, lacks } = await (await ingestRecords({ businesses: [{}], reviews })).ask("overview");
  expect([onlyBusiness, lacks.peers]).toEqual([null, undefined]);
});
