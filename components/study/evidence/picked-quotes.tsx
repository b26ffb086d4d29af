"use client";

import { Download } from "lucide-react";
import { plural } from "@/components/format";
import { Button } from "@/components/ui/controls/button";
import { download } from "@/components/ui/download";
import { usePicks } from "./use-picks";

/** Downloads the quotes picked in any list. */
export function PickedQuotes({ synthetic }: { synthetic: boolean }) {
  const { picked, clear } = usePicks(synthetic);
  if (picked.length === 0) return null;

  async function save() {
    const { toCsv } = await import("@/lib/questions/csv");
    // Without the byte order mark, Excel misreads accents and curly quotes.
    const file = new Blob(["\uFEFF", toCsv([...picked])], { type: "text/csv" });
    download(`quotes${synthetic ? "-synthetic" : ""}.csv`, file);
  }

  return (
    <div
      data-not-in-image
      className="bg-surface sticky bottom-0 in-[[role=dialog]]:-bottom-4 sm:in-[[role=dialog]]:-bottom-6 flex flex-wrap items-center gap-2 border-t py-2"
    >
      <Button variant="primary" onClick={save}>
        <Download aria-hidden size={14} />
        Download {plural(picked.length, "quote")}
      </Button>
      <Button variant="quiet" onClick={clear}>
        Unpick all
      </Button>
    </div>
  );
}
