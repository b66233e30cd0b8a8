/** @import { Outdated } from "./sheet-types.js" */
import { applyStyle } from "./styles.js";
import { asTyped } from "./typing.js";

/**
 * Marks a result as out of date, with a notice in place of its title, a grey header and a grey tab.
 * @param {Excel.RequestContext} context @param {Outdated} outdated
 */
export async function markOutdated(context, { sheet, notice, layout }) {
  const target = context.workbook.worksheets.getItemOrNullObject(sheet);
  await context.sync();
  if (target.isNullObject) return;
  const filled = await filledInFirstRow(context, target);
  // The title or an earlier notice stands apart from the header. The user may have inserted columns.
  const apart = filled
    .filter((column) => column > 0 && !filled.includes(column - 1))
    .map((column) => ({ column, font: target.getCell(0, column).format.font.load("size") }));
  await context.sync();
  const column =
    apart.find(({ font }) => font.size === layout.notice.size)?.column ??
    (filled[filled.length - 1] ?? -1) + 2;
  for (const header of filled.filter((at) => at < column)) {
    applyStyle(target.getCell(0, header).format, layout.header);
  }
  const cell = target.getCell(0, column);
  cell.values = [[asTyped(notice)]];
  applyStyle(cell.format, layout.notice);
  target.tabColor = layout.tab;
}

/** @param {Excel.RequestContext} context @param {Excel.Worksheet} target */
async function filledInFirstRow(context, target) {
  const used = target.getUsedRangeOrNullObject(true).load("columnIndex, columnCount");
  await context.sync();
  if (used.isNullObject) return [];
  const row = target.getRangeByIndexes(0, 0, 1, used.columnIndex + used.columnCount).load("values");
  await context.sync();
  return (row.values[0] ?? []).flatMap((value, column) => (value === "" ? [] : [column]));
}
