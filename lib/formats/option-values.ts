import { UserError } from "@/lib/runtime/errors";
import { FIELDS, type ColumnMap, type Field } from "./columns/fields";
import type { Scale } from "./values/ratings";

/** Reads FIELD=NAME. A name alone is the column of the `usual` field, if there is one. */
export function columnNamed(text: string, usual?: Field): ColumnMap {
  if (usual && text !== "" && !/^\s*\w+\s*=/.test(text)) return { [usual]: text };
  const [, name, column] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  const field = FIELDS.find((each) => each === name?.trim().toLowerCase());
  if (field) return { [field]: column };
  throw new UserError(`Write it as text=Body. The fields are: ${FIELDS.join(", ")}.`, {
    parameter: "column",
  });
}

export function encodingNamed(name: string): string {
  try {
    return new TextDecoder(name).encoding;
  } catch {
    throw new UserError("Name an encoding such as macintosh, windows-1250, gbk or shift_jis.", {
      parameter: "encoding",
    });
  }
}

export function scaleNamed(text: string): Scale {
  const [, low, high] =
    /^\s*(-?\d+(?:\.\d+)?)\s*(?:-|–|to)\s*(\d+(?:\.\d+)?)\s*$/.exec(text)?.map(Number) ?? [];
  if (low < high) return [low, high];
  throw new UserError("Give the lowest and the highest rating, as in 1-10.", { parameter: "scale" });
}
