import type { ReactNode } from "react";

export function Panel({ title, lead, children }: { title: string; lead?: ReactNode; children: ReactNode }) {
  return (
    <section aria-label={title} className="card flex flex-col gap-4">
      <div>
        <h2 className="font-serif text-xl font-semibold">{title}</h2>
        {lead && <p className="text-muted mt-1 text-sm wrap-anywhere">{lead}</p>}
      </div>
      {children}
    </section>
  );
}
