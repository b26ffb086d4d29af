import { regionColour, shade } from "@/components/charts/colours";
import { cuisineOf, REGIONS } from "@/lib/taxonomy/cuisines";

export function Legend({ items }: { items: readonly { label: string; colour: string }[] }) {
  return (
    <ul className="text-muted mb-3 flex flex-wrap gap-x-4 gap-y-1 text-xs">
      {items.map(({ label, colour }) => (
        <li key={label} className="flex items-center gap-1.5 whitespace-nowrap">
          <span className="size-2.5 rounded-xs" style={{ background: colour }} />
          {label}
        </li>
      ))}
    </ul>
  );
}

/** The regions of the given cuisines. */
export function RegionLegend({ cuisines }: { cuisines: readonly string[] }) {
  const shown = REGIONS.filter((region) => cuisines.some((name) => cuisineOf(name)?.region === region));
  return <Legend items={shown.map((label) => ({ label, colour: regionColour(label) }))} />;
}

const SHADES = 8;

export function ShadeLegend({ low, high }: { low: string; high: string }) {
  return (
    <div className="text-muted mt-2 flex items-center justify-end gap-2 text-xs whitespace-nowrap">
      {low}
      <span className="flex">
        {Array.from({ length: SHADES }, (_, at) => (
          <span key={at} className="h-2 w-3" style={{ background: shade(at / (SHADES - 1)) }} />
        ))}
      </span>
      {high}
    </div>
  );
}
