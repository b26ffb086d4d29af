"use client";

import { Download } from "lucide-react";
import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";
import type { ImageFormat } from "@/components/charts/image/image-stage";
import type { AnswerQuery } from "@/components/query/use-answer";
import type { Answerable } from "@/components/ui/answered";
import { Button, buttonStyle } from "@/components/ui/controls/button";

const ImageStage = dynamic(() => import("@/components/charts/image/image-stage"), {
  ssr: false,
  loading: () => null,
});

const FORMATS: ImageFormat[] = ["png", "svg"];

interface Props {
  query: AnswerQuery<Answerable>;
  title: string;
  /** What a saved image shows. */
  image: ReactNode;
}

export function Downloads({ query, title, image }: Props) {
  const [saving, setSaving] = useState<ImageFormat>();
  const [failed, setFailed] = useState<ImageFormat>();
  const name = `${title.toLowerCase().replace(/\W+/g, "-")}${query.answer?.synthetic ? "-synthetic" : ""}`;
  return (
    <div className="-mr-2 ml-auto flex items-center">
      <Download aria-hidden size={14} className="text-muted" />
      <a href={query.csvUrl} download={`${name}.csv`} className={buttonStyle("quiet")}>
        CSV
      </a>
      <a href={query.jsonUrl} download={`${name}.json`} className={buttonStyle("quiet")}>
        JSON
      </a>
      {FORMATS.map((format) => (
        <Button
          key={format}
          variant="quiet"
          aria-live="polite"
          disabled={saving !== undefined}
          onClick={() => setSaving(format)}
        >
          {format.toUpperCase()}
          {failed === format && " failed"}
        </Button>
      ))}
      {/* An old answer must not be saved under the new filters' names. */}
      {saving && !query.stale && (
        <ImageStage
          format={saving}
          name={name}
          onDone={(saved) => {
            setFailed(saved ? undefined : saving);
            setSaving(undefined);
          }}
        >
          {image}
        </ImageStage>
      )}
    </div>
  );
}
