"use client";

import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { download } from "@/components/ui/download";
import { toPng } from "./png";
import { toSvg } from "./svg";

export type ImageFormat = "png" | "svg";

interface Props {
  format: ImageFormat;
  /** The file's name without its ending. */
  name: string;
  onDone: (saved: boolean) => void;
  children: ReactNode;
}

const WIDTH = 800;
const PIXEL_RATIO = 2;
const QUIET_MS = 120;
const PATIENCE_MS = 15_000;

function prepare(stage: Document) {
  const style = stage.createElement("style");
  style.textContent = [...document.styleSheets]
    .flatMap((sheet) => [...sheet.cssRules].map(({ cssText }) => cssText))
    .join("\n");
  stage.head.append(style);
  stage.documentElement.dataset.image = "";
  return stage.body;
}

/** Plots measure their room before they draw, and give no sign when they have finished. */
async function drawn(body: HTMLElement) {
  let before = "";
  for (let waited = 0; waited < PATIENCE_MS; waited += QUIET_MS) {
    await new Promise((resolve) => setTimeout(resolve, QUIET_MS));
    const waiting = body.querySelector('[aria-busy="true"], .recharts-wrapper:not(:has(svg))');
    if (!waiting && body.innerHTML === before) return;
    before = body.innerHTML;
  }
  throw new Error("The chart did not finish drawing.");
}

async function imageOf(body: HTMLElement, format: ImageFormat) {
  await drawn(body);
  // React splits a sentence into several text nodes. In a copy they can be joined.
  const copy = body.cloneNode(true) as HTMLElement;
  copy.normalize();
  body.after(copy);
  body.hidden = true;
  // A table too wide for the image is laid out at its own width, and shrunk.
  const excess = copy.scrollWidth - WIDTH;
  if (excess > 0) copy.style.width = `${WIDTH + excess + parseFloat(getComputedStyle(copy).paddingRight)}px`;
  const svg = new Blob([toSvg(copy, WIDTH)], { type: "image/svg+xml" });
  return format === "svg" ? svg : toPng(svg, PIXEL_RATIO);
}

/**
 * Lays its children out of sight and saves them as an image. A frame has a viewport of its own, so the layout is the
 * same on every screen.
 */
export default function ImageStage({ format, name, onDone, children }: Props) {
  const [body, setBody] = useState<HTMLElement>();
  const finish = useEffectEvent((image?: Blob) => {
    if (image) download(`${name}.${format}`, image);
    onDone(image !== undefined);
  });
  useEffect(() => {
    if (!body) return;
    let wanted = true;
    void imageOf(body, format)
      .catch(() => undefined)
      .then((image) => wanted && finish(image));
    return () => {
      wanted = false;
    };
  }, [body, format]);
  return (
    <>
      <iframe
        inert
        title="The image being saved"
        srcDoc="<!doctype html>"
        width={WIDTH}
        className="fixed top-0 right-full opacity-0"
        onLoad={({ currentTarget: { contentDocument } }) =>
          contentDocument ? setBody(prepare(contentDocument)) : onDone(false)
        }
      />
      {body && createPortal(children, body)}
    </>
  );
}
