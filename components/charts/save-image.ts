import { toBlob } from "html-to-image";
import { download } from "@/components/ui/download";

/** Saves a chart frame as a PNG, without its controls and with its source line. */
export async function saveImage(figure: HTMLElement, name: string) {
  const theme = getComputedStyle(figure);
  // The library copies computed styles down to each <svg> but not inside it, where the colours are variables.
  for (const svg of figure.querySelectorAll("svg")) {
    for (const variable of new Set(svg.outerHTML.match(/--color-[\w-]+/g)))
      svg.style.setProperty(variable, theme.getPropertyValue(variable));
  }
  figure.dataset.capturing = "";
  try {
    const image = await toBlob(figure, { pixelRatio: 2, backgroundColor: theme.backgroundColor });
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
