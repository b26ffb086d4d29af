import type { Metadata } from "next";

export { QueriesPage as default } from "@/components/explore/queries-page";

export const metadata: Metadata = { title: "Stock queries" };
