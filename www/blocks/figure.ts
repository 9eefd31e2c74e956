// <lab-figure>: a chart on a canvas, with its readout, its data and its exports.
import { html, nothing, render, type TemplateResult } from "lit-html";
import { isDark, typeScale } from "../appearance.ts";
import { type Camera, Drawing, type Figure, messageOf, type Rect, type Spot } from "../engine.ts";
import { download, downloadSvg } from "../files.ts";
import { ifLoaded, load } from "../modules.ts";
import * as state from "../state.ts";
import { listen } from "./gestures.ts";
import { Pacer } from "./pacer.ts";
import type { TableContent } from "./table.ts";

const EXPORT_WIDTH = 760;
const EXPORT_DENSITY = 3;
/** The angle goes into the link once the surface has rested this long. */
const REST_MS = 200;
const LEAST_SCALE = 0.3;

const onPage = new Set<FigureView>();

function isSame(a: Uint8Array | undefined, b: Uint8Array): boolean {
  if (a?.length !== b.length) return false;
  for (let index = 0; index < b.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** A kind of chart that the first module cannot draw was made by `views`, which is then there to draw it. */
const drawingOf = (chart: Uint8Array): Drawing => new (ifLoaded("views")?.Drawing ?? Drawing)(chart);

export class FigureView extends HTMLElement {
  readonly #canvas = Object.assign(document.createElement("canvas"), { tabIndex: 0, role: "img" });
  readonly #sizeWatcher = new ResizeObserver(([entry]) => entry && this.#resize(entry));
  readonly #pacer = new Pacer();
  #figure: Figure | undefined;
  #drawing: Drawing | undefined;
  #width = 0;
  /** The height that it must fit, on a lesson's stage. */
  #room: number | undefined;
  #typeScale = 1;
  #scale = 1;
  /** Everything but the data that the last painting depended on. */
  #look = "";
  /** The camera while a hand is turning it. */
  #camera: Camera | undefined;
  #restTimer: number | undefined;
  #key: Uint32Array | undefined;
  #spot: Spot | null = null;
  #isPointedAt = false;
  #data: TableContent | undefined;
  #unsubscribe = (): void => {};

  set figure(figure: Figure) {
    this.#pacer.run(() => this.#show(figure));
  }

  #show(figure: Figure): void {
    const isNew = !isSame(this.#figure?.chart, figure.chart);
    this.#figure = figure;
    if (this.isConnected && (isNew || !this.#drawing)) this.#load(figure);
    this.#update();
  }

  connectedCallback(): void {
    onPage.add(this);
    this.#unsubscribe = state.subscribe(() => this.#paint());
    if (this.#figure && !this.#drawing) this.#show(this.#figure);
    if (!this.#canvas.onkeydown) this.#listen();
    this.#sizeWatcher.observe((this.closest(".evidence") && this.#canvas.parentElement) ?? this.#canvas);
    this.#pacer.watcher.observe(this.#canvas);
  }

  disconnectedCallback(): void {
    onPage.delete(this);
    this.#unsubscribe();
    this.#sizeWatcher.disconnect();
    this.#pacer.watcher.disconnect();
    this.#drawing?.free();
    this.#drawing = undefined;
  }

  #load(figure: Figure): void {
    this.#drawing?.free();
    this.#drawing = drawingOf(figure.chart);
    this.#look = "";
    if (this.#data) this.#data = this.#tabulate();
  }

  #resize({ target, contentRect: { width, height } }: ResizeObserverEntry): void {
    const room = target === this.#canvas ? undefined : height;
    if (width === this.#width && room === this.#room) return;
    [this.#width, this.#room, this.#typeScale] = [width, room, typeScale()];
    // Painting changes the canvas's height, which the observer would report as a loop.
    this.#sizeWatcher.unobserve(target);
    requestAnimationFrame(() => this.isConnected && this.#sizeWatcher.observe(target));
    this.#update();
  }

  #paint(): void {
    const camera = this.#camera ?? state.shell.camera;
    const look = JSON.stringify([
      this.#width,
      this.#room,
      this.#typeScale,
      devicePixelRatio,
      isDark(),
      this.#figure?.rotates && camera,
    ]);
    if (this.#width < 1 || look === this.#look) return;
    this.#look = look;
    if (this.#drawing) this.#layOut(this.#drawing, camera);
    this.#drawing?.paint(this.#canvas, devicePixelRatio * this.#scale, isDark());
  }

  /** A chart that cannot stretch to its room is drawn smaller until it fits. */
  #layOut(drawing: Drawing, { yaw, pitch, zoom }: Camera): void {
    const heightAt = (scale: number): number => scale * drawing.lay_out(this.#width / scale, yaw, pitch, zoom);
    this.#scale = this.#typeScale;
    const height = heightAt(this.#scale);
    if (!this.#room || drawing.stretch(Math.floor(this.#room / this.#scale)) || height <= this.#room) return;
    while (this.#scale > LEAST_SCALE && heightAt(this.#scale) > this.#room) this.#scale -= 0.02;
  }

  #listen(): void {
    const keyAt = (x: number, y: number): Uint32Array | undefined =>
      this.#drawing?.key_at(x / this.#scale, y / this.#scale);
    listen(this.#canvas, {
      rotates: () => this.#figure?.rotates ?? false,
      point: (x, y) => this.#point(keyAt(x, y)),
      leave: () => this.#isPointedAt && this.#point(undefined),
      choose: () => this.#spot?.action && state.act(this.#spot.action),
      isPointedAt: (x, y) => keyAt(x, y)?.join() === this.#key?.join(),
      step: (right, down) => this.#point(this.#drawing?.step(this.#key, right, down)),
      turn: (yaw, pitch, zoom) => this.#turn(yaw, pitch, zoom),
    });
  }

  /** Points at a datum here and in the other figures of the group. */
  #point(key: Uint32Array | undefined): void {
    if (key?.join() === this.#key?.join() && this.#isPointedAt) return;
    for (const other of onPage) {
      if (other !== this && (!this.#figure?.group || other.#figure?.group !== this.#figure.group)) continue;
      other.#key = key;
      other.#isPointedAt = other === this;
      other.#update();
    }
  }

  #turn(yaw: number, pitch: number, zoom: number): void {
    const from = this.#camera ?? state.shell.camera;
    this.#drawing?.lay_out(this.#width / this.#scale, from.yaw + yaw, from.pitch + pitch, from.zoom * zoom);
    const camera = this.#drawing?.camera() ?? from;
    this.#camera = camera;
    this.#point(undefined);
    this.#paint();
    clearTimeout(this.#restTimer);
    this.#restTimer = window.setTimeout(() => {
      state.act(`yaw=${camera.yaw}&pitch=${camera.pitch}&zoom=${camera.zoom}`, "camera");
      this.#camera = undefined;
    }, REST_MS);
  }

  /** Runs `use` on a drawing of its own, laid out for a file whatever the screen's size. */
  #forExport<Kind extends Drawing, Result>(make: (chart: Uint8Array) => Kind, use: (drawing: Kind) => Result): Result {
    const drawing = make(this.#figure?.chart ?? new Uint8Array());
    const { yaw, pitch, zoom } = this.#camera ?? state.shell.camera;
    drawing.lay_out(EXPORT_WIDTH, yaw, pitch, zoom);
    const result = use(drawing);
    drawing.free();
    return result;
  }

  #tabulate(): TableContent {
    const sheet = (): ReturnType<Drawing["sheet"]> => this.#forExport(drawingOf, (drawing) => drawing.sheet());
    const whole = sheet();
    const table = whole.corner(1000, 30);
    whole.free();
    return { table, sheet };
  }

  #tools(title: string): TemplateResult {
    const toggleData = (): void => {
      this.#data = this.#data ? undefined : this.#tabulate();
      this.#update();
    };
    const saveSvg = (): Promise<void> =>
      load("views").then(
        (views) =>
          downloadSvg(
            title,
            this.#forExport(
              (chart) => new views.Drawing(chart),
              (drawing) => drawing.svg(title),
            ),
          ),
        (error) => state.notify(`${messageOf(error)}.`),
      );
    const savePng = (): void => {
      const canvas = document.createElement("canvas");
      this.#forExport(drawingOf, (drawing) => drawing.paint(canvas, EXPORT_DENSITY, false, title));
      canvas.toBlob((picture) => picture && download(title, "png", picture));
    };
    return html`<span class="tools">
      <button type="button" aria-expanded=${Boolean(this.#data)} title="Show the data as a table" @click=${toggleData}>Data</button>
      <button type="button" title="Download as SVG" @click=${saveSvg}>SVG</button>
      <button type="button" title="Download as PNG" @click=${savePng}>PNG</button>
    </span>`;
  }

  #marker(kind: string, { x, y, width, height }: Rect): HTMLElement {
    const marker = Object.assign(document.createElement("i"), { className: kind });
    const [left, top, wide, high] = [x, y, width, height].map((length) => `${length * this.#scale}px`);
    Object.assign(marker.style, { left, top, width: wide, height: high });
    return marker;
  }

  #update(): void {
    if (!this.#figure) return;
    const { title, caption, rotates, has_panel } = this.#figure;
    this.#paint();
    this.#spot = (this.#key && this.#drawing?.spot(this.#key)) ?? null;
    const { lines = [], boxes = [], rings = [], action = null } = this.#spot ?? {};
    this.#canvas.ariaLabel = this.classList.contains("thumbnail")
      ? title
      : `${title}. Arrow keys ${rotates ? "turn it" : "read its values"}.`;
    this.#canvas.className = rotates ? "rotates" : action ? "actionable" : "";
    if (this.classList.contains("thumbnail")) {
      this.#canvas.tabIndex = -1;
      render(this.#canvas, this);
      return;
    }
    // The readout keeps to the side away from the datum.
    const side = ((boxes[0] ?? rings[0])?.x ?? 0) * this.#scale > this.#width / 2 ? "left" : "right";
    const told = (this.#isPointedAt || has_panel ? lines : []).map((line) => html`<span>${line}</span>`);
    const readout = html`<div class=${has_panel ? "panel" : `tip ${side}`} aria-live=${this.#isPointedAt ? "polite" : "off"}>${
      has_panel && told.length === 0
        ? html`<span class="muted">Point at a state to see its balance equation.</span>`
        : told
    }</div>`;
    const markers = [
      ...boxes.map((box) => this.#marker("box", box)),
      ...rings.map((ring) => this.#marker("ring", ring)),
    ];
    const view = html`<div class="title-bar"><b class="title">${title}</b>${this.#tools(title)}</div>
      <div class="stage">${this.#canvas}${markers}${has_panel ? nothing : readout}</div>
      ${has_panel ? readout : nothing} ${caption && html`<p class="caption">${caption}</p>`}
      ${this.#data ? html`<lab-table .content=${this.#data}></lab-table>` : nothing}`;
    render(view, this);
    if (has_panel) this.#uncover(markers[0]);
  }

  /** The panel sticks to the foot of the window, and must not lie on what it speaks of. */
  #uncover(marker: HTMLElement | undefined): void {
    const panel = this.querySelector<HTMLElement>(".panel");
    if (!panel) return;
    panel.style.translate = "";
    if (!marker || !this.#isPointedAt) return;
    const [box, mark] = [panel.getBoundingClientRect(), marker.getBoundingClientRect()];
    if (mark.bottom > box.top) panel.style.translate = `0 ${mark.top - box.bottom - 12}px`;
  }
}
