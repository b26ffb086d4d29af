import { Bars } from "@/components/charts/bars";
import { formatDecimal } from "@/components/format";
import { Empty } from "@/components/ui/answered";
import { Stars } from "@/components/ui/stars";
import type { Answer } from "@/lib/questions";
import { Panel } from "./panel";

const DRIVERS = 16;

export function Found({ theme: { found } }: { theme: Answer<"theme"> }) {
  return (
    <Panel title="Sentences that it finds" lead="Each with the stars of its review.">
      {found.length === 0 ? (
        <Empty>It finds no sentence yet.</Empty>
      ) : (
        <ul className="divide-y">
          {found.map(({ text, stars }, at) => (
            <li key={at} className="py-2 font-serif wrap-anywhere first:pt-0">
              {text}{" "}
              <span className="font-sans text-xs">
                <Stars stars={stars} />
              </span>
            </li>
          ))}
        </ul>
      )}
    </Panel>
  );
}

export function Drivers({ theme: { drivers, words } }: { theme: Answer<"theme"> }) {
  return (
    <Panel
      title="The words that drive it"
      lead={`The longer the bar, the more a word counts towards the theme.${words.length > 0 ? ` It started from: ${words.join(", ")}. A starting word is enough by itself, so several may tie.` : ""}`}
    >
      {drivers.length === 0 ? (
        <Empty>It counts only the words that it started from.</Empty>
      ) : (
        <Bars
          format={formatDecimal}
          bars={drivers.slice(0, DRIVERS).map(({ word, weight }) => ({ key: word, value: weight }))}
        />
      )}
    </Panel>
  );
}
