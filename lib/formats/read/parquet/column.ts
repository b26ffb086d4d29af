import type { AsyncBuffer, ColumnMetaData, Compressors, DecodedArray, SchemaTree } from "hyparquet";
import { parquetHeader, readPage } from "hyparquet/src/column.js";
import { convert, DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import { getTreePath } from "hyparquet/src/schema.js";

/** Enough for a page's header, unless its statistics quote long values. */
const HEADER_BYTES = 2 ** 14;

/** Each page of a column in a row group, still packed. */
async function* pagesOf(file: AsyncBuffer, column: ColumnMetaData) {
  let at = Number(column.dictionary_page_offset || column.data_page_offset);
  const end = Math.min(file.byteLength, at + Number(column.total_compressed_size));
  const readerOf = async (length: number) => ({
    view: new DataView(await file.slice(at, Math.min(end, at + length))),
    offset: 0,
  });
  // A header's length is known only once it has been parsed.
  async function nextHeader(length: number) {
    const reader = await readerOf(length);
    const isAll = at + length >= end;
    try {
      const header = parquetHeader(reader);
      if (isAll || reader.offset < length) return { header, length: reader.offset };
    } catch (error) {
      if (isAll || !(error instanceof RangeError)) throw error;
    }
    return nextHeader(8 * length);
  }
  while (at < end - 1) {
    const { header, length } = await nextHeader(HEADER_BYTES);
    const size = header.compressed_page_size;
    at += length;
    if (!(size >= 0 && at + size <= end)) throw new Error("a page runs past the end of its column");
    yield {
      header,
      reader: size > 0 ? await readerOf(size) : { view: new DataView(new ArrayBuffer(0)), offset: 0 },
    };
    at += size;
  }
}

/** Gives a column's values for the next rows each time it is called, and decodes each page once. */
export function columnReader(
  file: AsyncBuffer,
  column: ColumnMetaData,
  schema: SchemaTree,
  compressors: Compressors,
): (rows: number) => Promise<unknown[]> {
  const pathInSchema = column.path_in_schema;
  const schemaPath = getTreePath(schema, pathInSchema);
  const { element } = schemaPath[schemaPath.length - 1];
  const decoder = { ...column, pathInSchema, schemaPath, element, compressors, parsers: DEFAULT_PARSERS };
  const pages = pagesOf(file, column);
  let dictionary: DecodedArray | undefined;
  let values: unknown[] = [];
  let taken = 0;
  return async (rows) => {
    // A row's list may go on in the next page, so it is whole only once another row follows it.
    while (values.length - taken <= rows) {
      const page = await pages.next();
      if (page.done) break;
      const { header, reader } = page.value;
      if ((header.data_page_header ?? header.data_page_header_v2)?.num_values === 0) continue;
      if (taken > 0) [values, taken] = [values.slice(taken), 0];
      const { data } = readPage(reader, header, decoder, dictionary, values, 0);
      if (header.type === "DICTIONARY_PAGE") dictionary = data && convert(data, decoder);
      else if (data && data !== values) for (const value of data) values.push(value);
    }
    if (values.length - taken < rows) throw new Error(`the column ${pathInSchema.join(".")} ends too soon`);
    return values.slice(taken, (taken += rows));
  };
}
