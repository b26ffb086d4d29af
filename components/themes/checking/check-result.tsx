import { formatCount, formatPercent } from "@/components/format";
import { Notice } from "@/components/ui/notice";
import { Stat, Stats } from "@/components/ui/stat";
import { Table, type Column } from "@/components/ui/table";
import type { Answer } from "@/lib/questions";

type Result = NonNullable<Answer<"theme-check">["result"]>;
type Group = Result["groups"][number];
type Estimate = Result["precision"];

const inHundred = (share: number) => formatCount(100 * share);

const valueOf = (estimate: Estimate, format: (share: number) => string, unit = "") =>
  estimate ? `${format(estimate.estimate)}${unit}` : "Can’t tell";

const rangeOf = (estimate: Estimate, format: (share: number) => string) =>
  estimate && `${format(estimate.low)} to ${format(estimate.high)}`;

const likely = (estimate: Estimate, format: (share: number) => string) =>
  estimate && `likely ${rangeOf(estimate, format)}`;

const column = (
  key: "precision" | "recall" | "rate",
  label: string,
  format: (share: number) => string,
): Column<Group> => ({
  key,
  label,
  align: "right",
  cell: (group) => (
    <>
      {valueOf(group[key], format)}
      <span className="text-muted block text-xs">{rangeOf(group[key], format)}</span>
    </>
  ),
});

export function CheckResult({ result, sentence }: { result: Result; sentence: string }) {
  const { precision, recall, counted, rate, groups, warning } = result;
  return (
    <section aria-label="What the check shows" className="card grid grid-cols-1 gap-5">
      <p className="font-serif text-xl leading-snug font-medium wrap-anywhere">
        {sentence.replace(warning ?? "", "")}
      </p>
      {warning && <Notice tone="warning">{warning}</Notice>}
      <Stats>
        <Stat
          label="Rightly counted"
          value={valueOf(precision, inHundred, " in 100")}
          note={likely(precision, inHundred)}
        />
        <Stat label="Found" value={valueOf(recall, inHundred, " in 100")} note={likely(recall, inHundred)} />
        <Stat label="Rate as counted" value={formatPercent(counted)} note="of reviews" />
        <Stat
          label="Corrected rate"
          value={valueOf(rate, formatPercent)}
          note={likely(rate, formatPercent)}
        />
      </Stats>
      {groups.length > 0 && (
        <Table
          label="The check in each group"
          sortable={false}
          rows={groups}
          columns={[
            { key: "label", label: "Group" },
            { key: "counted", label: "As counted", format: formatPercent },
            column("rate", "Corrected", formatPercent),
            column("precision", "Rightly counted, in 100", inHundred),
            column("recall", "Found, in 100", inHundred),
            { key: "judged", label: "Judged" },
          ]}
        />
      )}
      <p className="text-muted text-xs">
        “Rightly counted” is how many of the counted reviews really say it (precision). “Found” is how many of
        the reviews that say it are counted (recall). The ranges are 95% intervals.
      </p>
    </section>
  );
}
