/** @import { OutputSheet, Rule } from "./sheet-types.js" */
import { applyStyles } from "./styles.js";

const LAST_ROW = 1_048_576;

/** Layouts give widths in characters of 7 pixels, and Excel wants points. @param {number} characters */
export function points(characters) {
  return characters * 5.25;
}

/**
 * Gives a filled sheet the look that it has when Planbook writes the file.
 * @param {Excel.RequestContext} context @param {Excel.Worksheet} target @param {OutputSheet} sheet
 */
export async function dress(context, target, { result, rows, layout }) {
  const table = target.getRangeByIndexes(0, 0, rows.length, layout.columns.length);
  [...layout.columns.map(({ width }) => width), ...layout.sideWidths].forEach((width, index) => {
    target.getCell(0, index).format.columnWidth = points(width);
  });
  layout.columns.forEach(({ format }, index) => {
    if (!result && format !== "General") {
      // For what the user types later. Excel spreads a single value over the whole range.
      target.getRangeByIndexes(rows.length, index, LAST_ROW - rows.length, 1).numberFormat =
        /** @type {never} */ (format);
    }
  });
  table.format.verticalAlignment = "Top";
  for (const { area } of layout.boxes) {
    const box = target.getRange(area);
    if (area.includes(":")) box.merge();
    box.format.verticalAlignment = "Top";
  }
  await applyStyles(context, target, layout.styles);
  // On all rows, since a solve of the file leaves fixed heights.
  if (layout.wraps) target.getRange().format.autofitRows();
  target.getCell(0, 0).format.rowHeight = layout.headerHeight;
  if (layout.frozenColumns === 0) target.freezePanes.freezeRows(1);
  else target.freezePanes.freezeAt(target.getRangeByIndexes(0, 0, 1, layout.frozenColumns));
  target.tabColor = layout.tab;
  target.showGridlines = layout.gridlines;
  if (result) target.autoFilter.apply(table);
  if (layout.editMark) {
    const { area, formula, fill, ink } = layout.editMark;
    const { custom } = target.getRange(area).conditionalFormats.add("Custom");
    custom.rule.formula = `=${formula}`;
    custom.format.fill.color = `#${fill}`;
    custom.format.font.color = `#${ink}`;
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
