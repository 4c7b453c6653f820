// The drawing on the whole screen, and larger still.

import { byId } from "../shared/dom.js";

const STEP = 1.5;
const LARGEST = STEP ** 4;

/** @returns {() => void} What opens it. */
export function mountZoom() {
  const dialog = /** @type {HTMLDialogElement} */ (byId("zoom-dialog"));
  const frame = byId("zoomed");
  let scale = 1;

  /** What is in the middle stays there. @param {number} wanted */
  function zoomTo(wanted) {
    const before = scale;
    scale = Math.max(1, Math.min(wanted, LARGEST));
    const [x, y] = [frame.scrollLeft + frame.clientWidth / 2, frame.scrollTop + frame.clientHeight / 2];
    frame.style.setProperty("--scale", String(scale));
    frame.scrollTo((x * scale) / before - frame.clientWidth / 2, (y * scale) / before - frame.clientHeight / 2);
  }

  byId("zoom-in").onclick = () => zoomTo(scale * STEP);
  byId("zoom-out").onclick = () => zoomTo(scale / STEP);
  byId("zoom-close").onclick = () => dialog.close();

  return () => {
    frame.innerHTML = byId("drawing").innerHTML;
    frame.ariaLabel = byId("zoom-title").textContent = byId("drawing").ariaLabel;
    byId("zoom-stale").hidden = byId("stale").hidden;
    dialog.showModal();
    zoomTo(1);
  };
}
