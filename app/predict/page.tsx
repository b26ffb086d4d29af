import type { Metadata } from "next";

export { PredictPage as default } from "@/components/predict/predict-page";

export const metadata: Metadata = { title: "Paste a review" };
