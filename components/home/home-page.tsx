"use client";

import { ArrowRight } from "lucide-react";
import Link from "next/link";
import { ToneWords } from "@/components/explore/words/tone-words";
import { formatCount } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useFilter } from "@/components/query/use-filter";
import { useLoaded } from "@/components/shell/loaded/loaded";
import { Needs } from "@/components/shell/loaded/needs";
import { needsOf } from "@/components/shell/sections";
import { MainCuisines } from "@/components/study/cuisine-chart";
import { Answered } from "@/components/ui/answered";
import { Grid, Page, Section } from "@/components/ui/page";
import { Stat, Stats } from "@/components/ui/stat";
import { Verdict } from "./verdict";

const JOBS = [
  {
    who: "For a report",
    question: "What is in this dataset?",
    answer: "The five stock queries and every standard chart, each with its table, CSV and image.",
    links: { "/queries": "Run the stock queries", "/businesses": "Browse the charts" },
  },
  {
    who: "For a story",
    question: "Is “authentic” a backhanded compliment?",
    answer: "Choose the words and the cuisines, get a careful test, and read the reviews behind each number.",
    links: { "/authenticity/test": "Test the claim", "/search": "Search for quotes" },
  },
  {
    who: "For an owner",
    question: "What should I fix?",
    answer: "What one business’s reviewers complain about and praise more than its peers’ do, with quotes.",
    links: { "/business": "Find a business", "/predict": "Rate a review’s text" },
  },
];

const COUNTS = {
  reviews: "Reviews",
  businesses: "Businesses",
  users: "Users",
  checkins: "Check-ins",
  tips: "Tips",
};

export function HomePage() {
  const { href } = useFilter();
  const { lacking } = useLoaded();
  const jobs = JOBS.map((job) => ({
    ...job,
    links: Object.entries(job.links).filter(([path]) => !lacking(...needsOf(path))),
  })).filter(({ links }) => links.length > 0);
  const overview = useAnswer("overview");
  return (
    <Page
      title="What reviewers say, and what they mean by it"
      lead="Findings from the reviews you have loaded. Each one opens onto its numbers and its quotes."
    >
      <Grid>
        <Needs all={["reviews", "peers", "cuisines"]} quiet>
          <MainCuisines />
        </Needs>
        <Needs all={["reviews", "peers"]}>
          <ToneWords tone="negative" unit="phrases" shown={11} />
        </Needs>
      </Grid>
      <Needs all={["reviews", "peers", "cuisines"]} quiet>
        <Verdict />
      </Needs>
      <Section title="Where to start">
        <Grid columns={3}>
          {jobs.map(({ who, question, answer, links }) => (
            <div key={who} className="card flex flex-col gap-2">
              <p className="text-muted text-xs font-semibold tracking-wider uppercase">{who}</p>
              <h3 className="font-serif text-xl font-semibold">{question}</h3>
              <p className="text-muted grow text-sm">{answer}</p>
              {links.map(([path, label]) => (
                <Link
                  key={path}
                  href={href(path)}
                  prefetch={false}
                  className="link flex min-h-6 w-fit items-center gap-1 text-sm font-medium"
                >
                  {label} <ArrowRight aria-hidden size={14} />
                </Link>
              ))}
            </div>
          ))}
        </Grid>
      </Section>
      <Section title="What is loaded">
        <Answered query={overview} height={56}>
          {({ counts }) => (
            <Stats>
              {Object.entries(COUNTS).map(([table, label]) => (
                <Stat key={table} label={label} value={formatCount(counts[table as keyof typeof COUNTS])} />
              ))}
            </Stats>
          )}
        </Answered>
      </Section>
    </Page>
  );
}
