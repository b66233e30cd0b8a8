/** @import { Edit } from "./sheet-types.js" */
import { Failure } from "../daemon.js";
import { asTyped, isFormatted, plain } from "./typing.js";

const ROWS_PER_STRETCH = 10_000;
const CELLS_NAMED = 5;

/** @typedef {{ sheet: string, column: number, row: number, edits: Edit[] }} Stretch */

/**
 * Looks at the cells that a task changes on input sheets, and refuses to replace a formula.
 * @param {Excel.RequestContext} context @param {Edit[]} edits
 * @returns {Promise<() => Promise<void>>} makes the changes
 */
export async function prepareEdits(context, edits) {
  /** @type {string[]} */
  const formulas = [];
  /** @type {(() => void)[]} */
  const writes = [];
  for (const { sheet, column, row, edits: inStretch } of stretches(edits)) {
    const count = (inStretch[inStretch.length - 1]?.row ?? row) - row + 1;
    const range = context.workbook.worksheets
      .getItem(sheet)
      .getRangeByIndexes(row, column, count, 1)
      .load("formulas, values, numberFormat");
    await context.sync();
    // Null leaves a cell as it is.
    const values = Array.from({ length: count }, () => /** @type {unknown[]} */ ([null]));
    const formats = Array.from({ length: count }, () => /** @type {unknown[]} */ ([null]));
    for (const { row: at, value } of inStretch) {
      const index = at - row;
      if (range.formulas[index]?.[0] !== range.values[index]?.[0])
        formulas.push(`${sheet}!${letters(column)}${at + 1}`);
      // A cell that is formatted as text takes text as it is, and would keep an apostrophe.
      values[index] = [range.numberFormat[index]?.[0] === "@" ? plain(value) : asTyped(value)];
      if (isFormatted(value)) formats[index] = [value.format];
    }
    writes.push(() => {
      range.numberFormat = formats;
      range.values = values;
    });
  }
  if (formulas.length > 0) {
    throw new Failure(
      "Nothing was written",
      `This task would replace the formulas in ${formulas.slice(0, CELLS_NAMED).join(", ")}${formulas.length > CELLS_NAMED ? " and more" : ""}. Turn them into values with Paste Special, or make the change yourself.`,
    );
  }
  return async () => {
    // In as few batches as their size allows, since half a change is worse than none.
    const perSync = edits.length <= 4 * ROWS_PER_STRETCH ? writes.length : 1;
    for (const [index, write] of writes.entries()) {
      write();
      if ((index + 1) % perSync === 0) await context.sync();
    }
  };
}

/** The edits by stretches of one column. They come from the top of each sheet. @param {Edit[]} edits */
function stretches(edits) {
  /** @type {Map<string, Stretch>} */
  const found = new Map();
  for (const edit of edits) {
    const { sheet, column, row } = edit;
    const key = [sheet, column, Math.floor(row / ROWS_PER_STRETCH)].join(":");
    if (!found.has(key)) found.set(key, { sheet, column, row, edits: [] });
    found.get(key)?.edits.push(edit);
  }
  return found.values();
}

/** @param {number} column @returns {string} */
function letters(column) {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : letters(Math.floor(column / 26) - 1) + last;
}
