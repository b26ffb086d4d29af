import type { Metadata } from "next";

export { TestPage as default } from "@/components/study/testing/test-page";

export const metadata: Metadata = { title: "The test" };
