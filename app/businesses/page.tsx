import type { Metadata } from "next";

export { BusinessesPage as default } from "@/components/explore/businesses/businesses-page";

export const metadata: Metadata = { title: "Businesses" };
