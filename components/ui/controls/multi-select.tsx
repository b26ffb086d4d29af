"use client";

import dynamic from "next/dynamic";
import { Popover } from "@/components/ui/popover";
import type { OptionListProps } from "./option-list";

const OptionList = dynamic(() => import("./option-list"), { loading: () => <div className="h-24" /> });

/** A button that opens a searchable list, of which any number may be chosen. */
export function MultiSelect({ onOpen, ...list }: OptionListProps & { onOpen?: () => void }) {
  return (
    <Popover label={list.label} active={list.values.length > 0} onOpen={onOpen}>
      <OptionList {...list} />
    </Popover>
  );
}
