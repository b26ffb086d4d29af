/** Chooses one spelling for each key: the most used, but never all capitals or none if there is a choice. */
export function commonSpellings(uses: Iterable<[key: string, spelling: string]>): Map<string, string> {
  const counts = new Map<string, Map<string, number>>();
  for (const [key, spelling] of uses) {
    const spellings = counts.get(key) ?? new Map<string, number>();
    counts.set(key, spellings.set(spelling, (spellings.get(spelling) ?? 0) + 1));
  }
  const mixedCase = (name: string) => Number(name !== name.toLowerCase() && name !== name.toUpperCase());
  return new Map(
    [...counts].map(([key, spellings]) => {
      const ranked = [...spellings].sort(
        ([a, usesOfA], [b, usesOfB]) =>
          mixedCase(b) - mixedCase(a) || usesOfB - usesOfA || b.length - a.length || (a < b ? -1 : 1),
      );
      return [key, ranked[0][0]];
    }),
  );
}
