import clsx from "clsx";
import { formatDate } from "@/components/format";
import { Marked } from "@/components/ui/marked";
import type { Quote } from "@/lib/explore/words/quote";

/** On paper there is room for only the first. */
export function Quotes({ quotes }: { quotes: Quote[] }) {
  return quotes.map((quote, at) => (
    <blockquote
      key={at}
      className={clsx(
        "mt-1.5 border-l-2 pl-3 font-serif text-[0.95rem] leading-snug wrap-anywhere",
        at > 0 && "print:hidden",
      )}
    >
      <Marked {...quote} />{" "}
      <span className="text-muted font-sans text-xs whitespace-nowrap">
        {quote.stars} ★ {quote.date && `· ${formatDate(quote.date)}`}
      </span>
    </blockquote>
  ));
}
