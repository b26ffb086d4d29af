import { describe, expect, it } from "vitest";
import { tallyTerms } from "@/lib/explore/words/bags";
import { termRows } from "@/lib/explore/words/distinctive";
import { clusteredMean, leadP, LotMeans, LOTS } from "@/lib/stats/clustered-mean";
import { normal, seededRandom } from "@/lib/stats/random";
import { eliteFinding, recallFinding } from "./groups";
import { busiestHourFinding, hourTotals, peakHoursFinding } from "./hours";
import { attributeGapFinding, attributeRatingFinding, sizeFinding } from "./ratings";
import { starFindings } from "./reviews";
import { againstPeers, themesFinding } from "./themes";
import { distinctiveFinding } from "./words";

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const pick = (random, count) => Math.floor(random() * count);
const mean = (values) => values.reduce((sum, each) => sum + each, 0) / values.length;
const skewed = (random, spread) => Math.exp(spread * normal(random));

function hits(random, trials, chance) {
  let count = 0;
  for (let trial = 0; trial < trials; trial++) if (random() < chance) count++;
  return count;
}

function rating(random, count, lift = 0) {
  const stars = times(count, () => Math.min(5, Math.round(2 * (3.6 + lift + 0.8 * normal(random))) / 2));
  const centre = mean(stars);
  const squares = stars.reduce((sum, each) => sum + (each - centre) ** 2, 0);
  return { count, mean: centre, variance: squares / (count - 1) / count };
}

/** Each business has a length, a readership and a usual rating of its own. The plant is in the 2-star reviews. */
function reviewsByStars(random, planted) {
  const columns = { business: [], stars: [], length: [], useful: [] };
  for (let business = 1; business <= 80; business++) {
    const [usual, level] = [1 + pick(random, 5), skewed(random, 0.4)];
    for (let left = 2 + pick(random, 12); left > 0; left--) {
      const stars = random() < 0.8 ? usual : 1 + pick(random, 5);
      const size = level * (planted && stars === 2 ? 4 : 1);
      columns.business.push(business);
      columns.stars.push(stars);
      columns.length.push(Math.round(500 * size * (0.5 + random())));
      columns.useful.push(1 + Math.floor(-2 * size * Math.log(1 - random())));
    }
  }
  const drawn = times(5, (at) => {
    const meanOf = (values) => mean(values.filter((_, row) => columns.stars[row] === at + 1));
    return { meanLength: meanOf(columns.length), useful: meanOf(columns.useful) - 1 };
  });
  return starFindings(columns, Uint32Array.from(columns.stars.keys()), drawn);
}

/** Each business has a rush hour of its own, drawn from `hours` of the `length`, and half its visits then. */
function visits(random, length, hours, plantedHour) {
  const lots = new Uint32Array(length * LOTS);
  for (let lot = 0; lot < 60; lot++) {
    lots[pick(random, hours) * LOTS + lot] += 20;
    for (let visit = 0; visit < 20; visit++) lots[pick(random, hours) * LOTS + lot]++;
    if (plantedHour !== undefined) lots[plantedHour * LOTS + lot] += 20;
  }
  return lots;
}

const TERMS = times(40, (at) => `term${at}`);

/** Every review of a business names its speciality, which independent reviews would take for a finding. */
function termCounts(random, planted) {
  const [business, starts, terms] = [[], [0], []];
  for (let owner = 1; owner <= 40; owner++) {
    const speciality = 1 + pick(random, 9);
    for (let review = 0; review < 10; review++) {
      business.push(owner);
      terms.push(speciality, 10 + pick(random, 30));
      if (random() < (planted ? 0.5 : 0.1)) terms.push(0);
      starts.push(terms.length);
    }
  }
  return tallyTerms(business, TERMS.length, { rows: [...business.keys()], starts, terms });
}

