import { z } from "zod";
import { BUSINESS_FILTERS } from "@/lib/corpus/filter/names";
import { selectBusinesses } from "@/lib/corpus/filter/selection";
import { attributeValues, intervalOf, ratingOf } from "@/lib/explore/attributes";
import { attributeGapFinding, attributeRatingFinding } from "@/lib/explore/findings/ratings";
import { defineQuestion } from "@/lib/questions/define";
import { UserError } from "@/lib/runtime/errors";
import { MAX_ROWS, page, paging, whole } from "@/lib/runtime/params";

export const attributeRatings = defineQuestion({
  name: "attribute-ratings",
  summary: "The mean rating of businesses for each value of one attribute",
  needs: ["businesses"],
  filters: BUSINESS_FILTERS,
  params: z.object({
    attribute: z.string().max(200).optional().describe("Such as WiFi. The price range when left out"),
    ...paging(MAX_ROWS),
  }),
  run({ dataset, filter }, { attribute: asked, ...paged }) {
    const chosen = selectBusinesses(dataset, filter);
    const values = attributeValues(dataset);
    const attributes = [...new Set(values.map(({ attribute }) => attribute))];
    const attribute =
      asked === undefined
        ? (attributes.find((name) => /price/i.test(name)) ?? attributes.at(0))
        : attributes.find((name) => name.toLowerCase() === asked.toLowerCase());
    if (asked !== undefined && attribute === undefined)
      throw new UserError(`attribute: no business has the attribute "${asked}".`, { parameter: "attribute" });
    const ratings = values
      .filter((value) => value.attribute === attribute)
      .map((value) => ({ value: value.value, ...ratingOf(dataset, chosen, value) }))
      .filter(({ count }) => count > 0);
    const rows = ratings.map(({ value, count, mean, variance }) => ({
      value,
      businesses: count,
      meanStars: mean,
      ...intervalOf(mean, variance, count),
    }));
    const finding = attribute === undefined ? null : attributeRatingFinding(attribute, ratings);
    return { attribute: attribute ?? null, attributes, finding, ...page(rows, paged) };
  },
});

export const attributeGaps = defineQuestion({
  name: "attribute-gaps",
  summary: "For each yes-or-no attribute, the mean rating of businesses with it minus that of those without",
  needs: ["businesses"],
  filters: BUSINESS_FILTERS,
  params: z.object({
    minBusinesses: whole(2).default(30).describe("The fewest businesses on each side"),
    ...paging(MAX_ROWS),
  }),
  run({ dataset, filter }, { minBusinesses, ...paged }) {
    const chosen = selectBusinesses(dataset, filter);
    const values = attributeValues(dataset);
    const refusals = new Map(values.filter(({ value }) => value === "false").map((no) => [no.attribute, no]));
    const gaps = values.flatMap((value) => {
      const refusal = value.value === "true" && refusals.get(value.attribute);
      if (!refusal) return [];
      const [yes, no] = [ratingOf(dataset, chosen, value), ratingOf(dataset, chosen, refusal)];
      if (Math.min(yes.count, no.count) < minBusinesses) return [];
      return { attribute: value.attribute, gap: yes.mean - no.mean, yes, no };
    });
    gaps.sort((a, b) => b.gap - a.gap);
    const rows = gaps.map(({ attribute, gap, yes, no }) => ({
      attribute,
      gap,
      ...intervalOf(gap, yes.variance + no.variance, Math.min(yes.count, no.count)),
      with: yes.count,
      without: no.count,
      starsWith: yes.mean,
      starsWithout: no.mean,
    }));
    return { finding: attributeGapFinding(gaps), ...page(rows, paged) };
  },
});
