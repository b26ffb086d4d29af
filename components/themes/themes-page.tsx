"use client";

import { useRouter } from "next/navigation";
import { useFilter } from "@/components/query/use-filter";
import { useStudy } from "@/components/study/use-study";
import { Answered, Empty } from "@/components/ui/answered";
import { Grid, Page, Section } from "@/components/ui/page";
import { ThemeView } from "./one-theme/theme-view";
import { ThemeFile } from "./theme-file";
import { ThemeForm } from "./theme-form";
import { ThemeList } from "./theme-list";
import { useThemes } from "./use-themes";

const BUILT_IN_KINDS = [
  { side: null, title: "For the study" },
  { side: "complaint", title: "Complaints" },
  { side: "praise", title: "Praise" },
];

function Directory() {
  const { query, themes } = useThemes();
  const { href } = useFilter();
  const router = useRouter();
  const own = themes.filter(({ builtIn }) => !builtIn);
  return (
    <Page
      title="Count what reviewers mean"
      lead="A theme finds the sentences that say something, whichever words they use. It works wherever a list of words does: in the study, the test and the search."
      filters={false}
    >
      <Answered query={query} height={480}>
        {() => (
          <div className="grid grid-cols-1 gap-8">
            <Grid>
              <section aria-label="Make a theme" className="card flex flex-col gap-4">
                <h2 className="font-serif text-xl font-semibold">Make a theme</h2>
                <ThemeForm onSaved={(theme) => router.push(href("/themes", { theme }))} />
              </section>
              <section aria-label="Your themes" className="card flex flex-col gap-4">
                <h2 className="font-serif text-xl font-semibold">Your themes</h2>
                <div className="grow">
                  {own.length > 0 ? (
                    <ThemeList themes={own} />
                  ) : (
                    <Empty>None yet. Make one, or import some.</Empty>
                  )}
                </div>
                <ThemeFile anyToExport={own.length > 0} />
              </section>
            </Grid>
            <Section
              title="Built in"
              lead="The complaints and the praise also say what a business should fix, and what it should keep."
            >
              <Grid columns={3}>
                {BUILT_IN_KINDS.map(({ side, title }) => (
                  <div key={title} className="card self-start">
                    <h3 className="mb-2 font-serif text-xl font-semibold">{title}</h3>
                    <ThemeList themes={themes.filter((theme) => theme.builtIn && theme.side === side)} />
                  </div>
                ))}
              </Grid>
            </Section>
          </div>
        )}
      </Answered>
    </Page>
  );
}

export function ThemesPage() {
  const { theme } = useStudy().state;
  return theme ? <ThemeView key={theme} theme={theme} /> : <Directory />;
}