/** Each makes data in which the labels mean nothing, unless a difference is planted, and gives its headline. */
const HEADLINES = {
  "length by stars": [/^2-star reviews run longer/, (...data) => reviewsByStars(...data).finding],
  "votes by stars": [/^2-star reviews get more/, (...data) => reviewsByStars(...data).votesFinding],
  "rating by one attribute": [
    /^Noise level: “v3” is rated higher/,
    (random, planted) =>
      attributeRatingFinding(
        "NoiseLevel",
        times(8, (at) => ({ value: `v${at}`, ...rating(random, 40, planted && at === 3 ? 1 : 0) })),
      ),
  ],
  "attributes against rating": [
    /“A3” are rated [\d.]+ stars lower/,
    (random, planted) => {
      const attributes = times(10, (at) => {
        const [yes, no] = [rating(random, 30, planted && at === 3 ? -1.5 : 0), rating(random, 30)];
        return { attribute: `A${at}`, gap: yes.mean - no.mean, yes, no };
      });
      return attributeGapFinding(attributes.sort((a, b) => b.gap - a.gap));
    },
  ],
  "review count against rating": [
    /^\d+% of businesses with 0 to 9 reviews have 5 stars, against \d+% with 25 or more$/,
    (random, planted) =>
      sizeFinding(
        ["0–9", "10–24", "25+"].map((size, at) => ({
          size,
          businesses: 100,
          perfect: hits(random, 100, planted && at === 0 ? 0.5 : 0.15),
        })),
      ),
  ],
  "elite users": [
    /^Elite users have written more/,
    (random, planted) => {
      const elite = times(400, (user) => (user < 40 ? 1 : 2));
      return eliteFinding(
        elite,
        elite.map((group) => Math.ceil(skewed(random, 2) * (planted && group === 1 ? 100 : 5))),
      );
    },
  ],
  "the model's classes": [
    /of “b”$/,
    (random, planted) => {
      const found = new LotMeans(5);
      for (let business = 0; business < 100; business++) {
        const group = business % 5;
        const ease = planted && group === 1 ? 0.1 : 0.3 + 0.7 * random();
        for (let review = 0; review < 8; review++) found.add(group, business, Number(random() < ease));
      }
      return recallFinding([..."abcde"], found);
    },
  ],
  "the busiest hour": [
    /^The busiest hour is Tuesday at 1 pm$/,
    (random, planted) => busiestHourFinding(visits(random, 40, 6, planted ? 37 : undefined)),
  ],
  "peak hours by category": [
    /^Check-ins peak at 8 am for c0, and at 8 pm for c1$/,
    (random, planted) =>
      peakHoursFinding(
        times(4, (at) => {
          const lots = visits(random, 24, 24, planted ? [8, 20][at] : undefined);
          const totals = hourTotals(lots);
          return { category: `c${at}`, lots, peakHour: totals.indexOf(Math.max(...totals)) };
        }),
      ),
  ],
  "distinctive words": [
    /^These reviews stand out for “term0”/,
    (random, planted) => {
      const [own, other] = [termCounts(random, planted), termCounts(random, false)];
      const tried = termRows(TERMS, own, [other]).sort((a, b) => b.z - a.z);
      const rows = tried.map((row) => ({
        ...row,
        share: row.reviews / own.reviews,
        otherShare: other.uses[row.number] / other.reviews,
      }));
      return distinctiveFinding("these reviews", rows, tried, own, other);
    },
  ],
  "a business's themes": [
    /^More complaints than its peers get: t0/,
    (random, planted) => {
      // The business is like its average peer, but the few that it has differ widely.
      const reviews = Uint32Array.from(times(8, () => 30));
      const rows = times(6, (at) => {
        const own = { reviews: 150, raising: hits(random, 150, planted && at === 0 ? 0.75 : 0.2) };
        const raising = reviews.map((count) => hits(random, count, 0.4 * random()));
        return { theme: `t${at}`, reviews: own.raising, ...againstPeers(own, { reviews, raising }, 6) };
      });
      return themesFinding("complaint", rows);
    },
  ],
};

const TRIES = 400;

describe.each(Object.entries(HEADLINES))("the headline of %s", (_, [plantedSentence, headline]) => {
  it("claims a difference in at most 7% of placebos", () => {
    const random = seededRandom(1);
    const claims = times(TRIES, () => headline(random, false)).filter(({ clear }) => clear);
    expect(claims.length / TRIES).toBeLessThanOrEqual(0.07);
  });

  it("names a planted difference", () => {
    const random = seededRandom(2);
    const found = times(20, () => headline(random, true)).filter(
      ({ clear, sentence }) => clear && plantedSentence.test(sentence),
    );
    expect(found.length).toBeGreaterThanOrEqual(18);
  });
});

describe("a headline", () => {
  const rated = (value, count, mean) => ({ value, count, mean, variance: 0.0001 });

  it("does not rest on a handful", () => {
    expect(
      attributeRatingFinding("WiFi", [rated("paid", 11, 5), rated("free", 90, 4), rated("no", 90, 3)]),
    ).toEqual({
      clear: true,
      sentence: "Wi-Fi: “free” is rated higher than “no”, 4.00 stars against 3.00",
    });
  });

  it("does not name a value that the chart leaves out", () => {
    const values = times(13, (at) => rated(`v${at}`, 90, at === 12 ? 5 : 3));
    expect(attributeRatingFinding("WiFi", values).clear).toBe(false);
  });
});

describe("clusters", () => {
  it("of one value each give the jackknife's error", () => {
    // Leaving out 1, 2 or 6 moves the mean of 3 by 1, 0.5 and 1.5.
    expect(clusteredMean([1, 1, 1], [1, 2, 6])).toEqual({
      count: 3,
      value: 3,
      standardError: Math.sqrt(3.5),
      df: 2,
    });
  });

  it("make a lead by their number, not their size", () => {
    // One cluster gives z = 1, and four alike give z = 2.
    expect(leadP([900], [0])).toBeCloseTo(0.3173, 4);
    expect(leadP([3, 3, 3, 3], [1, 1, 1, 1])).toBeCloseTo(0.0455, 4);
  });

  it("of reviews give a term's sums of squares", () => {
    // Business 7 has three reviews, two with the term; two reviews of unknown businesses have it too.
    const bags = { rows: [0, 1, 2, 3, 4], starts: [0, 1, 2, 3, 3, 4], terms: [0, 0, 0, 0] };
    expect(tallyTerms([0, 0, 7, 7, 7], 1, bags)).toMatchObject({
      businesses: Uint32Array.of(3),
      squaredUses: Uint32Array.of(1 + 1 + 4),
      sizedUses: Uint32Array.of(1 + 1 + 6),
      squaredSizes: 1 + 1 + 9,
    });
  });
});
