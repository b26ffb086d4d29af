import type { Metadata } from "next";

export { ThemesPage as default } from "@/components/themes/themes-page";

export const metadata: Metadata = { title: "Themes" };
