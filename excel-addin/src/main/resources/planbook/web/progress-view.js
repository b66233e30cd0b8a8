/** @import { Job } from "./types.js" */
import { byId } from "./dom.js";

const NOT_YET = "–";

/** The card that shows work in hand. */
export class ProgressView {
  #timer;

  /** @param {string} step */
  constructor(step) {
    const started = performance.now();
    const tick = () => {
      byId("elapsed").textContent = `${Math.floor((performance.now() - started) / 1000)} s`;
    };
    tick();
    this.#timer = setInterval(tick, 500);
    this.#figures(null);
    this.step(step);
    byId("progress").hidden = false;
  }

  /** A step that cannot be ended early. @param {string} text */
  step(text) {
    byId("step").textContent = text;
    byId("bar").removeAttribute("value");
    this.offer(null, null);
  }

  /** @param {(() => void) | null} stop @param {(() => void) | null} cancel */
  offer(stop, cancel) {
    for (const [id, action] of Object.entries({ stop, cancel })) {
      byId(id).hidden = action === null;
      byId(id).onclick = action;
    }
  }

  /** @param {Job} job */
  update({ status, progress }) {
    byId("step").textContent =
      status === "queued" ? "Waiting for another job" : (progress?.step ?? "Checking the input");
    this.#figures(progress);
  }

  /** @param {Job["progress"]} progress */
  #figures(progress) {
    const { cost = null, gap = null, done = null } = progress ?? {};
    byId("cost").textContent = cost === null ? NOT_YET : Math.round(cost).toLocaleString("en");
    byId("gap").textContent = gap === null ? NOT_YET : `${(100 * gap).toFixed(2)}%`;
    // The bar fills as the gap falls from 100% to 0.01%, a quarter for each tenfold.
    if (done !== null) byId("bar").setAttribute("value", String(done));
    else if (gap !== null)
      byId("bar").setAttribute("value", String(Math.min(1, -Math.log10(gap) / 4)));
  }

  close() {
    clearInterval(this.#timer);
    byId("progress").hidden = true;
  }
}
