"use client";

import { useQueryState } from "nuqs";
import { Bars } from "@/components/charts/bars";
import { NEGATIVE, POSITIVE } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { decimals } from "@/components/explore/columns";
import { formatSigned, formatStars } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { Select } from "@/components/ui/controls/choices";
import { attributeLabel, valueLabel } from "@/lib/explore/businesses/attribute-label";
import { DRAWN_AT_EACH_END, DRAWN_VALUES, drawnGaps } from "@/lib/explore/findings/ratings";

const INTERVAL = [decimals("low", "95% low"), decimals("high", "95% high")];

export function AttributeGaps() {
  return (
    <ChartFrame
      level={3}
      query={useAnswer("attribute-gaps")}
      title="Attributes against rating"
      finding={({ finding }) => finding.sentence}
      subtitle="Mean stars of businesses with an attribute minus those known to lack it, with 95% intervals. n is those with it."
      note={({ total }) =>
        total > 2 * DRAWN_AT_EACH_END && `The two ends of ${total} attributes. The table has them all.`
      }
      empty="No attribute has 30 businesses with it and 30 without."
      rows={({ rows }) => rows}
      columns={[
        { key: "attribute", label: "Attribute", value: ({ attribute }) => attributeLabel(attribute) },
        { key: "gap", label: "Gap in stars", format: formatSigned },
        ...INTERVAL,
        { key: "with", label: "With" },
        { key: "without", label: "Without" },
      ]}
      height={440}
    >
      {({ rows }) => (
        <Bars
          format={formatSigned}
          bars={drawnGaps(rows).map(({ attribute, gap, low, high, with: n }) => ({
            key: attribute,
            label: attributeLabel(attribute),
            value: gap,
            low,
            high,
            n,
            colour: gap > 0 ? POSITIVE : NEGATIVE,
          }))}
        />
      )}
    </ChartFrame>
  );
}

export function AttributeRatings() {
  const [attribute, setAttribute] = useQueryState("attribute");
  const query = useAnswer("attribute-ratings", { attribute });
  const shown = query.answer?.attribute ?? null;
  const options = (query.answer?.attributes ?? []).map((value) => ({ value, label: attributeLabel(value) }));
  return (
    <ChartFrame
      level={3}
      query={query}
      title="Rating by one attribute"
      finding={({ finding }) => finding?.sentence}
      subtitle="Mean stars on a scale from 1 to 5, with 95% intervals. n is businesses."
      note={({ total }) =>
        total > DRAWN_VALUES && `The first ${DRAWN_VALUES} of ${total} values. The table has them all.`
      }
      controls={
        options.length > 0 && (
          <Select
            label="Attribute"
            options={options.sort((a, b) => a.label.localeCompare(b.label))}
            value={shown ?? ""}
            onChange={setAttribute}
          />
        )
      }
      empty="None of these businesses has this attribute."
      rows={({ rows }) => rows}
      columns={[
        { key: "value", label: "Value", value: ({ value }) => valueLabel(shown, value) },
        { key: "businesses", label: "Businesses" },
        decimals("meanStars", "Mean stars"),
        ...INTERVAL,
      ]}
      height={112}
    >
      {({ rows }) => (
        <Bars
          mark="dot"
          domain={[1, 5]}
          format={formatStars}
          bars={rows.slice(0, DRAWN_VALUES).map(({ value, meanStars, low, high, businesses }) => ({
            key: value,
            label: valueLabel(shown, value),
            value: meanStars,
            low,
            high,
            n: businesses,
          }))}
        />
      )}
    </ChartFrame>
  );
}
