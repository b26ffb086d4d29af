import type { Need } from "@/lib/questions/overview/lacks";

interface Section {
  label: string;
  pages: { path: string; label: string }[];
  /** Parameters besides the filters that carry over between its pages. */
  carries?: string[];
}

const single = (label: string, path: string): Section => ({ label, pages: [{ path, label }] });

/** The navigation. A section links to its first page. */
export const SECTIONS: Section[] = [
  single("Home", "/"),
  {
    label: "Authenticity",
    carries: [
      "preset",
      "terms",
      "exclude",
      "excludeForms",
      "negation",
      "caseSensitive",
      "theme",
      "secondTheme",
      "withoutMixed",
      "withoutChains",
    ],
    pages: [
      { path: "/authenticity", label: "Who is called authentic" },
      { path: "/authenticity/test", label: "The test" },
      { path: "/authenticity/published", label: "Why published numbers disagree" },
    ],
  },
  {
    label: "Explore",
    pages: [
      { path: "/businesses", label: "Businesses" },
      { path: "/reviews", label: "Reviews" },
      { path: "/words", label: "Words" },
      { path: "/users", label: "Users" },
      { path: "/visits", label: "Check-ins and tips" },
      { path: "/queries", label: "Stock queries" },
    ],
  },
  single("Themes", "/themes"),
  single("Search", "/search"),
  single("One business", "/business"),
  {
    label: "Predict",
    pages: [
      { path: "/predict", label: "Paste a review" },
      { path: "/model", label: "How good is the model" },
    ],
  },
  {
    label: "Data",
    pages: [
      { path: "/data", label: "Load reviews" },
      { path: "/quality", label: "Data quality" },
    ],
  },
  single("API", "/reference"),
];

/** What a page cannot show anything without. The navigation leaves it out when the data lacks any of them. */
const NEEDS: Record<string, Need[]> = {
  "/authenticity": ["reviews", "peers"],
  "/authenticity/test": ["reviews", "businesses", "peers", "cuisines"],
  "/authenticity/published": ["reviews", "peers"],
  "/businesses": ["businesses", "peers"],
  "/reviews": ["reviews"],
  "/words": ["reviews", "peers"],
  "/users": ["users"],
  "/visits": ["visits"],
  "/queries": ["peers"],
  "/themes": ["reviews"],
  "/business": ["businesses"],
  "/predict": ["model"],
  "/model": ["model"],
};

export const needsOf = (path: string) => NEEDS[path] ?? [];

export const pageAt = (path: string) =>
  SECTIONS.flatMap(({ pages }) => pages).find((page) => page.path === path);
