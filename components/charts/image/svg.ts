import { copyDrawing } from "./drawing";
import { paint, shape } from "./shapes";
import { textShapes } from "./text";

/** An element's background and borders. */
function boxShapes(box: DOMRect, style: CSSStyleDeclaration) {
  const { x, y, width, height, right, bottom } = box;
  const rx = Math.min(parseFloat(style.borderTopLeftRadius), width / 2, height / 2) || undefined;
  const fill = paint("fill", style.backgroundColor);
  const background = fill.fill === "none" ? [] : [shape("rect", { x, y, width, height, rx, ...fill })];
  const borders = (["top", "right", "bottom", "left"] as const).flatMap((side) => {
    const border = (part: string) => style.getPropertyValue(`border-${side}-${part}`);
    const thickness = parseFloat(border("width"));
    if (!thickness) return [];
    const look = {
      ...paint("stroke", border("color")),
      "stroke-width": thickness,
      "stroke-dasharray": border("style") === "solid" ? undefined : "3 3",
    };
    return { side, inset: thickness / 2, look };
  });
  if (borders.length === 4) {
    const [{ inset, look }] = borders;
    const inner = { x: x + inset, y: y + inset, width: width - 2 * inset, height: height - 2 * inset };
    return [...background, shape("rect", { ...inner, rx, fill: "none", ...look })];
  }
  const edges = borders.map(({ side, inset, look }) => {
    const at = { top: y + inset, right: right - inset, bottom: bottom - inset, left: x + inset }[side];
    const level = side === "top" || side === "bottom";
    return shape("line", {
      ...(level ? { x1: x, x2: right, y1: at, y2: at } : { x1: at, x2: at, y1: y, y2: bottom }),
      ...look,
    });
  });
  return [...background, ...edges];
}

function shapesOf(element: Element): SVGElement[] {
  const style = getComputedStyle(element);
  if (style.display !== "contents" && !element.checkVisibility({ visibilityProperty: true })) return [];
  if (element.localName === "svg") {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [copyDrawing(element, { x, y, width, height, overflow: "visible" })];
  }
  const shapes = [
    ...[...element.getClientRects()].flatMap((box) => boxShapes(box, style)),
    ...[...element.childNodes].flatMap((child) => {
      if (child.nodeType === Node.TEXT_NODE) return textShapes(child as Text, style);
      return child.nodeType === Node.ELEMENT_NODE ? shapesOf(child as Element) : [];
    }),
  ];
  return style.opacity === "1" ? shapes : [shape("g", { opacity: style.opacity }, shapes)];
}

/**
 * Redraws laid-out HTML as plain SVG text and shapes, which office and drawing programs can open. It knows text,
 * background colours, borders and inline SVG, and not CSS gradients, shadows, rotation or generated content.
 */
export function toSvg(root: HTMLElement, width: number): string {
  const box = root.getBoundingClientRect();
  const height = Math.floor((box.height * width) / box.width);
  const svg = shape(
    "svg",
    { width, height, viewBox: `${box.x} ${box.y} ${box.width} ${(height * box.width) / width}` },
    [shape("title", {}, [root.querySelector("h2, h3")?.textContent ?? ""]), ...shapesOf(root)],
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(svg)}\n`;
}
