import type { Answer } from "@/lib/questions";
import { median, type Server } from "@/scripts/bench/ours";
import { printRatio, printTime } from "@/scripts/bench/results";

const THEMES = [
  { name: "Children", words: ["kids", "children"] },
  { name: "Music", words: ["music", "band"] },
  { name: "Seats", words: ["chairs", "booth"], side: "complaint" },
];

const MARKS = 3;

/** Makes a few themes and counts each in every review, and then teaches it as its page does. */
export async function timeThemes(server: Server, peer: string, scanSeconds: number) {
  const [made, refits]: number[][] = [[], []];
  await server.warm();
  for (const theme of THEMES) {
    const { name } = theme;
    const saved = await server.post("/api/query/theme-save", { ...theme, replace: true });
    const counted = await server.get<Answer<"authenticity">>("/api/authenticity", { theme: name });
    if (!counted.body.themes[0].learnt) throw new Error(`The theme ${name} was not learnt.`);
    made.push(saved.seconds + counted.seconds);
    const show = () => server.get<Answer<"theme">>("/api/query/theme", { name });
    for (let marks = 0, shown = await show(); marks < MARKS; marks++) {
      const { text } = shown.body.unsure[0];
      const marked = await server.post("/api/query/theme-mark", { name, text, yes: marks % 2 === 0 });
      shown = await show();
      refits.push(marked.seconds + shown.seconds);
    }
    await server.post("/api/query/theme-delete", { name });
  }
  printRatio("a new theme, fitted and counted", median(made), `${peer}, one word`, scanSeconds, 1 / 1.5);
  printTime("a refit after a mark", median(refits), 0.2);
}
