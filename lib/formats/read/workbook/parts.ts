import { posix } from "node:path";
import { BrokenFile, MAX_RECORD_BYTES } from "@/lib/formats/batch";
import type { Member, Zip } from "@/lib/formats/read/packed/zip";
import { counted } from "@/lib/runtime/wording";
import { MAIN_PART } from "./kinds";
import { MAX_SHEETS, megabytes, SAVE_AS_CSV } from "./limits";
import { damaged, localName, visit } from "./xml";

export interface Parts {
  /** In the order of their tabs. A chart's tab has no part. */
  sheets: { name: string; part?: Member }[];
  sharedStrings?: Member;
  styles?: Member;
  from1904: boolean;
}

/** Finds what a workbook's members are for. `count` hears each one's size before it is read. */
export async function readParts({ members }: Zip, count: (bytes: number) => void): Promise<Parts> {
  const byName = new Map(members.map((member) => [member.name.toLowerCase(), member]));
  function part(path: string): Member {
    const member = byName.get(path.toLowerCase());
    if (!member) throw damaged(`${path} is missing`);
    count(member.size);
    return member;
  }
  function smallPart(path: string): Member {
    const member = part(path);
    if (member.size <= MAX_RECORD_BYTES) return member;
    throw new BrokenFile(
      `the workbook's ${path} is over the limit of ${megabytes(MAX_RECORD_BYTES)}, ${SAVE_AS_CSV}`,
    );
  }

  const main = members.find(({ name }) => MAIN_PART.test(name))?.name ?? "xl/workbook.xml";
  const links = new Map<string | undefined, { type: string; path: string }>();
  await visit(smallPart(`xl/_rels/${posix.basename(main)}.rels`), {
    open(name, { Id, Type = "", Target = "" }) {
      if (name === "Relationship")
        links.set(Id, { type: posix.basename(Type), path: posix.resolve("/xl", Target).slice(1) });
    },
  });

  const sheets: Parts["sheets"] = [];
  let from1904 = false;
  await visit(smallPart(main), {
    open(name, attributes, parent) {
      if (name === "workbookPr" && parent === "workbook")
        from1904 = /^(1|true)$/.test(attributes.date1904 ?? "");
      if (name !== "sheet" || parent !== "sheets") return;
      const link = links.get(Object.entries(attributes).find(([key]) => localName(key) === "id")?.[1]);
      sheets.push({
        name: attributes.name ?? "",
        part: link?.type === "worksheet" ? part(link.path) : undefined,
      });
      if (sheets.length > MAX_SHEETS)
        throw new BrokenFile(`the workbook is over the limit of ${counted(MAX_SHEETS)} sheets, so split it`);
    },
  });

  // Some writers list a part that they had no need to write.
  const [sharedStrings, styles] = ["sharedStrings", "styles"].map(
    (wanted) =>
      [...links.values()].find(({ type, path }) => type === wanted && byName.has(path.toLowerCase()))?.path,
  );
  return {
    sheets,
    sharedStrings: sharedStrings ? part(sharedStrings) : undefined,
    styles: styles ? smallPart(styles) : undefined,
    from1904,
  };
}
