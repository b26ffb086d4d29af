import { toBlob } from "html-to-image";
import { download } from "@/components/ui/download";

const asDataUrl = (blob: Blob) =>
  new Promise<string>((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.readAsDataURL(blob);
  });

/** The Latin font files, inline. The library's own search needs a <base> element, which the pages' policy forbids. */
async function inlineFonts() {
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
  const inlined = rules.map(async (rule) => {
    const file = rule instanceof CSSFontFaceRule && /url\("([^"]*latin[^"]*)"\)/.exec(rule.cssText)?.[1];
    if (!file) return "";
    const font = await fetch(new URL(file, rule.parentStyleSheet?.href ?? location.href));
    return rule.cssText.replace(file, await asDataUrl(await font.blob()));
  });
  return (await Promise.all(inlined)).join("");
}

/** Saves a chart frame as a PNG, without its controls and with its source line. */
export async function saveImage(figure: HTMLElement, name: string) {
  const fontEmbedCSS = await inlineFonts();
  const theme = getComputedStyle(figure);
  // The library copies computed styles down to each <svg> but not inside it, where the colours are variables.
  for (const svg of figure.querySelectorAll("svg")) {
    for (const variable of new Set(svg.outerHTML.match(/--color-[\w-]+/g)))
      svg.style.setProperty(variable, theme.getPropertyValue(variable));
  }
  figure.dataset.capturing = "";
  try {
    const image = await toBlob(figure, {
      pixelRatio: 2,
      fontEmbedCSS,
      backgroundColor: theme.backgroundColor,
    });
    if (!image) throw new Error("The browser could not draw the image.");
    download(name, image);
  } finally {
    delete figure.dataset.capturing;
    for (const svg of figure.querySelectorAll("svg")) {
      for (const property of [...svg.style])
        if (property.startsWith("--color-")) svg.style.removeProperty(property);
    }
  }
}
