import type { Finding } from "@/lib/runtime/wording";

/** No headline rests on fewer reviews, businesses, users or check-ins than this. */
export const ENOUGH = 30;

export const claim = (sentence: string): Finding => ({ clear: true, sentence });

export const noClaim = (sentence: string): Finding => ({ clear: false, sentence });

/** Two different numbers, with as many more decimals as it takes to tell them apart. */
export function toldApart(a: number, b: number, digits: number): string[] {
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  const [one, other] = [a, b].map((value) => value.toLocaleString("en-US", options));
  return one === other && digits < 3 ? toldApart(a, b, digits + 1) : [one, other];
}
