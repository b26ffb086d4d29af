import type { Metadata } from "next";

export { VisitsPage as default } from "@/components/explore/visits-page";

export const metadata: Metadata = { title: "Check-ins and tips" };
