import type { Metadata } from "next";

export { BusinessPage as default } from "@/components/business/business-page";

export const metadata: Metadata = { title: "One business" };
