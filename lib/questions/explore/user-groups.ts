import { z } from "zod";
import { columnOf } from "@/lib/corpus/columns/derived-columns";
import type { Dataset } from "@/lib/corpus/dataset";
import { eliteFinding } from "@/lib/explore/findings/groups";
import { bands, calendar, meanOf, trimmed } from "@/lib/explore/groups";
import { defineQuestion } from "@/lib/questions/define";
import { choice, MAX_ROWS, page, paging } from "@/lib/runtime/params";

const USER_GROUPS = ["average", "reviews", "joined", "elite"] as const;

const COUNTS = bands([0, 1, 2, 5, 10, 25, 50, 100, 250, 500, 1000]);

/** Quarter stars, each named by where it starts. Exactly 5 is a group of its own. */
const AVERAGES = Array.from({ length: 17 }, (_, at) => String(1 + at / 4));

function groupUsers(dataset: Dataset, by: (typeof USER_GROUPS)[number]) {
  const [stars, counts] = [columnOf(dataset, "user.averageStars"), columnOf(dataset, "user.reviewCount")];
  const [fans, day] = [columnOf(dataset, "user.fans"), columnOf(dataset, "user.day")];
  const [elite, years] = [columnOf(dataset, "user.elite"), calendar("year")];
  const { keys, of } = {
    average: { keys: AVERAGES, of: (row: number) => Math.max(0, Math.floor(stars[row] * 4) - 3) },
    reviews: {
      keys: COUNTS.keys,
      of: (row: number) => (counts[row] < 0 ? 0 : COUNTS.of[Math.min(0xffff, counts[row])]),
    },
    joined: { keys: years.keys, of: (row: number) => years.of[day[row]] },
    elite: { keys: ["Elite", "Never elite"], of: (row: number) => elite[row] },
  }[by];
  const [users, rated, starSums, counted, countSums, followed, fanSums] = Array.from(
    { length: 7 },
    () => new Float64Array(keys.length + 1),
  );
  for (let row = 1; row < stars.length; row++) {
    const group = of(row);
    users[group]++;
    if (stars[row] > 0) rated[group]++;
    starSums[group] += stars[row];
    if (counts[row] >= 0) counted[group]++;
    countSums[group] += Math.max(0, counts[row]);
    if (fans[row] >= 0) followed[group]++;
    fanSums[group] += Math.max(0, fans[row]);
  }
  const groups = keys.map((key, at) => ({
    key,
    users: users[at + 1],
    meanStars: meanOf(starSums[at + 1], rated[at + 1]),
    meanReviews: meanOf(countSums[at + 1], counted[at + 1]),
    meanFans: meanOf(fanSums[at + 1], followed[at + 1]),
  }));
  return {
    unknown: users[0],
    groups: trimmed(groups, ({ users }) => users > 0),
    finding: by === "elite" ? eliteFinding(elite, counts) : undefined,
  };
}

export const userGroups = defineQuestion({
  name: "user-groups",
  summary: "Users by their average stars, their review count, the year they joined, or elite status",
  needs: ["users"],
  filters: [],
  params: z.object({
    by: choice(USER_GROUPS).default("average").describe("What to group by"),
    ...paging(MAX_ROWS),
  }),
  example: { by: "elite" },
  run({ dataset }, { by, ...paged }) {
    const { unknown, groups, finding } = dataset.cache.get(`user groups ${by}`, () =>
      groupUsers(dataset, by),
    );
    return { ...page(groups, paged), unknown, finding };
  },
});
