import type { IngestNote } from "@/db/report";
import type { Settings } from "./requests";
import type { Refusal } from "./status";

// Ingest's messages name the command's flags. A page has controls in their place.

const ASSURANCE = "Nothing was changed.";

const REMEDIES: { flag: string; setting?: keyof Settings; remedy: string }[] = [
  { flag: "--scale", setting: "scale", remedy: "Give the lowest and highest possible rating." },
  { flag: "--column", setting: "columns", remedy: "Check which column is which." },
  { flag: "--dates", setting: "dates", remedy: "Choose the order of day and month." },
  {
    flag: "--skip-bad-rows",
    setting: "skipBadRows",
    remedy: "Skip the bad rows to load the records that can be read, or give a mended file.",
  },
  { flag: "Leave out --add", remedy: "Load your files in place of the demo." },
  { flag: "with another --db", remedy: "Leave the demo’s records out." },
  { flag: "--db a file on another disk", remedy: "Free some space on that disk, and try again." },
];

const PHRASES: [RegExp, string][] = [
  [/ \(--column FIELD=NAME picks another\)| \(--encoding names another\)/, ""],
  [/Columns that --column names/, "Columns that you chose"],
  [/name it with --scale/, "load again and give the scale"],
  [
    /: name their columns, as in --column text=Body --column stars=Score/,
    ": load again and choose their columns",
  ],
  [/pass --business NAME, or else --column business_name=NAME/, "load again and give its name"],
  [/\. Run "aftertaste train" for a new one/, ""],
  [/ Give --db (another file|the name of a file)\./, ""],
];

const rephrased = (text: string) => PHRASES.reduce((all, [from, to]) => all.replace(from, to), text);

export const notesForPage = (notes: IngestNote[]) =>
  notes.map((note) => ({ ...note, message: rephrased(note.message) }));

export function refusalForPage(message: string): Refusal {
  // The remedy starts a line of its own, which a value quoted from a file cannot.
  const [cause, advice = ""] = message.split(`\n${ASSURANCE}`);
  const asked = REMEDIES.filter(({ flag }) => advice.includes(flag));
  if (asked.length === 0) return { message: rephrased(message), settings: [] };
  // Zeros that mean "no rating" are got past by a scale together with skipping.
  const unrated = advice.includes("skip those rows");
  const remedies = unrated
    ? "If 0 is the lowest rating, give the scale 0-5. If it means no rating, give 1-5 and skip the bad rows."
    : asked.map(({ remedy }) => remedy).join(" ");
  return {
    message: `${cause}\n${ASSURANCE} ${remedies}`,
    settings: [
      ...asked.flatMap(({ setting }) => setting ?? []),
      ...(unrated ? (["skipBadRows"] as const) : []),
    ],
  };
}
