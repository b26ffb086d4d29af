"use client";

import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { BusyHours } from "@/components/explore/busy-hours";
import { BUSINESS_COLUMNS, placeLine } from "@/components/explore/columns";
import { formatStars, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useFilter } from "@/components/query/use-filter";
import { useRemoteTable, WHOLE_TABLE } from "@/components/query/use-remote-table";
import { useLoaded } from "@/components/shell/loaded/loaded";
import { Answered } from "@/components/ui/answered";
import { Grid, Page, Section } from "@/components/ui/page";
import type { Answer } from "@/lib/questions";
import { Advice } from "./advice";
import { BusinessFinder } from "./business-finder";
import { BusinessReviews } from "./business-reviews";
import { Comparing, peersLine } from "./comparing";
import { Dishes, DishesInBrief } from "./dishes";
import { PeerTable, RatingOverTime, Standing } from "./standing";
import { OwnWords, Themes } from "./talk";
import { Trends } from "./trends";
import { useBusiness } from "./use-business";

function Directory() {
  const { params, remote } = useRemoteTable(["reviews", "stars", "reviewCount", "name"]);
  return (
    <Page
      title="What should I fix?"
      lead="Find a business to see what to fix and what to keep, from what its reviewers say."
    >
      <BusinessFinder />
      <ChartFrame
        query={useAnswer("find-business", params, { csv: WHOLE_TABLE })}
        title="Or start from the most reviewed"
        subtitle="Stars and review count are the review site’s own figures. A business’s page is built from its reviews in the file."
        rows={({ rows }) => rows}
        columns={[...BUSINESS_COLUMNS, { key: "reviews", label: "Reviews in the file" }]}
        remote={remote}
      />
    </Page>
  );
}

function Overall({ peers, reviews, synthetic }: Answer<"business-advice">) {
  const { from, to } = useFilter().filter;
  const meanStars = useAnswer("business-standing", useBusiness().asked).answer?.meanStars;
  return (
    <p className="text-muted mb-4 text-sm print:mb-2">
      {synthetic && <strong className="hidden print:inline">Synthetic demo data. </strong>}
      <strong className="text-ink">
        {plural(reviews, "review")}
        {from && ` from ${from}`}
        {to && ` up to ${to}`}
        {meanStars && `, ${formatStars(meanStars, 1)} on average`}.
      </strong>{" "}
      {reviews > 0 && peersLine(peers)}
    </p>
  );
}

function Details({ hasPeers }: { hasPeers: boolean }) {
  const { id } = useBusiness();
  return (
    <div className="grid grid-cols-1 gap-8 print:hidden">
      <Dishes />
      <Section title="What has changed">
        <Trends />
        <RatingOverTime />
      </Section>
      <Section title={hasPeers ? "Every theme, beside its peers" : "Every theme"}>
        <Grid>
          <Themes side="complaint" />
          <Themes side="praise" />
          <OwnWords side="complaint" />
          <OwnWords side="praise" />
          {hasPeers && <Standing />}
          {hasPeers && <PeerTable />}
        </Grid>
      </Section>
      <BusyHours business={id} />
      <BusinessReviews />
    </div>
  );
}

function Report() {
  const { id, asked } = useBusiness();
  const business = useAnswer("business", { id }, { filters: false }).answer?.business;
  const query = useAnswer("business-advice", asked);
  const { answer } = query;
  const alone = useLoaded().onlyBusiness !== null;
  const facts = business && [
    [business.address, placeLine(business)].filter(Boolean).join(", "),
    business.categories.slice(0, 8).join(", ") + (business.categories.length > 8 ? " and more" : ""),
    business.price && "$".repeat(business.price),
    business.stars && `listed at ${formatStars(business.stars, 1)}`,
    business.isOpen === false && "Closed",
  ];
  return (
    <Page
      title={business ? (business.name ?? business.id) : "One business"}
      lead={facts?.filter(Boolean).join(" · ")}
      filters="if-set"
    >
      <div className="grid grid-cols-1 gap-4 print:-mt-6 print:gap-2">
        <Comparing answer={answer} errorAt={query.errorAt} alone={alone} />
        <Answered query={query} height={560}>
          {(answer) => (
            <>
              <Overall {...answer} />
              <Advice answer={answer} />
            </>
          )}
        </Answered>
        {answer && <DishesInBrief />}
      </div>
      {answer && answer.reviews > 0 && <Details hasPeers={answer.peers.reviewed > 0} />}
      {answer?.reviews === 0 && <BusyHours business={id} />}
      {!alone && (
        <div className="print:hidden">
          <Section title="Another business">
            <BusinessFinder />
          </Section>
        </div>
      )}
    </Page>
  );
}

export function BusinessPage() {
  const { id } = useBusiness();
  return id ? <Report key={id} /> : <Directory />;
}
