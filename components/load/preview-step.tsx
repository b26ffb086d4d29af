"use client";

import { useState } from "react";
import { plural } from "@/components/format";
import { Button } from "@/components/ui/controls/button";
import { Notice } from "@/components/ui/notice";
import type { ColumnMap } from "@/lib/formats/columns/fields";
import { formatBytes } from "@/lib/runtime/progress";
import type { Settings } from "@/lib/server/loading/requests";
import type { Load, Preview, PreviewTable } from "@/lib/server/loading/status";
import { useLoad } from "./load-provider";
import { SettingsFields } from "./settings-fields";
import { StartButtons } from "./start-buttons";
import { Step } from "./step";
import { NoteList } from "./summary";
import { TableCard } from "./table-card";

/** The settings that change what is recognised. */
const SHAPING = ["fileColumns", "scale", "encoding", "whole"];

function obstacleIn({ tables, more }: Preview) {
  if (tables.some(({ doubt }) => doubt)) return "First choose the column that is in doubt.";
  if (more || tables.some(({ table }) => table)) return undefined;
  return tables.length > 0 ? "First choose the text and the rating." : "There is nothing here to load.";
}

export function PreviewStep({ load, preview }: { load: Load; preview: Preview }) {
  const actions = useLoad();
  const [chosen, setChosen] = useState(load.settings);
  const { tables, notes, more, business } = preview;
  const settings = { ...chosen, business: business && (chosen.business ?? business.suggestion) };
  const looking = load.phase === "recognising";
  const { stepError } = actions;
  const error = stepError && !stepError.parameter ? stepError.message : load.refusal?.message;

  function change(changed: Settings) {
    setChosen({ ...chosen, ...changed });
    if (SHAPING.some((name) => name in changed)) actions.preview({ ...chosen, ...changed });
  }

  const tell = ({ files }: PreviewTable, told: ColumnMap) =>
    change({
      fileColumns: { ...chosen.fileColumns, ...Object.fromEntries(files.map((file) => [file, told])) },
      // Files that the preview did not reach may well have the same columns.
      columns: more ? told : undefined,
    });

  return (
    <Step
      title={tables.length > 0 ? "Check what was recognised" : "No table was found"}
      lead={`In ${plural(load.files, "file")}, ${formatBytes(load.bytes)}. Nothing has changed yet.`}
    >
      {tables.length > 0 && (
        <div data-stale={looking} aria-busy={looking} className="grid grid-cols-1 gap-5">
          {tables.map((found, at) => (
            <TableCard
              key={at}
              found={found}
              told={chosen.fileColumns?.[found.files[0]] ?? {}}
              onChange={(told) => tell(found, told)}
            />
          ))}
        </div>
      )}
      {more && (
        <Notice>
          <p className="mb-2">
            This is only what the start holds. There is more, and all of it will be loaded. Looking through
            the rest first can take minutes.
          </p>
          <Button disabled={chosen.whole} onClick={() => change({ whole: true })}>
            {chosen.whole ? "Looking…" : "Look through the rest"}
          </Button>
        </Notice>
      )}
      <NoteList notes={notes} />
      {error && (
        <div data-refusal className="whitespace-pre-line">
          <Notice tone="error">{error}</Notice>
        </div>
      )}
      {(tables.length > 0 || more) && (
        <SettingsFields preview={preview} settings={settings} refusal={load.refusal} onChange={change} />
      )}
      <StartButtons
        loaded={preview.loaded}
        obstacle={obstacleIn(preview)}
        onStart={(mode) => actions.start(settings, mode)}
      />
    </Step>
  );
}
