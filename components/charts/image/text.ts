import { fontOf, paint, probe, shape } from "./shapes";

/** The words of a text node, gathered into the lines that the browser broke it into. */
function linesOf(node: Text) {
  const range = node.ownerDocument.createRange();
  const lines: { text: string; left: number; right: number; top: number }[] = [];
  let gap = "";
  for (const { segment, index } of new Intl.Segmenter().segment(node.data)) {
    if (segment.trim() === "") {
      gap = " ";
      continue;
    }
    range.setStart(node, index);
    range.setEnd(node, index + segment.length);
    const box = [...range.getClientRects()].at(-1);
    if (!box) continue;
    const line = lines.at(-1);
    if (line && Math.abs(line.top - box.top) < box.height / 2) {
      line.text += gap + segment;
      line.right = Math.max(line.right, box.right);
      line.left = Math.min(line.left, box.left);
    } else lines.push({ text: segment, left: box.left, right: box.right, top: box.top });
    gap = "";
  }
  return lines;
}

export function textShapes(node: Text, style: CSSStyleDeclaration) {
  const canvas = probe();
  canvas.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  const ascent = canvas.measureText("x").fontBoundingBoxAscent;
  // Held by their right ends, numbers stay in line where another font stands in.
  const fromRight = style.textAlign === "right";
  return linesOf(node).map(({ text, left, right, top }) =>
    shape(
      "text",
      {
        x: fromRight ? right : left,
        y: top + ascent,
        "text-anchor": fromRight ? "end" : undefined,
        ...fontOf(style),
        ...paint("fill", style.color),
      },
      [style.textTransform === "uppercase" ? text.toUpperCase() : text],
    ),
  );
}
