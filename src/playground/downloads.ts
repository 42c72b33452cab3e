const PNG_PIXELS = 2048;

/** A copy that looks the same away from the page: the theme's ink and paper are written into it. */
function standalone(shown: SVGSVGElement, stage: HTMLElement): SVGSVGElement {
  const { color, backgroundColor } = getComputedStyle(stage);
  const svg = shown.cloneNode(true) as SVGSVGElement;
  for (const name of ["stroke", "fill"]) {
    for (const path of svg.querySelectorAll(`[${name}="currentColor"]`)) path.setAttribute(name, color);
  }
  // Wide enough to fill the margins that a fixed size leaves round the viewBox.
  const { x, y, width, height } = shown.viewBox.baseVal;
  const shape = Number(svg.getAttribute("width")) / Number(svg.getAttribute("height"));
  const reach = Math.max(width, height) * Math.max(shape, 1 / shape);
  const paper = document.createElementNS(svg.namespaceURI, "rect");
  const attributes = {
    x: x - reach,
    y: y - reach,
    width: width + 2 * reach,
    height: height + 2 * reach,
    fill: backgroundColor,
  };
  for (const [name, value] of Object.entries(attributes)) paper.setAttribute(name, String(value));
  svg.prepend(paper);
  svg.removeAttribute("style");
  return svg;
}

export function svgFile(shown: SVGSVGElement, stage: HTMLElement): Blob {
  return new Blob([new XMLSerializer().serializeToString(standalone(shown, stage))], { type: "image/svg+xml" });
}

export async function pngFile(shown: SVGSVGElement, stage: HTMLElement): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svgFile(shown, stage));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = PNG_PIXELS / Math.max(image.width, image.height);
  const canvas = document.createElement("canvas");
  canvas.width = Math.ceil(image.width * scale);
  canvas.height = Math.ceil(image.height * scale);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("No PNG was made")))),
  );
}

export function save(file: Blob, name: string): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
