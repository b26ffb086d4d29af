"use client";

import type { ReactNode } from "react";
import { plural } from "@/components/format";
import { Button } from "@/components/ui/controls/button";
import { Controls } from "@/components/ui/controls/fields";
import { Notice } from "@/components/ui/notice";
import { Page } from "@/components/ui/page";
import type { Load } from "@/lib/server/loading/status";
import { DropZone, WhereToGetReviews } from "./drop-zone";
import { useLoad } from "./load-provider";
import { PreviewStep } from "./preview-step";
import { ProgressBar, Step } from "./step";
import { Summary } from "./summary";

function Working({ load, title, children }: { load: Load; title: string; children: ReactNode }) {
  const { cancel } = useLoad();
  const progress = load.phase === "recognising" ? { stage: "Recognising", seconds: 0 } : load.progress;
  return (
    <Step title={title} lead={children}>
      <ProgressBar progress={progress} />
      <Controls>
        <Button onClick={cancel}>Cancel</Button>
      </Controls>
    </Step>
  );
}

function CurrentStep() {
  const { status, unreachable, sending, uploadError } = useLoad();
  if (!status) return <div aria-busy={!unreachable} className="h-72" />;
  const { off, limits, load } = status;
  if (off) return <Notice>{off}</Notice>;
  if (!load || load.phase === "failed") {
    const error = uploadError?.message ?? load?.refusal?.message;
    return (
      <>
        {error && !sending && <Notice tone="error">{error}</Notice>}
        <DropZone limits={limits} />
        <WhereToGetReviews />
      </>
    );
  }
  return (
    <>
      {load.outcome ? (
        <Summary load={load} outcome={load.outcome} />
      ) : load.phase === "loading" ? (
        <Working key="loading" load={load} title="Loading">
          The old data stays until the new is whole. You can leave this page and come back.
        </Working>
      ) : load.preview ? (
        <PreviewStep key={load.id} load={load} preview={load.preview} />
      ) : (
        <Working key="copying" load={load} title={`Taking in ${plural(load.files, "file")}`}>
          {sending || load.phase === "recognising"
            ? "Keep this tab open until the files are copied."
            : "Another tab began to send these. If it was closed or reloaded, cancel and give them again."}
        </Working>
      )}
      {uploadError && <Notice tone="error">{uploadError.message}</Notice>}
      {load.phase === "done" && <DropZone limits={limits} />}
    </>
  );
}

export function DataPage() {
  const { status, unreachable } = useLoad();
  return (
    <Page
      title="Load your reviews"
      lead={
        !status?.load &&
        !status?.off &&
        "Give an export as it came. It goes only to the machine that runs Aftertaste."
      }
      filters={false}
    >
      {unreachable && <Notice tone="error">{unreachable.message}</Notice>}
      <CurrentStep />
    </Page>
  );
}
