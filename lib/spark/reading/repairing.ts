import type { Bind } from "@/lib/spark/connect/protocol";
import {
  BREAKING_TAG,
  CLIPPED_QUOTE,
  ENTITY,
  GARBLED,
  GARBLINGS,
  INLINE_TAG,
  NAMED_ENTITIES,
  WINDOWS_1252,
} from "@/lib/text/repair";
import { lookUp, mapPieces, replacing, using } from "./sql";

function characterSql(entity: string, bind: Bind): string {
  const [decimal, hexadecimal, name] = [1, 2, 3].map(
    (group) => `nullif(regexp_extract(${entity}, ${bind(ENTITY)}, ${group}), '')`,
  );
  const surrogates = "concat(hex(55232 + code DIV 1024), hex(56320 + code % 1024))";
  const numbered = using(
    `CAST(coalesce(${decimal}, conv(${hexadecimal}, 16, 10)) AS INT)`,
    "code",
    (code) => `CASE WHEN ${code} < 9 OR ${code} > 1114111 OR ${code} BETWEEN 55296 AND 57343 THEN NULL
      WHEN ${code} BETWEEN 128 AND 159 THEN substr(${bind(WINDOWS_1252)}, ${code} - 127, 1)
      ELSE decode(unhex(if(${code} < 65536, lpad(hex(${code}), 4, '0'), ${surrogates})), 'UTF-16BE') END`,
  );
  return `coalesce(${lookUp(NAMED_ENTITIES, name, bind)}, ${numbered}, ${entity})`;
}

const LATIN_1 = Array.from(WINDOWS_1252, (_, at) => String.fromCharCode(0x80 + at)).join("");

function decodedAgain(text: string, bind: Bind): string {
  const bytes = (piece: string) =>
    `encode(translate(${piece}, ${bind(WINDOWS_1252)}, ${bind(LATIN_1)}), 'ISO-8859-1')`;
  const change = (piece: string) =>
    `if(ascii(${piece}) > 127 AND length(${piece}) > 1, CAST(${bytes(piece)} AS STRING), ${piece})`;
  return mapPieces(text, `(?s)${GARBLED}|[ -~]++|.`, change, bind);
}

/** `repairText` as SQL, a step for each kind of damage. Each takes the column `text` as the one before left it. */
export function repairSteps(bind: Bind): string[] {
  const entity = (piece: string) => `if(startswith(${piece}, '&'), ${characterSql(piece, bind)}, ${piece})`;
  const decoded = Array.from({ length: GARBLINGS }).reduce<string>(
    (text) => decodedAgain(text, bind),
    "text",
  );
  const tags: [string, string][] = [
    [`(?i)${BREAKING_TAG}`, "\n"],
    [`(?i)${INLINE_TAG}`, ""],
  ];
  return [
    `if(contains(text, '&') AND contains(text, ';'), ${mapPieces("text", `${ENTITY}|[^&]++|&`, entity, bind)}, text)`,
    `if(length(text) < octet_length(text) AND text RLIKE ${bind(`${GARBLED}|${CLIPPED_QUOTE}`)}, ${replacing(decoded, [[CLIPPED_QUOTE, "”"]], bind)}, text)`,
    `if(contains(text, '<'), ${replacing("text", tags, bind)}, text)`,
  ];
}
