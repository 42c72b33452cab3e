const [LEAST_ZOOM, MOST_ZOOM] = [0.25, 200];
const ZOOM_STEP = 1.4;
const KEY_PIXELS = 40;

/** Pans and zooms by transforming the canvas, which leaves the SVG exactly as the build would write it. */
export class Viewport {
  private x = 0;
  private y = 0;
  private scale = 1;
  private readonly pointers = new Map<number, PointerEvent>();

  constructor(
    private readonly stage: HTMLElement,
    private readonly canvas: HTMLElement,
  ) {
    stage.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      stage.setPointerCapture(event.pointerId);
      this.pointers.set(event.pointerId, event);
    });
    stage.addEventListener("pointermove", (event) => this.drag(event));
    stage.addEventListener("lostpointercapture", ({ pointerId }) => this.pointers.delete(pointerId));
    stage.addEventListener("dblclick", () => this.fit());
    stage.addEventListener("keydown", (event) => this.press(event));
    stage.addEventListener("wheel", (event) => this.scroll(event), { passive: false });
  }

  fit(): void {
    this.x = this.y = 0;
    this.scale = 1;
    this.pan(0, 0);
  }

  zoomIn(): void {
    this.zoom(ZOOM_STEP);
  }

  zoomOut(): void {
    this.zoom(1 / ZOOM_STEP);
  }

  private pan(dx: number, dy: number): void {
    this.x += dx;
    this.y += dy;
    this.canvas.style.transform = `translate(${this.x}px, ${this.y}px) scale(${this.scale})`;
  }

  /** The point under `anchor`, or else the centre, stays where it is. */
  private zoom(factor: number, anchor?: MouseEvent): void {
    const { left, top, width, height } = this.stage.getBoundingClientRect();
    const [x, y] = anchor ? [anchor.clientX - left - width / 2, anchor.clientY - top - height / 2] : [0, 0];
    const scale = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, this.scale * factor));
    const growth = scale / this.scale - 1;
    this.scale = scale;
    this.pan((this.x - x) * growth, (this.y - y) * growth);
  }

  private drag(event: PointerEvent): void {
    const last = this.pointers.get(event.pointerId);
    if (!last) return;
    this.pointers.set(event.pointerId, event);
    const other = [...this.pointers.values()].find((pointer) => pointer !== event);
    if (!other) return this.pan(event.clientX - last.clientX, event.clientY - last.clientY);
    const gap = ({ clientX, clientY }: PointerEvent): number =>
      Math.hypot(clientX - other.clientX, clientY - other.clientY) || 1;
    this.zoom(gap(event) / gap(last), other);
  }

  private scroll(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    this.zoom(Math.exp(-pixels / 400), event);
  }

  private press(event: KeyboardEvent): void {
    const actions: Partial<Record<string, () => void>> = {
      ArrowLeft: () => this.pan(KEY_PIXELS, 0),
      ArrowRight: () => this.pan(-KEY_PIXELS, 0),
      ArrowUp: () => this.pan(0, KEY_PIXELS),
      ArrowDown: () => this.pan(0, -KEY_PIXELS),
      "+": () => this.zoomIn(),
      "=": () => this.zoomIn(),
      "-": () => this.zoomOut(),
      "0": () => this.fit(),
    };
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }
}
