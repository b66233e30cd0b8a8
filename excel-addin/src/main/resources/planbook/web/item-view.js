/** @import { Item, Overview } from "./types.js" */
import { drawCharts } from "./charts.js";
import { byId } from "./dom.js";
import { listing } from "./listing-view.js";

/** @param {unknown} value */
const folded = (value) => String(value).trim().replace(/\s+/g, " ").toLowerCase();

/** The card with one item's charts and reasons, such as a product's. */
export class ItemView {
  #choice = /** @type {HTMLSelectElement} */ (byId("item-choice"));
  /** By folded name. @type {Map<string, Item>} */
  #items = new Map();
  /** @type {string[]} */
  #headers = [];

  /** @param {boolean} followsSelection */
  constructor(followsSelection) {
    byId("item-hint").hidden = !followsSelection;
    this.#choice.onchange = () => this.#draw();
  }

  /** Keeps the chosen item, or else starts with the first that is listed. @param {Overview | null} overview */
  update(overview) {
    const { items = [], itemHeaders = [], listings = [] } = overview ?? {};
    const listed = listings.flatMap(({ entries }) => entries.map(({ item }) => item));
    this.#items = new Map(items.map((item) => [folded(item.name), item]));
    this.#headers = itemHeaders.map(folded);
    const chosen = [this.#choice.value, ...listed].map((name) => this.#find(name)).find(Boolean);
    this.#choice.replaceChildren(
      ...items.map(
        ({ name, description }) => new Option(description ? `${name}: ${description}` : name, name),
      ),
    );
    if (chosen) this.#choice.value = chosen.name;
    byId("item-label").textContent = itemHeaders[0] ?? "";
    byId("item").hidden = items.length === 0;
    this.#draw();
  }

  /** For a link to an item. @param {string} name */
  show(name) {
    if (this.#bringUp(this.#find(name))) this.#choice.focus({ preventScroll: true });
  }

  /**
   * Shows the item that a sheet's row is about, if any.
   * @param {unknown[]} row @param {unknown[][]} above the sheet's first rows, among which its header may be
   */
  showRow(row, above) {
    const column = above
      .map((cells) => cells.findIndex((cell) => this.#headers.includes(folded(cell))))
      .find((index) => index >= 0);
    // Without a header to go by, a quantity could be taken for an item's number.
    const cells =
      column === undefined ? row.filter((cell) => typeof cell === "string") : [row[column]];
    this.#bringUp(cells.map((cell) => this.#find(cell)).find(Boolean));
  }

  /** A number has lost any leading zeros. @param {unknown} cell */
  #find(cell) {
    const exact = this.#items.get(folded(cell));
    if (exact || typeof cell !== "number") return exact;
    return [...this.#items.values()].find(({ name }) => name.replace(/^0+/, "") === String(cell));
  }

  /** @param {Item | undefined} item */
  #bringUp(item) {
    if (!item) return false;
    if (this.#choice.value !== item.name) {
      this.#choice.value = item.name;
      this.#draw();
    }
    if (document.body.getAttribute("aria-busy") !== "true")
      byId("item").scrollIntoView({ block: "start" });
    return true;
  }

  #draw() {
    const { charts = [], listings = [] } = this.#find(this.#choice.value) ?? {};
    drawCharts(byId("item-charts"), charts);
    byId("item-listings").replaceChildren(...listings.map((one) => listing(one, null)));
  }
}
