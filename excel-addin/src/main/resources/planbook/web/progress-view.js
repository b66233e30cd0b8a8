/** @import { Job } from "./types.js" */
import { byId } from "./dom.js";
import { inWords, TimeLeft } from "./time-left.js";

/** The card that shows work in hand. */
export class ProgressView {
  #timer;
  #timeLeft = new TimeLeft();

  /** @param {string} step */
  constructor(step) {
    const started = performance.now();
    const tick = () => {
      const elapsed = Math.floor((performance.now() - started) / 1000);
      show("elapsed", `${elapsed < 60 ? "" : `${Math.floor(elapsed / 60)} min `}${elapsed % 60} s`);
      const left = this.#timeLeft.at(performance.now() / 1000);
      show("left", left === null ? null : inWords(left));
    };
    tick();
    this.#timer = setInterval(tick, 500);
    this.step(step);
    byId("progress").hidden = false;
  }

  /** A step that cannot be ended early. @param {string} text */
  step(text) {
    byId("step").textContent = text;
    this.#figures(null);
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
    this.#timeLeft.record(done, performance.now() / 1000);
    show("cost", cost === null ? null : Math.round(cost).toLocaleString("en"));
    show("gap", gap === null ? null : `${(100 * gap).toFixed(2)}%`);
    // The bar fills as the gap falls from 100% to 0.01%, a quarter for each tenfold.
    if (done !== null) byId("bar").setAttribute("value", String(done));
    else if (gap !== null)
      byId("bar").setAttribute("value", String(Math.min(1, -Math.log10(gap) / 4)));
    else byId("bar").removeAttribute("value");
  }

  close() {
    clearInterval(this.#timer);
    byId("progress").hidden = true;
  }
}

/** A figure that cannot be told is left out, with its label. @param {string} id @param {string | null} text */
function show(id, text) {
  byId(id).textContent = text;
  byId(id).parentElement?.toggleAttribute("hidden", text === null);
}
