// Adds events, the active cell and new workbooks to the fake Excel.
/** @import { FakeBook } from "./fake-book.js" */
import { keyOf } from "./fake-book.js";
import { install as installExcel } from "./fake-excel.js";

/** @typedef {"onChanged" | "onDeleted" | "onSelectionChanged"} EventName */

/**
 * An object of the fake with more members, which must be ones that its real type has.
 * @template {object} T @param {T} base @param {{ [K in keyof T]?: unknown }} members @returns {T}
 */
function extended(base, members) {
  return Object.create(base, Object.getOwnPropertyDescriptors(members));
}

/** Installs the fake Excel. Tests move its selection with `select`, and find new workbooks in `opened`. */
export function install() {
  const host = installExcel();
  const { book } = /** @type {{ book: FakeBook }} */ (/** @type {unknown} */ (window));
  /** @type {Record<EventName, (() => unknown)[]>} */
  const handlers = { onChanged: [], onDeleted: [], onSelectionChanged: [] };
  /** @type {Set<EventName>} */
  const due = new Set();
  let enabled = true;

  /** As in Excel, an event comes later, and also for what the pane itself did. @param {EventName} name */
  const fire = (name) => {
    if (!enabled || due.has(name)) return;
    due.add(name);
    setTimeout(() => {
      due.delete(name);
      for (const handler of handlers[name]) handler();
    });
  };
  const enter = book.enter.bind(book);
  book.enter = (sheet, key, typed) => {
    enter(sheet, key, typed);
    fire("onChanged");
  };

  /** @param {Excel.RequestContext} context */
  const withEvents = (context) => {
    /** What takes effect at the next sync. @type {(() => void)[]} */
    const queued = [];
    /** @param {EventName} name */
    const event = (name) => ({
      add: (/** @type {() => unknown} */ handler) =>
        queued.push(() => handlers[name].push(handler)),
    });
    const sheets = () => context.workbook.worksheets;
    const active = () => sheets().getItem(book.selection.replace(/![^!]*$/, ""));
    const workbook = extended(context.workbook, {
      getActiveCell() {
        const [row = 0, column = 0] = keyOf(book.selection.replace(/.*!/, ""))
          .split(",")
          .map(Number);
        return active().getCell(row, column);
      },
      get worksheets() {
        return extended(sheets(), {
          getActiveWorksheet: active,
          onChanged: event("onChanged"),
          onDeleted: event("onDeleted"),
          onSelectionChanged: event("onSelectionChanged"),
        });
      },
    });
    /** @type {Pick<Excel.Runtime, "enableEvents">} */
    const runtime = {
      set enableEvents(/** @type {boolean} */ value) {
        queued.push(() => {
          enabled = value;
        });
      },
    };
    const sync = async () => {
      await context.sync();
      for (const action of queued.splice(0)) action();
    };
    return extended(context, { workbook, runtime, sync });
  };

  const run = Excel.run;
  /** @type {string[]} */
  const opened = [];
  Object.assign(Excel, {
    /** @param {Excel.RunOptions} options @param {(context: Excel.RequestContext) => Promise<unknown>} work */
    run: (options, work) =>
      run(options, async (plain) => {
        const context = withEvents(plain);
        const result = await work(context);
        await context.sync();
        return result;
      }),
    /** @type {typeof Excel.createWorkbook} */
    createWorkbook: async (base64 = "") => {
      opened.push(base64);
    },
  });
  /** @param {string} address such as Plan!B2 */
  const select = (address) => {
    book.selection = address;
    fire("onSelectionChanged");
  };
  Object.assign(window, { opened, select });
  return host;
}
