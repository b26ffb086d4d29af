import type { Metadata } from "next";

export { PublishedPage as default } from "@/components/study/published-page";

export const metadata: Metadata = { title: "Why published numbers disagree" };
