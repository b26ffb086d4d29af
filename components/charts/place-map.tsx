"use client";

import { geoAlbersUsa, geoPath } from "d3-geo";
import { feature } from "topojson-client";
import atlas from "us-atlas/states-albers-10m.json";
import { formatCount } from "@/components/format";
import { listed } from "@/lib/runtime/wording";
import { stateName } from "@/lib/taxonomy/states";
import { ACCENT, shade } from "./colours";
import { ShadeLegend } from "./frame/legend";

interface Place {
  key: string;
  value: number;
  selected?: boolean;
}

export interface PlaceMapProps {
  label: string;
  /** Shaded by value. Keys are state codes. */
  states?: readonly Place[];
  /** Circles whose area follows the value. */
  points?: readonly (Place & { latitude: number; longitude: number })[];
  format?: (value: number) => string;
  onSelectState?: (code: string) => void;
  onSelectPoint?: (key: string) => void;
}

type Topology = Parameters<typeof feature>[0];
type States = Extract<Topology["objects"][string], { type: "GeometryCollection" }>;

const topology = atlas as unknown as Topology;
const OUTLINES = feature(topology, topology.objects.states as States).features.map((state) => ({
  name: (state.properties as { name: string }).name,
  path: geoPath().digits(1)(state) ?? "",
}));

// The projection that the atlas was drawn in.
const project = geoAlbersUsa().scale(1300).translate([487.5, 305]);

const NAMED_OUTSIDE = 6;

export default function PlaceMap(props: PlaceMapProps) {
  const { states = [], points = [], format = formatCount, onSelectState, onSelectPoint } = props;
  const values = states.map(({ value }) => value);
  const [min, max] = [Math.min(...values), Math.max(...values)];
  const fill = (value: number) => shade(0.12 + 0.88 * (max > min ? (value - min) / (max - min) : 0.5));
  const byName = new Map(states.map((state) => [stateName(state.key), state]));
  const abroad = states.filter(({ key }) => !OUTLINES.some(({ name }) => name === stateName(key)));
  const placed = points
    .map((point) => ({ ...point, at: project([point.longitude, point.latitude]) }))
    .sort((a, b) => b.value - a.value);
  const outside = placed.filter(({ at }) => !at).map(({ key, value }) => `${key} (${format(value)})`);
  const more = outside.length > NAMED_OUTSIDE ? [`${outside.length - NAMED_OUTSIDE} more`] : [];
  const describe = (name: string, { value }: Place) => `${name}: ${format(value)}`;
  return (
    <div>
      <svg viewBox="0 0 975 610" role="group" aria-label={props.label} className="mx-auto max-h-130 w-full">
        {OUTLINES.map(({ name, path }) => {
          const state = byName.get(name);
          const choose = state && onSelectState && (() => onSelectState(state.key));
          return (
            <path
              key={name}
              d={path}
              style={{ fill: state ? fill(state.value) : "var(--color-line)", cursor: choose && "pointer" }}
              stroke={state?.selected ? "var(--color-ink)" : "var(--color-surface)"}
              strokeWidth={state?.selected ? 3 : 1.2}
              {...(choose && {
                role: "button",
                tabIndex: 0,
                "aria-pressed": state.selected,
                onClick: choose,
                onKeyDown: (event) => {
                  if (event.key !== "Enter" && event.key !== " ") return;
                  event.preventDefault();
                  choose();
                },
              })}
            >
              <title>{state ? describe(name, state) : name}</title>
            </path>
          );
        })}
        {placed.map(
          ({ at, ...point }) =>
            at && (
              <circle
                key={point.key}
                cx={at[0]}
                cy={at[1]}
                r={Math.max(2, 30 * Math.sqrt(point.value / (placed[0].value || 1)))}
                fill={ACCENT}
                fillOpacity={0.45}
                stroke={point.selected ? "var(--color-ink)" : "var(--color-surface)"}
                strokeWidth={point.selected ? 3 : 0.6}
                cursor={onSelectPoint && "pointer"}
                onClick={() => onSelectPoint?.(point.key)}
              >
                <title>{describe(point.key, point)}</title>
              </circle>
            ),
        )}
      </svg>
      {states.length > 1 && <ShadeLegend low={format(min)} high={format(max)} />}
      {abroad.length > 0 && (
        <div className="text-muted mt-2 flex flex-wrap items-center gap-x-3 text-xs">
          Outside this map:
          {abroad.map((state) => (
            <button
              key={state.key}
              type="button"
              disabled={!onSelectState}
              aria-pressed={state.selected}
              onClick={() => onSelectState?.(state.key)}
              className="text-ink flex min-h-6 items-center gap-1.5 aria-pressed:font-semibold"
            >
              <span className="size-3 rounded-xs" style={{ background: fill(state.value) }} />
              {describe(stateName(state.key), state)}
            </button>
          ))}
        </div>
      )}
      {outside.length > 0 && (
        <p className="text-muted mt-2 text-xs">
          Outside this map: {listed([...outside.slice(0, NAMED_OUTSIDE), ...more])}.
        </p>
      )}
    </div>
  );
}
