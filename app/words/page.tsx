import type { Metadata } from "next";

export { WordsPage as default } from "@/components/explore/words/words-page";

export const metadata: Metadata = { title: "Words" };
