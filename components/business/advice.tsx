"use client";

import clsx from "clsx";
import { formatCount, formatDate, formatPercent, formatStars, plural } from "@/components/format";
import { useFilter } from "@/components/query/use-filter";
import { Empty } from "@/components/ui/answered";
import { Button } from "@/components/ui/controls/button";
import { MIN_RAISING } from "@/lib/explore/findings/themes";
import type { Answer } from "@/lib/questions";
import { listed } from "@/lib/runtime/wording";
import type { Side } from "@/lib/taxonomy/sides";
import { Quotes } from "./quotes";
import { useBusiness } from "./use-business";

type Advised = Answer<"business-advice">;
type Item = Advised["rows"][number];

const TRENDS = { rising: "Rising", falling: "Falling", unclear: "No clear change" };

function trendOf({ recent, before, direction }: Item["trend"]) {
  if (direction === "cannot-tell") return "Too few reviews in its last two years to tell.";
  const count = ({ raising, reviews }: typeof recent) => `${formatCount(raising)} of ${formatCount(reviews)}`;
  return `${TRENDS[direction]}: ${count(recent)} in its last 12 months, ${count(before)} in the 12 before.`;
}

function Fact({ label, children }: { label: string; children: string }) {
  return (
    <>
      <dt className="text-muted">{label}</dt>
      <dd>{children}</dd>
    </>
  );
}

function Priority({ item, of }: { item: Item; of: number }) {
  const { read } = useBusiness();
  const { side, theme, reviews, share, typicalShare, standsOut, meanStars, otherStars, parts } = item;
  return (
    <li className="break-inside-avoid">
      <div className="flex flex-wrap items-baseline justify-between gap-x-3">
        <h3 className="font-serif text-xl font-semibold">{theme}</h3>
        <button
          type="button"
          className="link text-sm print:no-underline"
          onClick={() => read({ theme: `${side}:${theme}` })}
        >
          <span className="sr-only">Read on {theme}: </span>
          {formatCount(reviews)} of {plural(of, "review")} ({formatPercent(share, 0)})
        </button>
      </div>
      <dl className="mt-1 grid grid-cols-[3.5rem_1fr] gap-x-3 text-sm">
        {parts.length > 0 && (
          <Fact label="Such as">{`${listed(parts.map((part) => `${part.theme.toLowerCase()} (${formatCount(part.reviews)})`))}.`}</Fact>
        )}
        <Fact label="Stars">
          {`${formatStars(meanStars, 1)} in these reviews${otherStars === null ? "" : `, ${formatStars(otherStars, 1)} in its others`}.`}
        </Fact>
        {typicalShare !== null && (
          <Fact label="Peers">{`${standsOut ? "Clearly" : "Not clearly"} more than a typical peer’s ${formatPercent(typicalShare, typicalShare < 0.01 ? 1 : 0)}.`}</Fact>
        )}
        <Fact label="Trend">{trendOf(item.trend)}</Fact>
      </dl>
      <Quotes quotes={item.quotes} />
    </li>
  );
}

function Unexplained({ unhappy: { reviews, withoutTheme, withoutText } }: Advised) {
  const { read } = useBusiness();
  if (reviews === 0) return <>None of its reviews gives 1 or 2 stars.</>;
  if (withoutTheme === 0)
    return <>Every review of 1 or 2 stars ({formatCount(reviews)}) raises some theme of complaint.</>;
  return (
    <>
      {formatCount(withoutTheme)} of its {plural(reviews, "review")} of 1 or 2 stars{" "}
      {withoutTheme === 1 ? "matches" : "match"} no theme
      {withoutText > 0 && `, ${formatCount(withoutText)} for want of any text`}.{" "}
      <button type="button" className="link print:hidden" onClick={() => read({ unexplained: true })}>
        Read what the themes missed
      </button>
    </>
  );
}

function Priorities({ side, answer }: { side: Side; answer: Advised }) {
  const items = answer.rows.filter((row) => row.side === side);
  const title = side === "complaint" ? "What to fix" : "What to keep";
  return (
    <section
      aria-label={title}
      className={clsx(
        "card flex flex-col gap-4 border-t-4 print:gap-2 print:p-3",
        side === "complaint" ? "border-t-negative" : "border-t-positive",
      )}
    >
      <h2 className="font-serif text-2xl font-semibold tracking-tight">{title}</h2>
      {items.length === 0 ? (
        <p className="text-muted grow">
          No {side} comes up often enough in its {plural(answer.reviews, "review")} to single out. That takes{" "}
          {MIN_RAISING} reviews or more
          {side === "complaint" && ", with lower stars than the rest"}. Every theme that was raised is listed
          below.
        </p>
      ) : (
        <ol className="grid grow grid-cols-1 content-start gap-6 print:gap-3">
          {items.map((item) => (
            <Priority key={item.theme} item={item} of={answer.reviews} />
          ))}
        </ol>
      )}
      {side === "complaint" && (
        <p className="border-t pt-3 text-sm">
          <Unexplained {...answer} />
        </p>
      )}
    </section>
  );
}

export function Advice({ answer }: { answer: Advised }) {
  const { filter, setFilter } = useFilter();
  if (answer.reviews === 0) {
    const dated = Boolean(filter.from ?? filter.to);
    return (
      <Empty
        wayOut={
          dated && <Button onClick={() => void setFilter({ from: null, to: null })}>Show all dates</Button>
        }
      >
        {dated ? "It has no reviews in these dates" : "The data has no reviews of this business"}, so nothing
        can be said of what people like or dislike.
      </Empty>
    );
  }
  return (
    <div className="grid grid-cols-1 gap-3">
      <div className="grid grid-cols-1 gap-5 lg:grid-cols-2 print:grid-cols-2 print:gap-3">
        <Priorities side="complaint" answer={answer} />
        <Priorities side="praise" answer={answer} />
      </div>
      <p className="text-muted text-xs">
        Common themes come first, and those above its peers or its past. Stars go with a theme, and need not
        be caused by it. {answer.lastDate && `Its last 12 months end on ${formatDate(answer.lastDate)}. `}
        {answer.note} Read the reviews before you act.
      </p>
    </div>
  );
}
