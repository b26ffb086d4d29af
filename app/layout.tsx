import type { ReactNode } from "react";

// Each response has its own script nonce, so no page can be rendered ahead of time.
export const dynamic = "force-dynamic";

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
