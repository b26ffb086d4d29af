import { matcherOf, themeNamed } from "@/lib/model/themes/library";
import type { Context } from "@/lib/questions/define";
import { UserError } from "@/lib/runtime/errors";

export const NOT_ON_SPARK =
  'Themes need the local database, because they are learnt from its word stream and the tone of its sentences. With --spark, use a list of words, or run "aftertaste ingest" and start without --spark.';

/** The theme that a parameter names. */
export function askedTheme(
  { dataset, cluster }: Pick<Context, "dataset" | "cluster">,
  name: string,
  parameter = "theme",
) {
  if (cluster) throw new UserError(NOT_ON_SPARK, { status: 409 });
  return matcherOf(dataset, themeNamed(dataset, name, parameter));
}
