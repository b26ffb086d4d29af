"use client";

import { useRouter } from "next/navigation";
import { useState } from "react";
import { plural } from "@/components/format";
import { useChange } from "@/components/query/use-change";
import { useFilter } from "@/components/query/use-filter";
import { ThemeForm } from "@/components/themes/theme-form";
import { Button } from "@/components/ui/controls/button";
import { Notice } from "@/components/ui/notice";
import type { Answer } from "@/lib/questions";
import { Panel } from "./panel";

function Deletion({ theme: { name, marks } }: { theme: Answer<"theme"> }) {
  const [asking, setAsking] = useState(false);
  const { mutate, error, isPending } = useChange("theme-delete", ["themes"]);
  const { href } = useFilter();
  const router = useRouter();
  return (
    <div className="mt-auto grid grid-cols-1 gap-3 border-t pt-4">
      <Button className="w-fit" aria-expanded={asking} onClick={() => setAsking(!asking)}>
        {asking ? "Keep the theme" : "Delete the theme…"}
      </Button>
      {asking && (
        <Notice tone="warning">
          Delete “{name}”{marks.length > 0 && ` and its ${plural(marks.length, "mark")}`}? This cannot be
          undone.{" "}
          <Button
            className="ml-1"
            disabled={isPending}
            onClick={() => mutate({ name }, { onSuccess: () => router.replace(href("/themes")) })}
          >
            Delete it
          </Button>
        </Notice>
      )}
      {error && <Notice tone="error">{error.message}</Notice>}
    </div>
  );
}

export function Settings({ theme }: { theme: Answer<"theme"> }) {
  const [saved, setSaved] = useState(false);
  return (
    <Panel title="Change it" lead="Your marks are kept when its words change.">
      <div onInput={() => setSaved(false)}>
        <ThemeForm editing={theme} onSaved={() => setSaved(true)} />
        <p role="status" className="text-muted text-right text-sm not-empty:mt-2">
          {saved && "Saved."}
        </p>
      </div>
      <Deletion theme={theme} />
    </Panel>
  );
}
