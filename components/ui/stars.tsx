import { plural } from "@/components/format";

/** A whole rating from 1 to 5. */
export function Stars({ stars }: { stars: number }) {
  return (
    <span role="img" aria-label={plural(stars, "star")} className="text-accent whitespace-nowrap">
      {"★".repeat(stars)}
      {"☆".repeat(5 - stars)}
    </span>
  );
}
