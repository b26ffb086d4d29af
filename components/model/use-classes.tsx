"use client";

import { parseAsNumberLiteral, useQueryState } from "nuqs";
import { Segmented } from "@/components/ui/controls/choices";
import { CLASS_COUNTS } from "@/lib/model/rating/stars";

const OPTIONS = CLASS_COUNTS.map((value) => ({ value, label: `${value} classes` }));

/** The number of classes, kept in the URL, and the control that changes it. */
export function useClasses() {
  const [classes, setClasses] = useQueryState("classes", parseAsNumberLiteral(CLASS_COUNTS).withDefault(5));
  return {
    classes,
    control: <Segmented label="Classes" options={OPTIONS} value={classes} onChange={setClasses} />,
  };
}
