/** @import { OutputSheet, Rule } from "./sheet-types.js" */

const INK = "#1F3A56";
const LAST_ROW = 1_048_576;

/** Layouts give widths in characters, and Excel wants points. @param {number} characters */
export function points(characters) {
  return characters * 5.25 + 4;
}

/**
 * Gives a filled sheet the look that it has when Planbook writes the file.
 * @param {Excel.Worksheet} target @param {OutputSheet} sheet
 */
export function dress(target, { result, rows, layout }) {
  layout.columns.forEach(({ width, format, numeric, wrapped, optional }, index) => {
    const body = target.getRangeByIndexes(0, index, rows.length, 1).format;
    body.columnWidth = points(width);
    body.verticalAlignment = "Top";
    body.wrapText = wrapped;
    if (!numeric) {
      body.horizontalAlignment = "Left";
      body.indentLevel = 1;
    }
    const header = target.getCell(0, index).format;
    header.fill.color = optional ? "#DCE6F0" : INK;
    header.font.color = optional ? INK : "#FFFFFF";
    header.font.bold = true;
    header.rowHeight = layout.headerHeight;
    if (numeric) header.horizontalAlignment = "Right";
    if (!result && format !== "General") {
      // For what the user types later. Excel spreads a single value over the whole range.
      target.getRangeByIndexes(rows.length, index, LAST_ROW - rows.length, 1).numberFormat =
        /** @type {never} */ (format);
    }
  });
  target.freezePanes.freezeRows(1);
  if (result) {
    target.tabColor = "#3A9278";
    target.autoFilter.apply(target.getRangeByIndexes(0, 0, rows.length, layout.columns.length));
    dressSide(target, layout);
  }
}

/** @param {Excel.Worksheet} target @param {OutputSheet["layout"]} layout */
function dressSide(target, { sideColumn, sideWidth, remarks }) {
  target.getCell(0, sideColumn - 1).format.columnWidth = points(3);
  const title = target.getCell(0, sideColumn).format;
  title.columnWidth = points(sideWidth);
  title.font.bold = true;
  title.font.size = 14;
  title.font.color = INK;
  for (const { firstRow, lastRow } of remarks.slice(1)) {
    const range = target.getRangeByIndexes(firstRow, sideColumn, lastRow - firstRow + 1, 1);
    range.merge();
    range.format.wrapText = true;
    range.format.verticalAlignment = "Top";
  }
}

/** A template's hints, drop-downs and checks. @param {Excel.Worksheet} target @param {Rule[]} rules */
export function addRules(target, rules) {
  for (const rule of rules) {
    const validation = target.getRangeByIndexes(
      rule.row,
      rule.column,
      rule.rowCount,
      1,
    ).dataValidation;
    const check = checkOf(rule);
    if (check) {
      validation.rule = check;
      validation.errorAlert = {
        showAlert: true,
        style: "Warning",
        title: rule.title,
        message: "This is not one of the usual values.",
      };
    }
    if (rule.hint) validation.prompt = { showPrompt: true, title: rule.title, message: rule.hint };
  }
}

/** @param {Rule} rule @returns {Excel.DataValidationRule | null} */
function checkOf({ between, choices, keysOf }) {
  if (between) {
    /** @type {Excel.BasicDataValidation} */
    const range = { operator: "Between", formula1: between.min, formula2: between.max };
    return between.whole ? { wholeNumber: range } : { decimal: range };
  }
  const source = keysOf ? `='${keysOf}'!$A$2:$A$${LAST_ROW}` : choices?.join(",");
  return source ? { list: { inCellDropDown: true, source } } : null;
}
