"use client";

import { useState } from "react";
import { messageAt } from "@/components/query/fetch-answer";
import { useChange } from "@/components/query/use-change";
import { useDebounced } from "@/components/query/use-debounced";
import { Button } from "@/components/ui/controls/button";
import { Segmented, Select } from "@/components/ui/controls/choices";
import { TextField } from "@/components/ui/controls/fields";
import { Notice } from "@/components/ui/notice";
import { splitTerms } from "@/lib/text/lexicon";
import { SimilarWords } from "./similar-words";
import type { ListedTheme } from "./use-themes";

const STARTS = [
  { value: "words", label: "A few words" },
  { value: "examples", label: "An example sentence" },
] as const;

const SIDES = [
  { value: "", label: "Either way" },
  { value: "praise", label: "Only as praise" },
  { value: "complaint", label: "Only as a complaint" },
] as const;

interface Props {
  /** The theme to change. Without one, the form makes a new theme. */
  editing?: Pick<ListedTheme, "name" | "words" | "side">;
  onSaved: (name: string) => void;
}

export function ThemeForm({ editing, onSaved }: Props) {
  const [name, setName] = useState(editing?.name ?? "");
  const [start, setStart] = useState<(typeof STARTS)[number]["value"]>("words");
  const [words, setWords] = useState(editing?.words.join(", ") ?? "");
  const [example, setExample] = useState("");
  const [side, setSide] = useState<(typeof SIDES)[number]["value"]>(editing?.side ?? "");
  const settledWords = useDebounced(words, 500);
  const { mutate, error, isPending } = useChange("theme-save", ["theme", "themes"]);
  const nameError = editing ? undefined : messageAt(error, ["name"]);
  const startError = messageAt(error, ["words", "examples"]);

  return (
    <form
      className="grid grid-cols-1 gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        const seeds = start === "words" ? { words: splitTerms(words) } : { examples: [example] };
        mutate(
          { name, ...seeds, side: side || undefined, replace: editing !== undefined },
          { onSuccess: (saved) => onSaved(saved.name) },
        );
      }}
    >
      {!editing && (
        <>
          <TextField
            label="Name"
            required
            placeholder="Children"
            value={name}
            onChange={setName}
            error={nameError}
          />
          <Segmented label="Start from" options={STARTS} value={start} onChange={setStart} />
        </>
      )}
      {start === "words" ? (
        <>
          <TextField
            label="Words"
            placeholder="kids, toddler, high chair"
            hint="Two or three are enough, with commas between."
            autoCapitalize="none"
            value={words}
            onChange={setWords}
            error={startError}
          />
          <SimilarWords
            terms={splitTerms(settledWords)}
            onAdd={(word) => setWords([...new Set([...splitTerms(words), word])].join(", "))}
          />
        </>
      ) : (
        <TextField
          label="Sentence"
          required
          placeholder="They brought crayons for our toddler."
          hint="Write it as a reviewer would."
          value={example}
          onChange={setExample}
          error={startError}
        />
      )}
      <div className="flex flex-wrap items-end justify-between gap-4">
        <Select label="Count it" options={SIDES} value={side} onChange={setSide} />
        <Button type="submit" variant="primary" disabled={isPending}>
          {editing ? "Save the changes" : "Make the theme"}
        </Button>
      </div>
      {error && !nameError && !startError && <Notice tone="error">{error.message}</Notice>}
    </form>
  );
}
