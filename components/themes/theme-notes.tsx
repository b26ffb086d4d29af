import { Notice } from "@/components/ui/notice";
import { listed } from "@/lib/runtime/wording";

interface Props {
  themes: readonly { name: string; note: string }[];
  /** Says which theme each note is about, for a page that may have two. */
  named?: boolean;
}

/** How far the figures that rest on these themes can be trusted. */
export function ThemeNotes({ themes, named = false }: Props) {
  const namesWith = (note: string) =>
    new Set(themes.filter((theme) => theme.note === note).map(({ name }) => `“${name}”`));
  return [...new Set(themes.map(({ note }) => note))].map((note) => (
    <Notice key={note}>
      {named && <strong className="font-semibold">{listed([...namesWith(note)])}. </strong>}
      {note}
    </Notice>
  ));
}
