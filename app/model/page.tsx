import type { Metadata } from "next";

export { ModelPage as default } from "@/components/model/model-page";

export const metadata: Metadata = { title: "How good is the model" };
