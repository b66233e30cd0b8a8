/** @import { Cell } from "../types.js" */
/** @import { OutputSheet } from "./sheet-types.js" */
import { inExcel } from "./batch.js";
import { listSheets, readRows } from "./read.js";
import { plain } from "./typing.js";
import { writeSheets } from "./write.js";

const TEXTS = ["=1+1", "00123", "-5", "+31 20", "<b>x</b>", "'quoted'", "1/2", "TRUE", "03.2027"];

/**
 * Tries in this Excel what the pane relies on, through the pane's own reader and writer.
 * @returns {Promise<string[]>} a line for each test
 */
export function selfTest() {
  return inExcel(async (context) => {
    const name = `Planbook test ${Date.now() % 1e9}`;
    const sheets = context.workbook.worksheets;
    /** @type {string[]} */
    const lines = [];
    /** @param {string} what @param {() => Promise<boolean>} test */
    const check = async (what, test) => {
      const verdict = await test().then(
        (passed) => (passed ? "Passed" : "FAILED"),
        (error) => `FAILED (${error.message})`,
      );
      lines.push(`${verdict}: ${what}`);
    };
    /** @param {string} sheet @param {Cell[][]} rows */
    const holds = async (sheet, rows) =>
      JSON.stringify((await readRows(context, sheet)).map((row) => row.slice(0, 2).map(plain))) ===
      JSON.stringify(rows);
    const long = result(
      name,
      TEXTS.map((text, index) => [text, index]),
    );
    const short = result(name, [["a", 42]]);
    try {
      await check("ExcelApi 1.9 is there", async () =>
        Office.context.requirements.isSetSupported("ExcelApi", "1.9"),
      );
      await check("texts stay text", async () => {
        await writeSheets(context, { sheets: [long] });
        return holds(name, long.rows);
      });
      await check("result sheets are marked", async () =>
        (await listSheets(context)).sheets.some((sheet) => sheet.result === name),
      );
      await check("refilling leaves no old rows", async () => {
        sheets.add(`${name}b`).getRange("A1").formulas = [[`='${name}'!B2`]];
        await writeSheets(context, { sheets: [short] });
        return holds(name, short.rows);
      });
      await check("formulas follow the results", () => holds(`${name}b`, [[42]]));
      await check("charts are replaced", async () => {
        const charts = sheets.getItem(name).charts.load("items/name");
        await context.sync();
        return charts.items.length === 1;
      });
    } finally {
      const made = [name, `${name}b`].map((sheet) => sheets.getItemOrNullObject(sheet));
      await context.sync();
      for (const sheet of made) {
        if (!sheet.isNullObject) sheet.delete();
      }
      await context.sync();
    }
    return lines;
  });
}

/** @param {string} name @param {Cell[][]} rows @returns {OutputSheet} */
function result(name, rows) {
  const column = { width: 12, format: "General" };
  /** @param {number} index */
  const cells = (index) => ({ sheet: name, column: index, row: 1, rowCount: rows.length });
  const marks = /** @type {const} */ (["column", "dashed-line"]);
  const series = marks.map((mark) => ({ name: mark, mark, colour: "#2F6690", values: cells(1) }));
  const shade = { fill: "FFE9B3", ink: "6B4700", size: 0, traits: [] };
  return {
    name,
    result: name,
    rows: [["Text", "Number"], ...rows],
    layout: {
      headerHeight: 32,
      sideColumn: 3,
      sideWidths: [3, 60],
      tab: "#7B5EA7",
      tabOrder: ["#7B5EA7"],
      hidden: false,
      gridlines: true,
      wraps: true,
      frozenColumns: 1,
      columns: [column, { ...column, format: "0.00" }],
      styles: [{ ...shade, traits: ["bold", "ruled"], areas: ["A1:B1", "B2"] }],
      boxes: [{ area: "D1", value: "Self-test", formula: "" }],
      links: [{ cell: "A2", location: `'${name}'!B1` }],
      editMark: { ...shade, area: "A2:B9", formula: "$B2>5" },
      printing: {
        pagesAcross: 1,
        pagesDown: 0,
        titleColumns: 1,
        columns: 2,
        header: "",
        footer: "",
      },
      pageNumber: "&P",
      charts: [
        {
          title: "Test",
          valueTitle: "Number",
          categories: cells(0),
          series,
          row: 2,
          column: 3,
          rowCount: 12,
          width: 60,
        },
      ],
      rules: [],
    },
  };
}
