import { z } from "zod";
import { regionNamed } from "@/lib/corpus/filter/filter";
import { UserError } from "@/lib/runtime/errors";
import { choice, list } from "@/lib/runtime/params";
import { GROUP_NAMES, GROUP_PRESETS, type Grouping } from "@/lib/study/grouping/group-presets";
import { kindOfFood } from "@/lib/study/wording/groups";
import { cuisineOf } from "@/lib/taxonomy/cuisines";

const members = (group: string) =>
  list(z.string().max(4000)).optional().describe(`Group ${group}'s cuisines or regions`);

export const groupParams = {
  groups: choice(GROUP_NAMES)
    .optional()
    .describe("A ready pair of groups; `default` when there are no a and b"),
  a: members("A"),
  b: members("B"),
};

function readGroup(parameter: "a" | "b", given: string[] = []): string[] {
  const names = given
    .flatMap((value) => value.split(","))
    .map((name) => name.trim())
    .filter(Boolean);
  if (names.length === 0)
    throw new UserError(`${parameter}: the group is empty. Give it a cuisine or a region.`, { parameter });
  const known = names.map((name) => {
    const found = regionNamed(name) ?? cuisineOf(name)?.name;
    if (found) return found;
    throw new UserError(`${parameter}: "${name}" is not a cuisine or a region. Try Thai, Italian or Asia.`, {
      parameter,
    });
  });
  return [...new Set(known)];
}

function labelOf(names: string[]) {
  const kinds = names.map(kindOfFood);
  return (kinds.length > 3 ? [kinds.slice(0, 2).join(", "), "other"] : kinds).join(" or ");
}

export function groupingOf(params: z.output<z.ZodObject<typeof groupParams>>): Grouping {
  if (!params.a && !params.b) return GROUP_PRESETS[params.groups ?? "default"];
  if (params.groups) throw new UserError("Give groups, or a and b, not both.", { parameter: "groups" });
  const [a, b] = [readGroup("a", params.a), readGroup("b", params.b)];
  const shared = b.find((name) => a.includes(name));
  if (shared) throw new UserError(`b: ${shared} is in both groups. Take it out of one.`, { parameter: "b" });
  return { a, b, labels: [labelOf(a), labelOf(b)] };
}
