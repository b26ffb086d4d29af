import "@fontsource-variable/source-serif-4/wght.css";
import "./globals.css";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Providers } from "@/components/query/providers";
import { FocusKeeper } from "@/components/shell/focus-keeper";
import { Footer } from "@/components/shell/footer";
import { PageGate } from "@/components/shell/loaded/page-gate";
import { Navigation } from "@/components/shell/navigation";
import { SparkJobs } from "@/components/shell/spark-jobs";
import { SyntheticBanner } from "@/components/shell/synthetic-banner";
import { askOverview } from "./ask-overview";

// Each response has its own script nonce, so no page can be rendered ahead of time.
export const dynamic = "force-dynamic";

export const metadata: Metadata = {
  title: { default: "Aftertaste", template: "%s · Aftertaste" },
  description: "Ask questions of review text.",
};

export default async function Layout({ children }: { children: ReactNode }) {
  const overview = await askOverview();
  return (
    <html lang="en">
      <body className="flex min-h-dvh flex-col">
        <Providers overview={overview}>
          <header>
            <a href="#main" className="link sr-only focus:not-sr-only">
              Skip to the content
            </a>
            {overview?.synthetic && <SyntheticBanner />}
            <Navigation />
          </header>
          <main id="main" className="mx-auto w-full max-w-6xl grow px-4 py-8 sm:px-6 sm:py-10">
            <PageGate>{children}</PageGate>
          </main>
          <Footer />
          <FocusKeeper />
          {overview?.engine === "spark" && <SparkJobs />}
        </Providers>
      </body>
    </html>
  );
}
