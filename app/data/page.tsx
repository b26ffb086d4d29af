import type { Metadata } from "next";

export { DataPage as default } from "@/components/load/data-page";

export const metadata: Metadata = { title: "Load data" };
