const duration = (seconds: number) =>
  seconds < 1 ? `${Math.round(1000 * seconds)} ms` : `${seconds.toFixed(seconds < 10 ? 1 : 0)} s`;

export const gigabytes = (bytes: number) => `${(bytes / 1e9).toFixed(2)} GB`;

/** Each row is printed as soon as it is measured, so a run that is cut short still tells something. */
const row = (...cells: string[]) => console.log(`| ${cells.join(" | ")} |`);

export function printHeader() {
  row("work", "Aftertaste", "peer", "ratio", "target", "met");
  row(...Array<string>(6).fill("---"));
}

const met = (yes: boolean) => (yes ? "yes" : "**no**");

/** Our time against a peer's. A target under 1 allows us to be slower. */
export function printRatio(work: string, ours: number, peer: string, theirs: number, target?: number) {
  const ratio = theirs / ours;
  const verdict = target === undefined ? ["", ""] : [`${Number(target.toFixed(2))} ×`, met(ratio >= target)];
  row(
    work,
    duration(ours),
    `${peer}: ${duration(theirs)}`,
    `${ratio.toFixed(ratio < 10 ? 2 : 0)} ×`,
    ...verdict,
  );
}

export const printTime = (work: string, seconds: number, limit?: number) =>
  row(work, duration(seconds), "", "", ...(limit ? [duration(limit), met(seconds <= limit)] : ["", ""]));

export const printSize = (work: string, bytes: number, limit?: number) =>
  row(work, gigabytes(bytes), "", "", ...(limit ? [gigabytes(limit), met(bytes <= limit)] : ["", ""]));

/** Fails the run unless two sets of counts agree. */
export function expectAgreement(
  work: string,
  ours: Record<string, number>,
  theirs: Record<string, number>,
  tolerance = 0,
) {
  for (const key of new Set([...Object.keys(ours), ...Object.keys(theirs)])) {
    const [one, other] = [ours[key] ?? 0, theirs[key] ?? 0];
    if (one === other) continue;
    console.error(`${work}, ${key}: we count ${one}, the peer ${other}.`);
    if (Math.abs(one - other) > tolerance * other) process.exitCode = 1;
  }
}
