/** A table that reads in a terminal and pastes into the docs. */
export function markdownTable(rows: Record<string, string>[]): string {
  const names = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const widths = names.map((name) => Math.max(3, name.length, ...rows.map((row) => row[name]?.length ?? 0)));
  const line = (cells: string[]) => `| ${cells.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |`;
  const body = rows.map((row) => names.map((name) => row[name] ?? ""));
  return [names, widths.map((width) => "-".repeat(width)), ...body].map(line).join("\n");
}
