"use client";

import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { formatCount, formatDate, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useFilter } from "@/components/query/use-filter";
import { useRemoteTable, WHOLE_TABLE } from "@/components/query/use-remote-table";
import { Needs } from "@/components/shell/loaded/needs";
import { Page } from "@/components/ui/page";
import type { Column } from "@/components/ui/table";
import { BUSINESS_COLUMNS, decimals } from "./columns";
import { useThresholds } from "./use-thresholds";

const LOWER = "None reaches these thresholds. Try lower ones.";

function useUserColumn(): Column<{ id: string; name: string | null }> {
  const { href } = useFilter();
  return {
    key: "name",
    label: "User",
    value: ({ id, name }) => name ?? id,
    href: ({ id }) => href("/search", { user: id }),
  };
}

function ReviewTotals() {
  return (
    <ChartFrame
      query={useAnswer("review-totals")}
      title="Review totals"
      finding={({ rows: [{ reviews, reviewCountSum }] }) =>
        `The file holds ${plural(reviews, "review")}; the businesses’ own counts sum to ${formatCount(reviewCountSum)}`
      }
      subtitle="A business’s review count is Yelp’s figure for its page, so it need not equal its reviews in the download."
      rows={({ rows }) => rows}
      columns={[
        { key: "reviews", label: "Reviews in the file" },
        { key: "reviewCountSum", label: "Sum of review counts" },
        { key: "businesses", label: "Businesses" },
      ].map((column) => ({ ...column, align: "left", sortable: false }))}
      height={76}
    />
  );
}

function TopRated() {
  const { values, field } = useThresholds();
  const asked = { minStars: values.minStars, minReviews: values.minReviews };
  const { params, remote } = useRemoteTable(["reviewCount", "stars", "name"], asked);
  const query = useAnswer("top-rated", { ...asked, ...params }, { csv: WHOLE_TABLE });
  return (
    <ChartFrame
      query={query}
      title="Top-rated businesses"
      finding={({ total }) => `${plural(total, "business is", "businesses are")} top rated`}
      subtitle={`At least ${asked.minStars} stars from at least ${plural(asked.minReviews, "review")}, by Yelp’s own figures.`}
      controls={[
        field("minStars", query.errorAt("minStars")),
        field("minReviews", query.errorAt("minReviews")),
      ]}
      empty={LOWER}
      rows={({ rows }) => rows}
      columns={BUSINESS_COLUMNS}
      remote={remote}
    />
  );
}

function Influencers() {
  const { values, field } = useThresholds();
  const asked = { minReviews: values.minProfileReviews, minAverage: values.minAverage };
  const { params, remote } = useRemoteTable(["reviewCount", "averageStars", "fans", "since"], asked);
  const query = useAnswer("influencers", { ...asked, ...params }, { csv: WHOLE_TABLE });
  return (
    <ChartFrame
      query={query}
      title="Influencers"
      finding={({ total }) => plural(total, "user is an influencer", "users are influencers")}
      subtitle={`At least ${plural(asked.minReviews, "review")} on their profile${asked.minAverage ? `, averaging at least ${asked.minAverage} stars` : ""}.`}
      controls={[
        field("minProfileReviews", query.errorAt("minReviews")),
        field("minAverage", query.errorAt("minAverage")),
      ]}
      empty={LOWER}
      rows={({ rows }) => rows}
      columns={[
        useUserColumn(),
        { key: "reviewCount", label: "Review count" },
        decimals("averageStars", "Average stars"),
        { key: "fans", label: "Fans" },
        { key: "since", label: "Joined", align: "right", cell: ({ since }) => formatDate(since) },
      ]}
      remote={remote}
    />
  );
}

function Favourites() {
  const { values, field } = useThresholds();
  const { minInfluencers, minProfileReviews: minReviews, minAverage } = values;
  const asked = { minInfluencers, minReviews, minAverage };
  const { params, remote } = useRemoteTable(
    ["influencers", "meanStars", "stars", "reviewCount", "name"],
    asked,
  );
  const query = useAnswer("influencer-favourites", { ...asked, ...params }, { csv: WHOLE_TABLE });
  return (
    <ChartFrame
      query={query}
      title="Influencers’ favourites"
      finding={({ total }) => `${plural(total, "business draws", "businesses draw")} the influencers`}
      subtitle={`Reviewed by at least ${formatCount(minInfluencers)} of the influencers above. Each branch of a chain counts alone.`}
      controls={field("minInfluencers", query.errorAt("minInfluencers"))}
      empty={LOWER}
      rows={({ rows }) => rows}
      columns={[
        ...BUSINESS_COLUMNS,
        { key: "influencers", label: "Influencers" },
        decimals("meanStars", "Their mean stars"),
      ]}
      remote={remote}
    />
  );
}

function UsersByAverage() {
  const { values, field } = useThresholds();
  const minReviews = values.minFileReviews;
  const { params, remote } = useRemoteTable(["meanStars", "reviews"], minReviews);
  const query = useAnswer("users-by-average", { minReviews, ...params }, { csv: WHOLE_TABLE });
  return (
    <ChartFrame
      query={query}
      title="Users by average rating"
      finding={({ total }) => `${plural(total, "user")}, ranked by the stars they give`}
      subtitle={`Users with at least ${plural(minReviews, "review")} in the file, by those reviews’ mean stars and then by their number.`}
      note={({ reviewsWithoutAuthor: left }) =>
        left > 0 && `Left out: ${plural(left, "review")} whose author is not in the user file.`
      }
      controls={field("minFileReviews", query.errorAt("minReviews"))}
      empty={LOWER}
      rows={({ rows }) => rows}
      columns={[
        useUserColumn(),
        decimals("meanStars", "Mean stars"),
        { key: "reviews", label: "Reviews in the file" },
        { key: "reviewCount", label: "Review count on profile" },
      ]}
      remote={remote}
    />
  );
}

export function QueriesPage() {
  return (
    <Page
      title="Five stock queries"
      lead="The questions that every study of this dataset starts with. Each threshold is inclusive, and yours to change."
    >
      <Needs all={["businesses"]}>
        <ReviewTotals />
        <TopRated />
      </Needs>
      <Needs all={["users"]}>
        <Influencers />
        <Favourites />
        <UsersByAverage />
      </Needs>
    </Page>
  );
}
