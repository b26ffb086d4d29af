import type { Metadata } from "next";

export { QualityPage as default } from "@/components/explore/quality-page";

export const metadata: Metadata = { title: "Data quality" };
