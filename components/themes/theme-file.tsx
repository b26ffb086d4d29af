"use client";

import { useMutation } from "@tanstack/react-query";
import { fetchAnswer } from "@/components/query/fetch-answer";
import { useChange } from "@/components/query/use-change";
import { Button } from "@/components/ui/controls/button";
import { FileField } from "@/components/ui/controls/fields";
import { download } from "@/components/ui/download";
import { Notice } from "@/components/ui/notice";
import type { Answer } from "@/lib/questions";
import { listed } from "@/lib/runtime/wording";

async function save() {
  const { file } = await fetchAnswer<Answer<"theme-export">>("/api/query/theme-export");
  download("aftertaste-themes.json", new Blob([file], { type: "application/json" }));
}

/** Takes the reader's themes to another machine, or brings them from one. */
export function ThemeFile({ anyToExport }: { anyToExport: boolean }) {
  const saving = useMutation({ mutationFn: save });
  const { mutateAsync: send } = useChange("theme-import", ["themes"]);
  const loading = useMutation({ mutationFn: async (file: File) => send({ content: await file.text() }) });
  const imported = loading.data?.imported;
  return (
    <div className="grid grid-cols-1 gap-3 border-t pt-4">
      <div className="flex flex-wrap items-end justify-between gap-3">
        <FileField
          label="Import themes"
          accept=".json,application/json"
          disabled={loading.isPending}
          error={loading.error?.message.replace(/^content: /, "")}
          onFile={loading.mutate}
        />
        {anyToExport && <Button onClick={() => saving.mutate()}>Export yours</Button>}
      </div>
      {saving.error && <Notice tone="error">{saving.error.message}</Notice>}
      <p role="status" className="text-sm wrap-anywhere">
        {imported && (imported.length > 0 ? `Imported ${listed(imported)}.` : "The file has no themes.")}
      </p>
    </div>
  );
}
