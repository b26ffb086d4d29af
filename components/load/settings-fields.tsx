"use client";

import type { ReactNode } from "react";
import { messageAt } from "@/components/query/fetch-answer";
import { useAnswer } from "@/components/query/use-answer";
import { Checkbox, Select } from "@/components/ui/controls/choices";
import { TextField } from "@/components/ui/controls/fields";
import { listed } from "@/lib/runtime/wording";
import type { Settings } from "@/lib/server/loading/requests";
import type { Preview, Refusal } from "@/lib/server/loading/status";
import { useLoad } from "./load-provider";

const DATE_ORDERS = [
  { value: "", label: "As the file shows" },
  { value: "day-first", label: "Day first: 31/1/2024" },
  { value: "month-first", label: "Month first: 1/31/2024" },
] as const;

const LACKS = {
  business: "These reviews do not say which business they are of.",
  name: "These reviews know their business only by an id.",
};

interface Props {
  preview: Preview;
  settings: Settings;
  refusal?: Refusal;
  onChange: (changed: Settings) => void;
}

export function SettingsFields({ preview, settings, refusal, onChange }: Props) {
  const { stepError } = useLoad();
  const known = useAnswer(
    "find-business",
    { limit: 1 },
    { filters: false, enabled: preview.loaded?.businesses === 1 },
  ).answer?.rows.at(0)?.name;
  const scales = new Set(preview.tables.flatMap(({ scale }) => scale?.join(" to ") ?? []));
  const unsureOfEncoding = preview.notes.some(({ message }) => message.includes("not UTF-8"));
  const refused = (setting: keyof Settings) => refusal?.settings.includes(setting) || undefined;
  const errorAt = (setting: keyof Settings) =>
    messageAt(stepError, [setting]) ??
    (refused(setting) && !settings[setting] ? "Needs your choice" : undefined);
  const place = (setting: keyof Settings, control: ReactNode) => (
    <div data-refused={refused(setting)}>{control}</div>
  );
  return (
    <div className="grid gap-3">
      <div className="grid grid-cols-1 gap-x-4 gap-y-3 sm:grid-cols-3">
        {preview.business && (
          <TextField
            label="Name of the business"
            hint={
              LACKS[preview.business.lacks] + (known ? ` To add them to “${known}”, give that name.` : "")
            }
            error={errorAt("business")}
            value={settings.business ?? ""}
            onChange={(business) => onChange({ business })}
          />
        )}
        {place(
          "scale",
          <TextField
            label="Rating scale"
            placeholder="As the file shows"
            hint={`${scales.size > 0 ? `Read as ${listed([...scales])}. ` : ""}For another, write it like 1-10.`}
            error={errorAt("scale")}
            value={settings.scale ?? ""}
            onCommit={(scale) => onChange({ scale })}
          />,
        )}
        {place(
          "dates",
          <Select
            label="Order of dates"
            error={errorAt("dates")}
            options={DATE_ORDERS}
            value={settings.dates ?? ""}
            onChange={(dates) => onChange({ dates: dates || undefined })}
          />,
        )}
        {(unsureOfEncoding || settings.encoding !== undefined) && (
          <TextField
            label="Encoding"
            placeholder="windows-1252"
            hint="If letters look wrong, try macintosh, gbk or shift_jis."
            error={errorAt("encoding")}
            value={settings.encoding ?? ""}
            onCommit={(encoding) => onChange({ encoding })}
          />
        )}
      </div>
      {place(
        "skipBadRows",
        <Checkbox
          label="Skip bad rows, and list them afterwards"
          checked={settings.skipBadRows ?? false}
          onChange={(skipBadRows) => onChange({ skipBadRows })}
        />,
      )}
    </div>
  );
}
