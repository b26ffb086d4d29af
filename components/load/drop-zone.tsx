"use client";

import clsx from "clsx";
import { Upload } from "lucide-react";
import { useRef } from "react";
import { formatCount } from "@/components/format";
import { Button } from "@/components/ui/controls/button";
import { Grid } from "@/components/ui/page";
import type { LoadStatus } from "@/lib/server/loading/status";
import { useLoad } from "./load-provider";
import { picked, useDrop } from "./use-drop";

function Picker({ folder = false, children }: { folder?: boolean; children: string }) {
  const { upload } = useLoad();
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button variant={folder ? "plain" : "primary"} onClick={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        {...(folder ? { webkitdirectory: "" } : { multiple: true })}
        onChange={({ target }) => {
          upload(picked(target.files));
          // Choosing the same file again, after an edit, must count as a change.
          target.value = "";
        }}
      />
    </>
  );
}

export function DropZone({ limits }: Pick<LoadStatus, "limits">) {
  const { over, target } = useDrop(useLoad().upload);
  return (
    <div
      {...target}
      role="group"
      aria-label="Files to load"
      className={clsx(
        "grid justify-items-center gap-4 rounded-lg border-2 border-dashed px-4 py-10 text-center sm:py-14",
        over ? "border-accent bg-accent-wash" : "border-edge bg-surface",
      )}
    >
      <Upload aria-hidden size={28} className="text-accent" />
      <p className="font-serif text-xl font-semibold sm:text-2xl">Drop files, a folder or a zip here</p>
      <div className="flex flex-wrap justify-center gap-3">
        <Picker>Choose files</Picker>
        <Picker folder>Choose a folder</Picker>
      </div>
      <p className="text-muted max-w-xl text-sm">
        CSV, Excel, JSON or Parquet, up to {limits.bytes / 1e9} GB in {formatCount(limits.files)} files. You
        see what was recognised before anything changes.
      </p>
    </div>
  );
}

const OUTSIDE = { className: "link", target: "_blank", rel: "noreferrer" };

export function WhereToGetReviews() {
  return (
    <Grid>
      <section>
        <h2 className="font-serif text-xl font-semibold">Your business’s reviews</h2>
        <p className="text-muted mt-1">
          Sign in at{" "}
          <a href="https://takeout.google.com/" {...OUTSIDE}>
            Google Takeout
          </a>{" "}
          as the owner, choose only “Google Business Profile”, and drop the zip that it makes. Any sheet with
          a text and a rating on each row works too.
        </p>
      </section>
      <section>
        <h2 className="font-serif text-xl font-semibold">Yelp’s 7 million reviews</h2>
        <p className="text-muted mt-1">
          Download the JSON archive of the{" "}
          <a href="https://business.yelp.com/data/resources/open-dataset/" {...OUTSIDE}>
            Yelp Open Dataset
          </a>
          , and drop it as it is. Yelp’s terms allow non-commercial, academic use.
        </p>
      </section>
    </Grid>
  );
}
