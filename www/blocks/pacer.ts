// While a slider is dragged, what is out of sight need not follow every frame.

/** Changes closer together than this are a drag. */
const REST_MS = 60;

export class Pacer {
  #isInSight = true;
  #askedAt = 0;
  #waiting: (() => void) | undefined;
  #timer: number | undefined;
  readonly watcher = new IntersectionObserver((entries) => {
    this.#isInSight = entries.at(-1)?.isIntersecting ?? true;
    if (this.#isInSight) this.#waiting?.();
  });

  /** Runs `update` now or, out of sight and in mid-drag, when the drag rests. */
  run(update: () => void): void {
    const isDragging = performance.now() - this.#askedAt < REST_MS;
    this.#askedAt = performance.now();
    clearTimeout(this.#timer);
    this.#waiting = () => {
      this.#waiting = undefined;
      update();
    };
    if (this.#isInSight || !isDragging) this.#waiting();
    else this.#timer = window.setTimeout(() => this.#waiting?.(), REST_MS);
  }
}
