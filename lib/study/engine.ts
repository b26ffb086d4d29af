import type { Selection } from "@/lib/corpus/filter/selection";
import type { Lexicon } from "@/lib/text/lexicon";
import type { Lexis } from "@/lib/text/reading/lexis";
import type { Run } from "@/lib/text/reading/units";
import type { ReviewSet, Split, Tally } from "./tally";

export interface Form {
  form: string;
  reviews: number;
}

export interface Review {
  id: string | null;
  /** The business's row, or 0 when it is not in the data. */
  business: number;
  stars: number;
  date: string | null;
  text: string;
}

/** The reviews in `within` and in none of `outside`, in an order that the seed decides. */
export interface EvidenceRequest {
  within: ReviewSet;
  outside: ReviewSet[];
  /** Only reviews that match `within.first` through this form. */
  form?: string;
  selection: Selection;
  seed: number;
  limit: number;
  offset: number;
}

export interface Readings {
  /** How many reviews the page was drawn from. */
  total: number;
  lexis: Lexis;
  each(visit: (business: number, run: Run, row?: number) => void): void;
}

/** Whatever reads the reviews' text. The rest of the study is arithmetic on what an engine returns. */
export interface Engine {
  /** Counts each set's selected reviews by business and stratum. May throw TooWide. */
  tally(sets: ReviewSet[], split: Split, selection: Selection): Promise<Tally>;
  /** How many selected, matching reviews use each form, in no particular order. */
  forms(lexicon: Lexicon, selection: Selection): Promise<Form[]>;
  evidence(request: EvidenceRequest): Promise<{ total: number; reviews: Review[] }>;
  /** The same reviews as units, in any order. */
  readings(request: EvidenceRequest): Promise<Readings>;
}
