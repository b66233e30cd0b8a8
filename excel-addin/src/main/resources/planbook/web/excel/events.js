import { inExcel } from "./batch.js";

/** Holding an arrow key selects many rows, of which only the last is read. */
const SETTLE_MILLIS = 150;
const HEADER_ROWS = 12;
const COLUMNS = 26;

/** Tells of each change to any sheet's cells, and reads nothing. @param {() => void} edited */
export function onEdit(edited) {
  return inExcel(async (context) => {
    // A pane that was closed while it wrote may have left them off.
    context.runtime.enableEvents = true;
    context.workbook.worksheets.onChanged.add(async () => edited());
    context.workbook.worksheets.onDeleted.add(async () => edited());
  });
}

/** @param {(row: unknown[], above: unknown[][]) => void} selected gets the active cell's row, and the sheet's first rows */
export function onRowSelected(selected) {
  let timer = 0;
  const read = () =>
    inExcel(async (context) => {
      const cell = context.workbook.getActiveCell().load("rowIndex");
      await context.sync();
      const sheet = context.workbook.worksheets.getActiveWorksheet();
      const row = sheet.getRangeByIndexes(cell.rowIndex, 0, 1, COLUMNS).load("values");
      const top = sheet.getRangeByIndexes(0, 0, HEADER_ROWS, COLUMNS).load("values");
      await context.sync();
      selected(row.values[0] ?? [], top.values.slice(0, cell.rowIndex));
    });
  return inExcel(async (context) => {
    context.workbook.worksheets.onSelectionChanged.add(async () => {
      clearTimeout(timer);
      // There is no active cell while a chart is selected.
      timer = setTimeout(() => read().catch(() => {}), SETTLE_MILLIS);
    });
  });
}

/**
 * Keeps what the pane itself does from counting as the user's edit or selection.
 * @template T @param {() => Promise<T>} write
 */
export async function withoutEvents(write) {
  /** @param {boolean} enabled */
  const enable = (enabled) =>
    inExcel(async (context) => {
      context.runtime.enableEvents = enabled;
    });
  await enable(false);
  try {
    return await write();
  } finally {
    await enable(true);
  }
}
