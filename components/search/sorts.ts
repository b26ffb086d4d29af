export const SORTS = [
  { value: "newest", label: "Newest" },
  { value: "oldest", label: "Oldest" },
  { value: "highest", label: "Highest rated" },
  { value: "lowest", label: "Lowest rated" },
  { value: "useful", label: "Most useful" },
  { value: "longest", label: "Longest" },
  { value: "shortest", label: "Shortest" },
] as const;

export type ResultSort = (typeof SORTS)[number]["value"];
