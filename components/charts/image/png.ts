export async function toPng(svg: Blob, pixelRatio: number): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(image.width * pixelRatio, image.height * pixelRatio);
    const context = canvas.getContext("2d");
    if (!context) throw new Error("The browser could not draw the image.");
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob({ type: "image/png" });
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
