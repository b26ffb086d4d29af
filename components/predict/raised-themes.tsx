import Link from "next/link";
import { address } from "@/components/query/address";
import type { Answer } from "@/lib/questions";

type Raised = NonNullable<Answer<"predict">["predictions"][number]["themes"]>;

const SIDES = [
  { side: "praise", label: "It praises", colour: "text-positive" },
  { side: "complaint", label: "It complains about", colour: "text-negative" },
];

export function RaisedThemes({ themes }: { themes: Raised }) {
  return (
    <section
      aria-label="What it praises and complains about"
      className="card grid grid-cols-1 gap-5 sm:grid-cols-2"
    >
      {SIDES.map(({ side, label, colour }) => {
        const raised = themes.filter((theme) => theme.side === side);
        return (
          <div key={side}>
            <h2 className={`font-serif text-xl font-semibold ${colour}`}>{label}</h2>
            {raised.length === 0 ? (
              <p className="text-muted mt-2 min-h-7 text-sm leading-7">Nothing that a theme picks up.</p>
            ) : (
              <ul aria-label={label} className="mt-2 flex flex-wrap gap-1.5">
                {raised.map(({ name }) => (
                  <li key={name}>
                    <Link
                      href={address("/themes", { theme: name })}
                      prefetch={false}
                      className="bg-wash hover:text-accent flex min-h-7 items-center rounded-full px-3 text-sm wrap-anywhere"
                    >
                      {name}
                    </Link>
                  </li>
                ))}
              </ul>
            )}
          </div>
        );
      })}
    </section>
  );
}
