"use client";

import { parseAsStringLiteral, useQueryStates } from "nuqs";
import { Evidence } from "@/components/study/evidence/evidence";
import { useStudy } from "@/components/study/use-study";
import { useWording } from "@/components/study/use-wording";
import { Segmented } from "@/components/ui/controls/choices";

export function Quotes({ labels }: { labels: [string, string] }) {
  const { all } = useStudy();
  const { names } = useWording();
  const [{ quotes, quoting }, set] = useQueryStates({
    quotes: parseAsStringLiteral(["a", "b"]).withDefault("a"),
    quoting: parseAsStringLiteral(["both", "first"]).withDefault("both"),
  });
  const groups = [
    { value: "a", label: labels[0] },
    { value: "b", label: labels[1] },
  ] as const;
  const uses = [
    { value: "both", label: `With ${names.second.words}` },
    { value: "first", label: `Any with ${names.first.words}` },
  ] as const;
  return (
    <Evidence
      level={3}
      title="In their own words"
      limit={6}
      params={{ ...all, group: quotes, show: quoting }}
      controls={
        <>
          <Segmented
            label="Group"
            options={groups}
            value={quotes}
            onChange={(to) => void set({ quotes: to })}
          />
          <Segmented
            label="Words used"
            options={uses}
            value={quoting}
            onChange={(to) => void set({ quoting: to })}
          />
        </>
      }
    />
  );
}
