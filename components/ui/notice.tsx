import clsx from "clsx";
import type { ReactNode } from "react";

const TONES = {
  info: "bg-wash border-edge",
  warning: "bg-caution border-middle-east",
  error: "bg-wash border-negative",
};

export function Notice({ tone = "info", children }: { tone?: keyof typeof TONES; children: ReactNode }) {
  return (
    <div
      role={tone === "error" ? "alert" : "note"}
      className={clsx("rounded-r-md border-l-3 px-3.5 py-2.5 text-sm wrap-anywhere", TONES[tone])}
    >
      {children}
    </div>
  );
}
