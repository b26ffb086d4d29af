export type Attributes = Record<string, string | number | undefined>;

export function shape(tag: string, attributes: Attributes, children: readonly (Node | string)[] = []) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    element.setAttribute(name, typeof value === "number" ? String(Number(value.toFixed(2))) : value);
  }
  // XML has no way to write most control characters, and reviews do hold some.
  element.append(
    ...children.map((child) =>
      typeof child === "string" ? child.replace(/[\p{Cc}\uFFFE\uFFFF]/gu, " ") : child,
    ),
  );
  return element;
}

let scratch: OffscreenCanvasRenderingContext2D | null = null;

/** A canvas of one pixel, for asking the browser about colours and fonts. */
export function probe() {
  scratch ??= new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  if (!scratch) throw new Error("The browser could not draw the image.");
  return scratch;
}

/** A fill or stroke in hexadecimal, since few programs besides browsers read oklab(). */
export function paint(kind: "fill" | "stroke", colour: string, opacity = 1): Attributes {
  if (colour === "none" || colour.startsWith("url(")) return { [kind]: colour };
  const canvas = probe();
  canvas.clearRect(0, 0, 1, 1);
  canvas.fillStyle = colour;
  canvas.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = canvas.getImageData(0, 0, 1, 1).data;
  if (alpha === 0) return { [kind]: "none" };
  const strength = (opacity * alpha) / 255;
  return {
    [kind]: `#${[red, green, blue].map((part) => part.toString(16).padStart(2, "0")).join("")}`,
    [`${kind}-opacity`]: strength < 1 ? strength : undefined,
  };
}

export const fontOf = (style: CSSStyleDeclaration): Attributes => ({
  "font-family": style.fontFamily,
  "font-size": style.fontSize,
  "font-weight": style.fontWeight,
  "font-style": style.fontStyle === "normal" ? undefined : style.fontStyle,
});
