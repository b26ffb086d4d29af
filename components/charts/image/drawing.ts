import { fontOf, paint, shape, type Attributes } from "./shapes";

const GEOMETRY =
  /^(d|points|[cdr]?[xy]|[xy][12]|r|width|height|transform|viewBox|preserveAspectRatio|id|clip-path|offset)$/;
const STROKE = ["stroke-width", "stroke-dasharray", "stroke-linecap", "stroke-linejoin", "vector-effect"];
const TEXT = ["text-anchor", "dominant-baseline"];

function lookOf(element: Element): Attributes {
  const style = getComputedStyle(element);
  const copied = (names: string[]) =>
    Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
  const opacity = style.opacity === "1" ? undefined : style.opacity;
  if (element.matches("g, a, svg, defs, clipPath, title")) return { opacity };
  if (element.matches("stop")) return { "stop-color": paint("fill", style.stopColor).fill };
  return {
    opacity,
    ...paint("fill", style.fill, Number(style.fillOpacity)),
    ...(style.stroke !== "none" && {
      ...paint("stroke", style.stroke, Number(style.strokeOpacity)),
      ...copied(STROKE),
    }),
    ...(element.matches("text, tspan") && { ...fontOf(style), ...copied(TEXT) }),
  };
}

/** A copy of an SVG element that needs no style sheet. */
export function copyDrawing(element: Element, place: Attributes = {}): SVGElement {
  const geometry = [...element.attributes].filter(({ name }) => GEOMETRY.test(name));
  const children = [...element.childNodes].flatMap<Node | string>((child) => {
    if (child.nodeType === Node.TEXT_NODE) return child.textContent ?? "";
    if (child.nodeType !== Node.ELEMENT_NODE) return [];
    const part = child as Element;
    const hidden =
      part.matches("[data-not-in-image], g:empty, desc, title:empty") ||
      (!part.matches("defs, defs *, title") && getComputedStyle(part).display === "none");
    return hidden ? [] : copyDrawing(part);
  });
  return shape(
    element.localName === "a" ? "g" : element.localName,
    { ...Object.fromEntries(geometry.map(({ name, value }) => [name, value])), ...lookOf(element), ...place },
    children,
  );
}
