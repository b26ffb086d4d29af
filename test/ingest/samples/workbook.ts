import { zipOf } from "./packing";

const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/**
 * The members of a workbook. A sheet is a list of rows, a row is a list of values or its own XML, and a value
 * is a string, a number, a date or `{ xml }`. Style 1 is a built-in date, and `formats` are styles 2 and up.
 */
export function workbookParts(sheets, { strings = [], formats = [], from1904 = false } = {}) {
  const shared = [...strings];
  function cell(value, reference) {
    if (value === null) return "";
    if (value instanceof Date) return `<c r="${reference}" s="1"><v>${+value / 86_400_000 + 25_569}</v></c>`;
    if (typeof value === "number") return `<c r="${reference}"><v>${value}</v></c>`;
    if (typeof value !== "string") return value.xml;
    return `<c r="${reference}" t="s"><v>${shared.push(`<t>${escaped(value)}</t>`) - 1}</v></c>`;
  }
  const row = (values, at) =>
    typeof values === "string"
      ? values
      : `<row r="${at + 1}">${values.map((value, column) => cell(value, `${String.fromCharCode(65 + column)}${at + 1}`)).join("")}</row>`;
  const link = (id, type, target) =>
    `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`;
  const names = Object.keys(sheets);
  const styles = [0, 14, ...formats.map((_, at) => 164 + at)];
  const parts = {
    "[Content_Types].xml": "<Types/>",
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONSHIPS}"><workbookPr date1904="${from1904}"/><sheets>${names.map((name, at) => `<sheet name="${name}" r:id="s${at}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, at) => link(`s${at}`, "worksheet", `worksheets/${at}.xml`)).join("")}${link("t", "sharedStrings", "/xl/sharedStrings.xml")}${link("u", "styles", "styles.xml")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts>${formats.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode='${code}'/>`).join("")}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${styles.map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/worksheets/${at}.xml`,
        `<?xml version="1.0"?>\r\n<worksheet><sheetData>${sheets[name].map(row).join("")}</sheetData></worksheet>`,
      ]),
    ),
  };
  return {
    ...parts,
    "xl/sharedStrings.xml": `<sst>${shared.map((each) => `<si>${each}</si>`).join("")}</sst>`,
  };
}

export const workbookOf = (sheets, options = {}) => zipOf(workbookParts(sheets, options));
