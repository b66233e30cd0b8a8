/** @import { Layout } from "./sheet-types.js" */

const INCH = 72;

/** Sets up a sheet's pages as in a workbook solved from a file. @param {Excel.Worksheet} target @param {Layout} layout */
export function setUpPages(target, { printing, pageNumber }) {
  const { pagesAcross, pagesDown, titleColumns, columns, header, footer } = printing;
  /** @param {number} count */
  const firstColumns = (count) => target.getRangeByIndexes(0, 0, 1, count).getEntireColumn();
  const page = target.pageLayout;
  page.orientation = "Landscape";
  page.setPrintTitleRows("$1:$1");
  if (titleColumns > 0) page.setPrintTitleColumns(firstColumns(titleColumns));
  if (columns > 0) page.setPrintArea(firstColumns(columns));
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
