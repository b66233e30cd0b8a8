/** @import { Cell } from "../types.js" */
/** @import { OutputSheet, Report } from "./sheet-types.js" */
import { Failure } from "../daemon.js";
import { MARK } from "./batch.js";
import { addCharts, removeCharts } from "./charts.js";
import { addRules, dress } from "./dress.js";
import { prepareEdits } from "./edit.js";
import { markOutdated } from "./outdated.js";
import { setUpPages } from "./printing.js";
import { TabOrder } from "./tabs.js";
import { asTyped, isFormatted, plain } from "./typing.js";

const BYTES_PER_SYNC = 1_000_000;
const ROWS_READ_BACK = 20;
const INCOMPLETE = "INCOMPLETE: these results are being written, or were cut off. Solve again.";

/**
 * Fills sheets in place, since deleting one would turn references to it into #REF!. Batches are not
 * transactions, so the first sheet says that the results are incomplete until all else is done.
 * @param {Excel.RequestContext} context @param {Report} report
 */
export async function writeSheets(context, { sheets, edits = [], outdated = [], revealed = [] }) {
  const [first] = sheets;
  const sheetOf = (/** @type {OutputSheet} */ sheet) =>
    context.workbook.worksheets.getItem(sheet.name);
  const hidden = await hiddenAmong(context, revealed);
  const changed = [
    ...sheets.map(({ name }) => name),
    ...[...edits, ...outdated].map(({ sheet }) => sheet),
  ];
  await refuseIfProtected(context, [...new Set(changed)], hidden.length > 0);
  const changeInput = await prepareEdits(context, edits);
  for (const sheet of hidden) sheet.visibility = "Visible";
  const order = await TabOrder.read(context, first?.layout.tabOrder ?? []);
  for (const sheet of sheets) {
    await prepare(context, sheet, order.place(sheet.name, sheet.layout), revealed);
    if (sheet === first && sheet.result)
      sheetOf(sheet).getCell(0, sheet.layout.sideColumn).values = [[INCOMPLETE]];
  }
  for (const sheet of sheets) {
    // Before the values, since a link brings its own text and style.
    for (const { cell, location } of sheet.layout.links)
      sheetOf(sheet).getRange(cell).hyperlink = { documentReference: location };
    await fill(context, sheetOf(sheet), sheet);
    await dress(context, sheetOf(sheet), sheet);
    await readBack(context, sheetOf(sheet), sheet);
  }
  // Charts and drop-downs may point at any of the sheets.
  for (const sheet of sheets) {
    addRules(sheetOf(sheet), sheet.layout.rules);
    await addCharts(context, sheetOf(sheet), sheet.layout);
  }
  await changeInput();
  for (const stale of outdated) await markOutdated(context, stale);
  for (const sheet of [...sheets].reverse()) {
    writeBoxes(sheetOf(sheet), sheet);
  }
  await activate(context, first?.name ?? revealed[0]);
  for (const sheet of sheets) setUpPages(sheetOf(sheet), sheet);
  // Excel may refuse a page setup on a computer without a printer. The results are whole even so.
  await context.sync().catch(() => {});
}

/** @param {Excel.RequestContext} context @param {string[]} names */
async function hiddenAmong(context, names) {
  const sheets = names.map((name) =>
    context.workbook.worksheets.getItemOrNullObject(name).load("visibility"),
  );
  await context.sync();
  return sheets.filter((sheet) => !sheet.isNullObject && sheet.visibility !== "Visible");
}

/** @param {Excel.RequestContext} context @param {string | undefined} name */
async function activate(context, name) {
  const sheet = name
    ? context.workbook.worksheets.getItemOrNullObject(name).load("visibility")
    : null;
  await context.sync();
  if (sheet && !sheet.isNullObject && sheet.visibility === "Visible") sheet.activate();
  await context.sync();
}

/** @param {Excel.RequestContext} context @param {string[]} names @param {boolean} unhides */
async function refuseIfProtected(context, names, unhides) {
  const structure = context.workbook.protection.load("protected");
  const targets = names.map((name) => ({
    name,
    sheet: context.workbook.worksheets.getItemOrNullObject(name),
  }));
  await context.sync();
  const locks = targets.map(({ name, sheet }) =>
    sheet.isNullObject
      ? { what: "the workbook", lock: structure }
      : { what: `the sheet ${name}`, lock: sheet.protection.load("protected") },
  );
  if (unhides) locks.push({ what: "the workbook", lock: structure });
  await context.sync();
  const locked = new Set(locks.filter(({ lock }) => lock.protected).map(({ what }) => what));
  if (locked.size > 0)
    throw new Failure(
      "Nothing was written",
      `Unprotect ${[...locked].join(" and ")} under Review, and try again.`,
    );
}

