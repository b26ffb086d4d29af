import type { Metadata } from "next";

export { PrevalencePage as default } from "@/components/study/prevalence/prevalence-page";

export const metadata: Metadata = { title: "Which food gets called authentic?" };
