/**
 * How much more a word belongs to corpus A than to B, as the z-score of its log-odds ratio under an
 * informative Dirichlet prior (Monroe, Colaresi and Quinn 2008, equations 16 to 22). The prior is the word's
 * pooled share of `strength` pseudo-words.
 */
export function logOddsZ(
  countA: number,
  totalA: number,
  countB: number,
  totalB: number,
  strength = 1000,
): number {
  const prior = (strength * (countA + countB)) / (totalA + totalB);
  const logOdds = (count: number, total: number) =>
    Math.log((count + prior) / (total + strength - count - prior));
  return (
    (logOdds(countA, totalA) - logOdds(countB, totalB)) /
    Math.sqrt(1 / (countA + prior) + 1 / (countB + prior))
  );
}
