"use client";

import Link from "next/link";
import { formatCount, formatPercent, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useFilter } from "@/components/query/use-filter";
import { useLoaded } from "@/components/shell/loaded/loaded";
import { needsOf } from "@/components/shell/sections";
import { CheckButton, CheckDrawer } from "@/components/themes/checking/check-drawer";
import { ThemeNotes } from "@/components/themes/theme-notes";
import { useThemes } from "@/components/themes/use-themes";
import { Answered } from "@/components/ui/answered";
import { buttonStyle } from "@/components/ui/controls/button";
import { Grid, Page } from "@/components/ui/page";
import { Drivers, Found } from "./findings";
import { Settings } from "./settings";
import { Marks, Teaching } from "./teaching";

const USES = [
  ["/authenticity", "Study it"],
  ["/authenticity/test", "Run the test with it"],
  ["/search", "Search its reviews"],
];

const RAISE = { praise: "praise this", complaint: "complain of this", either: "speak of this" };

export function ThemeView({ theme }: { theme: string }) {
  const query = useAnswer("theme", { name: theme }, { filters: false });
  const { nameOf } = useThemes();
  const { href } = useFilter();
  const { lacking } = useLoaded();
  const uses = USES.filter(([path]) => !lacking(...needsOf(path)));
  const { answer } = query;
  return (
    <Page
      title={answer?.name ?? nameOf(theme)}
      filters={false}
      lead={
        <p className="min-h-7">
          {answer &&
            `It finds ${formatCount(answer.matches)} of ${plural(answer.reviews, answer.sampled ? "sampled review" : "review")}, or ${formatPercent(answer.matches / answer.reviews)}, that ${RAISE[answer.side ?? "either"]}. `}
          {answer?.sampled && "The study and search count every review. "}
          <Link href={href("/themes")} prefetch={false} className="link whitespace-nowrap">
            See all themes.
          </Link>
        </p>
      }
    >
      <Answered query={query} height={480}>
        {(shown) => (
          <div className="grid grid-cols-1 gap-5">
            <ThemeNotes themes={[shown]} />
            <div className="flex flex-wrap gap-2">
              <CheckButton side="first" variant="primary" />
              {uses.map(([path, label]) => (
                <Link key={path} href={href(path, { theme })} prefetch={false} className={buttonStyle()}>
                  {label}
                </Link>
              ))}
            </div>
            {!shown.builtIn && <Teaching theme={shown} />}
            <Grid>
              <Found theme={shown} />
              <Drivers theme={shown} />
            </Grid>
            {!shown.builtIn && (
              <Grid>
                <Marks theme={shown} />
                <Settings theme={shown} />
              </Grid>
            )}
          </div>
        )}
      </Answered>
      <CheckDrawer />
    </Page>
  );
}