/**
 * Adds a sheet, or empties the one that is there.
 * @param {Excel.RequestContext} context @param {OutputSheet} sheet @param {number} position @param {string[]} revealed
 */
async function prepare(context, { name, result, layout }, position, revealed) {
  let sheet = context.workbook.worksheets.getItemOrNullObject(name);
  await context.sync();
  if (sheet.isNullObject) {
    sheet = context.workbook.worksheets.add(name);
    sheet.position = position;
    if (layout.hidden && !revealed.includes(name)) sheet.visibility = "Hidden";
    if (result) sheet.names.add(MARK, `="${result}"`).visible = false;
  } else {
    await removeCharts(context, sheet);
    sheet.autoFilter.remove();
    const all = sheet.getRange();
    all.unmerge();
    // Not "All", which would take the user's comments too.
    all.clear("Contents");
    all.clear("Hyperlinks");
    all.clear("Formats");
    all.conditionalFormats.clearAll();
  }
}

/** @param {Excel.RequestContext} context @param {Excel.Worksheet} target @param {OutputSheet} sheet */
async function fill(context, target, { rows, layout }) {
  const usual = layout.columns.map((column) => column.format);
  for (let start = 0; start < rows.length; ) {
    const values = [];
    const formats = [];
    for (let bytes = 0; bytes < BYTES_PER_SYNC && start + values.length < rows.length; ) {
      /** @type {Cell[]} */
      const row = rows[start + values.length] ?? [];
      const typed = row.map(asTyped);
      const shown = row.map((cell, column) => (isFormatted(cell) ? cell.format : usual[column]));
      bytes += JSON.stringify([typed, shown]).length;
      values.push(typed);
      formats.push(shown);
    }
    const range = target.getRangeByIndexes(start, 0, values.length, usual.length);
    // Values first: a cell that is already formatted as text may keep the apostrophe.
    range.values = values;
    range.numberFormat = formats;
    await context.sync();
    start += values.length;
  }
}

/**
 * Reads the first rows back, and some of those whose texts Excel is likeliest to take for something else.
 * @param {Excel.RequestContext} context @param {Excel.Worksheet} target @param {OutputSheet} sheet
 */
async function readBack(context, target, { name, rows }) {
  const indexes = [...rows.keys()];
  const risky = indexes.filter((index) =>
    rows[index]?.some((cell) => typeof cell === "string" && /^([=+'@-]|[\d.,/ ]+$)/.test(cell)),
  );
  const sample = [
    ...new Set([...indexes.slice(0, 3), ...risky.slice(0, ROWS_READ_BACK), rows.length - 1]),
  ].map((index) => {
    const wanted = (rows[index] ?? []).map(plain);
    return {
      index,
      wanted,
      range: target.getRangeByIndexes(index, 0, 1, wanted.length).load("values"),
    };
  });
  await context.sync();
  for (const { index, wanted, range } of sample) {
    wanted.forEach((value, column) => {
      const stored = range.values[0]?.[column];
      // Excel keeps 15 digits.
      const near =
        typeof value === "number" &&
        typeof stored === "number" &&
        Math.abs(stored - value) <= 1e-12 * Math.abs(value);
      if (stored !== value && !near) {
        throw new Failure(
          "Excel changed a value",
          `Row ${index + 1} of ${name} should hold ${value}, but holds ${stored}. The results are incomplete. Use the browser page, and run the self-test below.`,
        );
      }
    });
  }
}

/** @param {Excel.Worksheet} target @param {OutputSheet} sheet */
function writeBoxes(target, { result, layout }) {
  if (result && layout.boxes.length === 0) target.getCell(0, layout.sideColumn).values = [[""]];
  // The title comes last, since it takes the place of the notice that the results are incomplete.
  for (const { area, value, formula } of [...layout.boxes].reverse()) {
    const cell = target.getRange(area.replace(/:.*/, ""));
    if (formula) cell.formulas = [[`=${formula}`]];
    else cell.values = [[asTyped(value)]];
    if (isFormatted(value)) cell.numberFormat = [[value.format]];
  }
}
