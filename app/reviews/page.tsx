import type { Metadata } from "next";

export { ReviewsPage as default } from "@/components/explore/reviews-page";

export const metadata: Metadata = { title: "Reviews" };
