"use client";

import { useState } from "react";
import { plural } from "@/components/format";
import { Button } from "@/components/ui/controls/button";
import { Controls } from "@/components/ui/controls/fields";
import { Notice } from "@/components/ui/notice";
import type { Mode } from "@/lib/server/loading/requests";
import type { Preview } from "@/lib/server/loading/status";
import { useLoad } from "./load-provider";

interface Props extends Pick<Preview, "loaded"> {
  /** What must be settled first. */
  obstacle?: string;
  onStart: (mode: Mode) => void;
}

export function StartButtons({ loaded, obstacle, onStart }: Props) {
  const { cancel } = useLoad();
  const [asking, setAsking] = useState<boolean>();
  const disabled = obstacle !== undefined;
  const held =
    loaded &&
    `${plural(loaded.reviews, "review")} and ${plural(loaded.businesses, "business", "businesses")}`;
  if (asking) {
    return (
      <Notice tone="warning">
        <div role="group" aria-labelledby="replacing" className="grid gap-3">
          <p id="replacing">
            <strong>Replace the {held} that are loaded?</strong> They cannot be brought back without their
            files. Your own themes are kept.
          </p>
          <Controls>
            <Button variant="primary" disabled={disabled} onClick={() => onStart("replace")}>
              Yes, replace them
            </Button>
            <Button autoFocus onClick={() => setAsking(false)}>
              Keep them
            </Button>
          </Controls>
        </div>
      </Notice>
    );
  }
  return (
    <div className="grid gap-2">
      <Controls>
        <Button variant="primary" disabled={disabled} onClick={() => onStart(loaded && "add")}>
          {loaded ? "Add to what is loaded" : "Load"}
        </Button>
        {loaded && (
          <Button autoFocus={asking === false} disabled={disabled} onClick={() => setAsking(true)}>
            Replace what is loaded
          </Button>
        )}
        <Button onClick={cancel}>Cancel</Button>
      </Controls>
      <p role="status" className="text-muted text-sm">
        {obstacle ?? (held && `Loaded now: ${held}. A review that is already there counts once.`)}
      </p>
    </div>
  );
}
