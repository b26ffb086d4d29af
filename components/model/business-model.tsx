"use client";

import { Bars } from "@/components/charts/bars";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { formatCount, formatDecimal, formatPercent } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { Answered } from "@/components/ui/answered";
import { Grid, Section } from "@/components/ui/page";
import { Stat, Stats } from "@/components/ui/stat";
import { scoreColumn, shareColumn } from "./columns";
import { ResidualCharts } from "./residual-charts";

const MAX_BARS = 12;

export function BusinessModel() {
  const query = useAnswer("business-model", {}, { filters: false });
  const tuning = useAnswer("business-model", { table: "tuning" }, { filters: false });
  return (
    <Section
      title="A business’s stars"
      lead="Boosted trees predict Yelp’s stars for a business from its place, size, categories and the tone of its reviews. Tone comes from the word list alone, so nothing here is derived from stars. The filters do not apply."
    >
      <Answered query={query}>
        {({ rmse, mae, r2, baseline, businesses }) => (
          <Stats>
            <Stat
              label="RMSE"
              value={formatDecimal(rmse)}
              note={`${formatDecimal(baseline.rmse)} by guessing the mean`}
            />
            <Stat
              label="MAE"
              value={formatDecimal(mae)}
              note={`${formatDecimal(baseline.mae)} by guessing the mean`}
            />
            <Stat label="R²" value={formatDecimal(r2)} note="share of the variance explained" />
            <Stat
              label="Unseen businesses"
              value={formatCount(businesses.test)}
              note={`trained on ${formatCount(businesses.training)} others`}
            />
          </Stats>
        )}
      </Answered>
      {query.answer && (
        <>
          <Grid>
            <ChartFrame
              query={query}
              level={3}
              title="Feature importance"
              finding={({ importance: [top] }) => top.share > 0 && `“${top.feature}” tells the trees most`}
              subtitle="Each feature’s share of the squared error that the trees’ splits removed."
              rows={({ importance }) => importance}
              columns={[
                { key: "feature", label: "Feature" },
                { key: "group", label: "Kind" },
                shareColumn("share", "Importance"),
              ]}
            >
              {({ importance }) => (
                <Bars
                  bars={importance
                    .slice(0, MAX_BARS)
                    .map(({ feature, share, group }) => ({ key: feature, value: share, note: group }))}
                  format={formatPercent}
                />
              )}
            </ChartFrame>
            <ChartFrame
              query={tuning}
              level={3}
              title="Tuning the trees"
              subtitle={({ folds, businesses }) =>
                `Mean RMSE in ${folds}-fold cross-validation on ${formatCount(businesses.tuning)} training businesses.`
              }
              rows={({ tuning }) => tuning}
              columns={[
                { key: "depth", label: "Depth", align: "left" },
                { key: "trees", label: "Trees" },
                scoreColumn("rmse", "RMSE"),
                { key: "chosen", label: "Chosen", align: "right" },
              ]}
            />
          </Grid>
          <ResidualCharts question="business-model-errors" />
        </>
      )}
    </Section>
  );
}
