// Pointer, touch and keys on a chart, turned into the few things that a chart can do.

export interface Handlers {
  rotates(): boolean;
  point(x: number, y: number): void;
  leave(): void;
  /** A click, or a tap on what is already pointed at. */
  choose(): void;
  /** Whether this place shows the datum that is pointed at. */
  isPointedAt(x: number, y: number): boolean;
  step(right: number, down: number): void;
  turn(yaw: number, pitch: number, zoom: number): void;
}

const DRAG_FROM_PX = 4;
const DEGREES_PER_PX = 0.45;
const DEGREES_PER_KEY = 6;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const ZOOMS: Record<string, number> = { "+": 1.15, "=": 1.15, "-": 1 / 1.15 };

export function listen(canvas: HTMLCanvasElement, chart: Handlers): void {
  const pointers = new Map<number, { x: number; y: number }>();
  let travelled = 0;
  let wasPointedAt = false;
  const spread = (): number => {
    const [a, b] = pointers.values();
    return a && b ? Math.hypot(a.x - b.x, a.y - b.y) : 0;
  };

  canvas.onpointerdown = (event) => {
    if (pointers.size === 0) travelled = 0;
    pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
    // A finger cannot hover, so its first tap reads and its second chooses.
    wasPointedAt = event.pointerType !== "touch" || chart.isPointedAt(event.offsetX, event.offsetY);
    if (chart.rotates()) canvas.setPointerCapture(event.pointerId);
    chart.point(event.offsetX, event.offsetY);
  };
  canvas.onpointermove = (event) => {
    const last = pointers.get(event.pointerId);
    const [right, down, before] = [event.clientX - (last?.x ?? 0), event.clientY - (last?.y ?? 0), spread()];
    if (last) {
      pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
      travelled += Math.hypot(right, down);
    }
    if (!last || !chart.rotates()) chart.point(event.offsetX, event.offsetY);
    else if (before > 0) chart.turn(0, 0, spread() / before);
    else if (travelled > DRAG_FROM_PX) chart.turn(right * DEGREES_PER_PX, down * DEGREES_PER_PX, 1);
  };
  canvas.onpointerup = (event) => {
    if (pointers.delete(event.pointerId) && event.button === 0 && travelled <= DRAG_FROM_PX && wasPointedAt)
      chart.choose();
  };
  canvas.onpointercancel = canvas.onpointerleave = (event) => {
    pointers.delete(event.pointerId);
    if (event.pointerType !== "touch" || event.type === "pointercancel") chart.leave();
  };
  canvas.onblur = () => chart.leave();
  const zoom = (event: WheelEvent): void => {
    event.preventDefault();
    chart.turn(0, 0, Math.exp(-Math.max(-120, Math.min(120, event.deltaY)) / 800));
  };
  if (chart.rotates()) canvas.addEventListener("wheel", zoom, { passive: false });
  canvas.onkeydown = (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const [arrow, factor] = [ARROWS[event.key], ZOOMS[event.key]];
    if (arrow && chart.rotates()) chart.turn(arrow[0] * DEGREES_PER_KEY, arrow[1] * DEGREES_PER_KEY, 1);
    else if (arrow) chart.step(arrow[0] * (event.shiftKey ? 10 : 1), arrow[1] * (event.shiftKey ? 10 : 1));
    else if (factor && chart.rotates()) chart.turn(0, 0, factor);
    else if (event.key === "Enter" || event.key === " ") chart.choose();
    else if (event.key === "Escape") chart.leave();
    else return;
    event.preventDefault();
  };
}
