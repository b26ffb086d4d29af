"use client";

import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { BusyHours } from "@/components/explore/busy-hours";
import { BUSINESS_COLUMNS, placeLine } from "@/components/explore/columns";
import { formatCount, formatStars, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useRemoteTable, WHOLE_TABLE } from "@/components/query/use-remote-table";
import { Answered } from "@/components/ui/answered";
import { Select } from "@/components/ui/controls/choices";
import { Notice } from "@/components/ui/notice";
import { Grid, Page, Section } from "@/components/ui/page";
import { Stat, Stats } from "@/components/ui/stat";
import type { Answer } from "@/lib/questions";
import { BusinessFinder } from "./business-finder";
import { BusinessReviews } from "./business-reviews";
import { PeerTable, RatingOverTime, Standing } from "./standing";
import { OwnWords, Themes } from "./talk";
import { useBusiness } from "./use-business";

function Directory() {
  const { params, remote } = useRemoteTable(["reviews", "stars", "reviewCount", "name"]);
  return (
    <Page
      title="What should I fix?"
      lead="Find a business to see what its reviewers praise and complain about more than its peers’ reviewers do."
    >
      <BusinessFinder />
      <ChartFrame
        query={useAnswer("find-business", params, { csv: WHOLE_TABLE })}
        title="Or start from the most reviewed"
        subtitle="Review count is Yelp’s own figure. A business’s page is built from its reviews in the file."
        rows={({ rows }) => rows}
        columns={[...BUSINESS_COLUMNS, { key: "reviews", label: "Reviews in the file" }]}
        remote={remote}
      />
    </Page>
  );
}

function Summary({ business, peers, standing }: Answer<"business">) {
  const { set } = useBusiness();
  return (
    <div className="grid grid-cols-1 gap-5">
      <Stats>
        <Stat
          label="Yelp’s rating"
          value={formatStars(business.stars, 1)}
          note={`from ${formatCount(business.reviewCount)} reviews`}
        />
        <Stat
          label="Mean in this data"
          value={formatStars(business.meanStars)}
          note={`from ${plural(business.reviews, "review")}`}
        />
        <Stat
          label="Peers’ mean rating"
          value={formatStars(standing?.meanStars)}
          note={`${formatCount(peers.count)} other ${peers.label}`}
        />
        {peers.kinds.length > 1 && peers.kind && (
          <div>
            <dt className="sr-only">Peers</dt>
            <dd>
              <Select
                label="Compare it as"
                options={peers.kinds}
                value={peers.kind}
                onChange={(peers) => set({ peers })}
              />
            </dd>
          </div>
        )}
      </Stats>
      {peers.scope !== "city" && (
        <Notice>
          Its city has too few peers with reviews in this data, so it is compared with {peers.label}.
        </Notice>
      )}
    </div>
  );
}

function Report() {
  const { id, asked } = useBusiness();

  const query = useAnswer("business", asked);
  const business = query.answer?.business;
  const facts = business && [
    [business.address, placeLine(business)].filter(Boolean).join(", "),
    business.categories.slice(0, 8).join(", ") + (business.categories.length > 8 ? " and more" : ""),
    business.price && "$".repeat(business.price),
    business.isOpen === false && "Closed",
  ];
  return (
    <Page
      title={business ? (business.name ?? business.id) : "One business"}
      lead={facts?.filter(Boolean).join(" · ")}
      filters="if-set"
    >
      <BusinessFinder />
      <Answered query={query}>{(answer) => <Summary {...answer} />}</Answered>
      {!query.error && (
        <>
          <Section
            title="What to fix, and what to keep"
            lead="Themes are found sentence by sentence, in reviews of any stars. Some will be misread, so read the quotes before you act."
          >
            <Grid>
              <Themes side="complaint" />
              <Themes side="praise" />
              <OwnWords side="complaint" />
              <OwnWords side="praise" />
            </Grid>
          </Section>
          <Section title="Among its peers">
            <Grid>
              <RatingOverTime />
              <Standing query={query} />
            </Grid>
            <PeerTable />
            <BusyHours business={id} level={3} />
          </Section>
          <BusinessReviews />
        </>
      )}
    </Page>
  );
}

export function BusinessPage() {
  const { id } = useBusiness();
  return id ? <Report key={id} /> : <Directory />;
}
