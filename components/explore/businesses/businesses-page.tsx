"use client";

import { Needs } from "@/components/shell/loaded/needs";
import { Grid, Page, Section } from "@/components/ui/page";
import { AttributeGaps, AttributeRatings } from "./attribute-charts";
import { BusinessMap, BusinessRanking } from "./business-places";
import { OpenAndClosed, RatingBySize, StarDistribution } from "./business-ratings";

export function BusinessesPage() {
  return (
    <Page
      title="Where the businesses are, and how they are rated"
      lead="Click a state, city, cuisine or category to filter every chart to it."
    >
      <Grid>
        <Needs all={["places"]}>
          <BusinessMap />
          <BusinessRanking choices={["city", "state"]} parameter="place" />
        </Needs>
        <Needs all={["categories"]}>
          <BusinessRanking choices={["category"]} parameter="kind" />
        </Needs>
        <Needs all={["cuisines"]}>
          <BusinessRanking choices={["cuisine", "region"]} parameter="food" />
        </Needs>
      </Grid>
      <Section
        title="What goes with a good rating"
        lead="These are associations. None shows that one thing causes another."
      >
        <Grid>
          <StarDistribution />
          <RatingBySize />
          <AttributeGaps />
          <div className="grid grid-cols-1 gap-5">
            <AttributeRatings />
            <OpenAndClosed />
          </div>
        </Grid>
      </Section>
    </Page>
  );
}
