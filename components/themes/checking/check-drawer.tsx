"use client";

import { parseAsStringLiteral, useQueryState } from "nuqs";
import type { ComponentProps } from "react";
import { useRefresh } from "@/components/query/use-change";
import { useLexicon, type Side } from "@/components/study/editors/use-lexicon";
import { useStudy } from "@/components/study/use-study";
import { Button } from "@/components/ui/controls/button";
import { Drawer } from "@/components/ui/drawer";
import { splitTerms } from "@/lib/text/lexicon";
import { Check } from "./check";

/** Which of the page's two lexicons is being checked. */
const useChecked = () => useQueryState("check", parseAsStringLiteral(["first", "second"]));

export function CheckButton({ side, ...button }: ComponentProps<typeof Button> & { side: Side }) {
  const [, setSide] = useChecked();
  return (
    <Button onClick={() => void setSide(side)} {...button}>
      Check the count
    </Button>
  );
}

export function CheckDrawer() {
  const [side, setSide] = useChecked();
  const { alone, theme, terms } = useLexicon(side ?? "first");
  const { groups } = useStudy();
  const refresh = useRefresh();
  if (side === null) return null;
  const close = () => {
    void setSide(null);
    // Their notes say whether a theme has been checked.
    refresh(["theme", "authenticity", "authenticity-test"]);
  };
  return (
    <Drawer open onClose={close} title="Check the count">
      <Check
        key={side}
        params={{ ...alone, ...groups }}
        terms={theme === null ? splitTerms(terms) : undefined}
      />
    </Drawer>
  );
}
