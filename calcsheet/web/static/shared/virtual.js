// A long list of rows of one height, of which only those in sight are in the document.

/**
 * @typedef {object} Source
 * @property {() => number} count
 * @property {(index: number) => unknown[]} inputs All that a row shows. While they stay the same, so does its element.
 * @property {(index: number) => HTMLElement} draw
 */

const SPARE_ROWS = 5;

export class VirtualRows {
  /** @type {Map<number, {inputs: unknown[], node: HTMLElement}>} */
  #drawn = new Map();

  /**
   * @param {HTMLElement} scroller @param {HTMLElement} holder The rows' parent, inside the scroller.
   * @param {number} height Of a row, in pixels. @param {Source} source @param {AbortSignal} signal
   */
  constructor(scroller, holder, height, source, signal) {
    this.scroller = scroller;
    this.holder = holder;
    this.height = height;
    this.source = source;
    scroller.addEventListener("scroll", () => this.show(), { signal, passive: true });
    const observer = new ResizeObserver(() => this.show());
    observer.observe(scroller);
    signal.addEventListener("abort", () => observer.disconnect());
  }

  /** How many rows fit under what stands above them. */
  get page() {
    return Math.max(1, Math.floor((this.scroller.clientHeight - this.holder.offsetTop) / this.height));
  }

  show() {
    const count = this.source.count();
    this.holder.style.height = `${count * this.height}px`;
    const top = Math.floor(this.scroller.scrollTop / this.height);
    const [first, end] = [Math.max(0, top - SPARE_ROWS), Math.min(count, top + this.page + SPARE_ROWS)];
    for (const [index, { inputs, node }] of this.#drawn) {
      const now = index >= first && index < end ? this.source.inputs(index) : null;
      if (now?.length === inputs.length && now.every((input, n) => input === inputs[n])) continue;
      node.remove();
      this.#drawn.delete(index);
    }
    // From the last, so that the document has them in their order, as a screen reader needs.
    for (let index = end - 1; index >= first; index--) {
      if (this.#drawn.has(index)) continue;
      const node = this.source.draw(index);
      Object.assign(node.style, { position: "absolute", top: `${index * this.height}px`, height: `${this.height}px` });
      node.dataset.index = String(index);
      const next = this.#drawn.get(index + 1)?.node ?? null;
      this.holder.insertBefore(node, next);
      this.#drawn.set(index, { inputs: this.source.inputs(index), node });
    }
  }

  /** Scrolls as little as it takes. @param {number} index */
  reveal(index) {
    const { scroller, holder, height } = this;
    holder.style.height = `${this.source.count() * height}px`;
    const least = holder.offsetTop + (index + 1) * height - scroller.clientHeight;
    scroller.scrollTop = Math.min(index * height, Math.max(least, scroller.scrollTop));
    this.show();
  }

  /** Of the row that an event happened in; -1 if in none. @param {Event} event */
  indexAt({ target }) {
    const row = target instanceof Element ? target.closest("[data-index]") : null;
    return Number(row?.getAttribute("data-index") ?? -1);
  }
}
