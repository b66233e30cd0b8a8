/** @import { OutputSheet } from "./sheet-types.js" */

const INCH = 72;

/** Sets up a sheet's pages as in a workbook solved from a file. @param {Excel.Worksheet} target @param {OutputSheet} sheet */
export function setUpPages(target, { rows, layout: { printing, pageNumber } }) {
  const { pagesAcross, pagesDown, titleColumns, columns, header, footer } = printing;
  const page = target.pageLayout;
  page.orientation = "Landscape";
  page.setPrintTitleRows("$1:$1");
  if (titleColumns > 0)
    page.setPrintTitleColumns(target.getRangeByIndexes(0, 0, 1, titleColumns).getEntireColumn());
  if (columns > 0) page.setPrintArea(target.getRangeByIndexes(0, 0, rows.length, columns));
  page.zoom = { horizontalFitToPages: pagesAcross, verticalFitToPages: pagesDown };
  page.printOrder = "OverThenDown";
  page.leftMargin = 0.4 * INCH;
  page.rightMargin = 0.4 * INCH;
  page.headersFooters.useSheetScale = false;
  const texts = page.headersFooters.defaultForAllPages;
  texts.leftHeader = header;
  texts.leftFooter = footer;
  texts.rightFooter = pageNumber;
}
