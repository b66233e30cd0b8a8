/** @import { Layout } from "./sheet-types.js" */
import { MARK } from "./batch.js";

const GUIDE = 0;
const INPUT = 2;

/** @typedef {{ name: string, role: number | null }} Placed */

/** Chooses where new sheets go, by the rules of TabOrder.java. A role is a place in the order of colours. */
export class TabOrder {
  /** @type {Placed[]} */
  #sheets = [];
  /** For each role, the report's latest sheet that has it. @type {Map<number, Placed>} */
  #latest = new Map();

  /** @param {Excel.RequestContext} context @param {string[]} colours */
  static async read(context, colours) {
    const all = context.workbook.worksheets.load("items/name");
    await context.sync();
    const found = all.items.map((sheet) => ({
      sheet: sheet.load("tabColor, visibility"),
      mark: sheet.names.getItemOrNullObject(MARK),
    }));
    await context.sync();
    const order = new TabOrder();
    order.#sheets = found.map(({ sheet: { name, tabColor, visibility }, mark }) => {
      if (visibility !== "Visible") return { name, role: null };
      const role = colours.indexOf(tabColor.toUpperCase());
      if (role >= 0) return { name, role };
      return { name, role: mark.isNullObject ? (name === "Guide" ? GUIDE : INPUT) : null };
    });
    return order;
  }

  /** Takes note of one of the report's sheets, and returns its position. @param {string} name @param {Layout} layout */
  place(name, { tab, tabOrder }) {
    const role = tabOrder.indexOf(tab);
    let sheet = this.#sheets.find((known) => known.name.toLowerCase() === name.toLowerCase());
    if (!sheet) {
      sheet = { name, role };
      this.#sheets.splice(this.#positionFor(role), 0, sheet);
    }
    sheet.role = role;
    this.#latest.set(role, sheet);
    return this.#sheets.indexOf(sheet);
  }

  /** After the report's last sheet of this role, or else before the first sheet of a later role. @param {number} role */
  #positionFor(role) {
    const latest = this.#latest.get(role);
    if (latest) return this.#sheets.indexOf(latest) + 1;
    const later = this.#sheets.findIndex((sheet) => (sheet.role ?? role) > role);
    return later < 0 ? this.#sheets.length : later;
  }
}
