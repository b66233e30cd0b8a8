// A strict stand-in for Excel's JavaScript API. Each object may have only the members that its real
// type has; any that the fake lacks throws when used.
/** @import { AnyMembers, Members, Property } from "./fake-proxy.js" */
import { Area, FakeBook, keyOf } from "./fake-book.js";
import { Batch, officeError, stored } from "./fake-proxy.js";

/** @param {unknown} proxy */
const targetOf = (proxy) => /** @type {{ fakeTarget(): any }} */ (proxy).fakeTarget();

/** @param {FakeBook} book */
function newContext(book) {
  const batch = new Batch((bytes) => {
    book.largestRequest = Math.max(book.largestRequest, bytes);
  });

  /** A child whose settings are kept on the parent's target. @param {() => any} parent @param {AnyMembers} members @returns {Property} */
  const part = (parent, members) => ({ child: () => batch.proxy(parent, () => members) });
  const scratch = () => ({});

  /** @param {() => Area | null} locate @returns {Excel.Range} */
  const range = (locate) =>
    batch.proxy(locate, (act, area) => {
      /** @type {Property["write"]} */
      const enter = (/** @type {Area} */ at, grid) =>
        at.assign(grid, (key, value) => book.enter(at.sheet, key, value));
      /** @type {Members<Excel.Range>} */
      const members = {
        ...stored("rowIndex", "columnIndex", "rowCount", "columnCount"),
        values: {
          read: (/** @type {Area} */ at) => at.map((key) => at.sheet.value(key)),
          write: enter,
        },
        formulas: {
          read: (/** @type {Area} */ at) => at.map((key) => at.sheet.cells.get(key)?.value ?? ""),
          write: enter,
        },
        valueTypes: {
          read: (/** @type {Area} */ at) => at.map((key) => typeName(at.sheet.value(key))),
        },
        numberFormat: {
          read: (/** @type {Area} */ at) => at.map((key) => at.sheet.format(key)),
          write: setFormats,
        },
        format: part(
          scratch,
          /** @satisfies {Members<Excel.RangeFormat>} */ ({
            ...stored(
              "columnWidth",
              "rowHeight",
              "wrapText",
              "indentLevel",
              "horizontalAlignment",
              "verticalAlignment",
            ),
            fill: part(scratch, /** @satisfies {Members<Excel.RangeFill>} */ (stored("color"))),
            font: part(
              scratch,
              /** @satisfies {Members<Excel.RangeFont>} */ (stored("color", "bold", "size")),
            ),
          }),
        ),
        dataValidation: part(
          () => addTo(area().sheet.validations, { at: String(area()) }),
          /** @satisfies {Members<Excel.DataValidation>} */ (
            stored("rule", "prompt", "errorAlert")
          ),
        ),
        merge: () => act(() => {}),
        unmerge: () => act(() => {}),
        clear: (what = "All") => act((/** @type {Area} */ at) => clear(at, what)),
        select: () =>
          act((at) => {
            book.selection = String(at);
          }),
      };
      return members;
    });

  /** @param {() => any} locate @returns {Excel.ChartSeries} */
  const series = (locate) =>
    batch.proxy(
      locate,
      (act) =>
        /** @satisfies {Members<Excel.ChartSeries>} */ ({
          ...stored(
            "name",
            "chartType",
            "hasDataLabels",
            "markerStyle",
            "markerSize",
            "markerBackgroundColor",
            "markerForegroundColor",
          ),
          setValues: (cells) =>
            act((target) => Object.assign(target, { values: String(targetOf(cells)) })),
          setXAxisValues: (cells) =>
            act((target) => Object.assign(target, { categories: String(targetOf(cells)) })),
          format: part(
            scratch,
            /** @satisfies {Members<Excel.ChartSeriesFormat>} */ ({
              line: part(
                scratch,
                /** @satisfies {Members<Excel.ChartLineFormat>} */ (stored("color", "lineStyle")),
              ),
              fill: part(
                scratch,
                /** @satisfies {Members<Excel.ChartFill>} */ ({ setSolidColor: () => {} }),
              ),
            }),
          ),
        }),
    );

  const title = part(scratch, /** @satisfies {Members<Excel.ChartTitle>} */ (stored("text")));
  const axis = part(
    scratch,
    /** @satisfies {Members<Excel.ChartAxis>} */ ({
      ...stored("visible", "reversePlotOrder", "scaleType", "tickLabelPosition"),
      title,
    }),
  );

  /** @param {() => any} locate @param {() => unknown[]} siblings @returns {Excel.Chart} */
  const chart = (locate, siblings) =>
    batch.proxy(
      locate,
      (act, self) =>
        /** @satisfies {Members<Excel.Chart>} */ ({
          ...stored("name", "width", "height", "plotVisibleOnly"),
          title: part(self, stored("text")),
          legend: part(
            scratch,
            /** @satisfies {Members<Excel.ChartLegend>} */ (stored("position", "visible")),
          ),
          axes: part(
            scratch,
            /** @satisfies {Members<Excel.ChartAxes>} */ ({ categoryAxis: axis, valueAxis: axis }),
          ),
          series: part(
            self,
            /** @satisfies {Members<Excel.ChartSeriesCollection>} */ ({
              getItemAt: (index) => series(() => self().series[index]),
              add: (name) => series(() => addTo(self().series, { name })),
            }),
          ),
          setPosition: (cell) =>
            act((target) => Object.assign(target, { at: String(targetOf(cell)) })),
          delete: () => act((target) => siblings().splice(siblings().indexOf(target), 1)),
        }),
    );

  /** @param {() => any} locate @returns {Excel.NamedItem} */
  const name = (locate) =>
    batch.proxy(
      locate,
      () => /** @satisfies {Members<Excel.NamedItem>} */ (stored("formula", "visible")),
    );

  /** @param {() => any} locate @returns {Excel.Worksheet} */
  const worksheet = (locate) =>
    batch.proxy(
      locate,
      (act, sheet) =>
        /** @satisfies {Members<Excel.Worksheet>} */ ({
          ...stored("name", "tabColor", "visibility"),
          getCell: (row, column) => range(() => new Area(sheet(), row, column, 1, 1)),
          getRangeByIndexes: (row, column, rows, columns) =>
            range(() => new Area(sheet(), row, column, rows, columns)),
          getRange: (address) =>
            range(() => {
              const [row = 0, column = 0] = keyOf(address ?? "A1")
                .split(",")
                .map(Number);
              return address
                ? new Area(sheet(), row, column, 1, 1)
                : new Area(sheet(), 0, 0, 1_048_576, 16_384);
            }),
          getUsedRangeOrNullObject: () => range(() => sheet().usedArea()),
          activate: () =>
            act((target) => {
              if (target.visibility !== "Visible")
                throw officeError("InvalidOperation", "the sheet is hidden");
              book.selection = `${target.name}!A1`;
            }),
          delete: () =>
            act((target) => {
              target.deleted = true;
              book.sheets = book.sheets.filter((other) => other !== target);
            }),
          names: part(
            sheet,
            /** @satisfies {Members<Excel.NamedItemCollection>} */ ({
              add: (label, formula) => name(() => addTo(sheet().names, { label, formula })),
              getItemOrNullObject: (label) =>
                name(
                  () =>
                    sheet().names.find(
                      (/** @type {{ label: string }} */ item) => item.label === label,
                    ) ?? null,
                ),
            }),
          ),
          charts: part(
            sheet,
            /** @satisfies {Members<Excel.ChartCollection>} */ ({
              items: {
                read: ({ charts }) =>
                  charts.map((/** @type {unknown} */ item) =>
                    batch.loadedItem(() =>
                      chart(
                        () => item,
                        () => charts,
                      ),
                    ),
                  ),
              },
              add: (type, cells) =>
                chart(
                  () =>
                    addTo(sheet().charts, {
                      name: "Chart",
                      type,
                      series: [{ values: String(targetOf(cells)) }],
                    }),
                  () => sheet().charts,
                ),
            }),
          ),
          tables: part(
            sheet,
            /** @satisfies {Members<Excel.TableCollection>} */ ({
              getCount: () => batch.result(() => sheet().tables),
            }),
          ),
          pivotTables: part(
            sheet,
            /** @satisfies {Members<Excel.PivotTableCollection>} */ ({
              getCount: () => batch.result(() => 0),
            }),
          ),
          protection: part(
            sheet,
            /** @satisfies {Members<Excel.WorksheetProtection>} */ (stored("protected")),
          ),
          freezePanes: part(
            sheet,
            /** @satisfies {Members<Excel.WorksheetFreezePanes>} */ ({ freezeRows: () => {} }),
          ),
          autoFilter: part(
            sheet,
            /** @satisfies {Members<Excel.AutoFilter>} */ ({
              apply: () => act((target) => Object.assign(target, { filtered: true })),
              remove: () => act((target) => Object.assign(target, { filtered: false })),
            }),
          ),
        }),
    );

  /** @type {Excel.Workbook} */
  const workbook = batch.proxy(
    () => book,
    () =>
      /** @satisfies {Members<Excel.Workbook>} */ ({
        ...stored("name"),
        protection: part(
          () => book,
          /** @satisfies {Members<Excel.WorkbookProtection>} */ (stored("protected")),
        ),
        worksheets: part(
          () => book,
          /** @satisfies {Members<Excel.WorksheetCollection>} */ ({
            items: {
              read: () =>
                book.sheets.map((sheet) => batch.loadedItem(() => worksheet(() => sheet))),
            },
            add: (label) => worksheet(() => book.add(label ?? "Sheet")),
            getItem: (label) => worksheet(() => book.get(label)),
            getItemOrNullObject: (label) => worksheet(() => book.find(label)),
          }),
        ),
        functions: part(
          scratch,
          /** @satisfies {Members<Excel.Functions>} */ ({
            date: (year, month, day) =>
              batch.proxy(
                () => ({
                  value:
                    Date.UTC(Number(year), Number(month) - 1, Number(day)) / 86_400_000 +
                    (book.date1904 ? 24_107 : 25_569),
                }),
                () => stored("value"),
              ),
          }),
        ),
      }),
  );
  return { workbook, sync: () => batch.sync() };
}

/** @template T @param {T[]} list @param {T} item */
function addTo(list, item) {
  list.push(item);
  return item;
}

/** @param {string | number | boolean} value */
function typeName(value) {
  if (typeof value !== "string") return typeof value === "number" ? "Double" : "Boolean";
  if (value === "") return "Empty";
  return /^#(N\/A|REF!|NAME\?|DIV\/0!)$/.test(value) ? "Error" : "String";
}

/** @param {Area} area @param {string | string[][]} formats a single one fills the range */
function setFormats({ sheet, ...at }, formats) {
  if (typeof formats === "string") {
    sheet.columnFormats.set(at.columnIndex, formats);
    return;
  }
  new Area(sheet, at.rowIndex, at.columnIndex, at.rowCount, at.columnCount).assign(
    formats,
    (key, format) => {
      if (typeof format !== "string") throw officeError("InvalidArgument", "a format is a text");
      sheet.cells.set(key, { value: "", ...sheet.cells.get(key), format });
    },
  );
}

/** @param {Area} area @param {string} what */
function clear({ sheet, rowCount }, what) {
  if (rowCount < 1_048_576) throw new Error("The fake clears whole sheets only");
  for (const [key, cell] of sheet.cells) {
    if (what === "Formats") cell.format = "General";
    else sheet.cells.set(key, { value: "", format: cell.format });
  }
}

/** Puts Office, Excel and the workbook on the window, as office.js would, and returns the host. */
export function install() {
  const book = new FakeBook();
  /** @param {Excel.RunOptions} options @param {(context: unknown) => Promise<unknown>} work */
  const run = async (options, work) => {
    if (!options.delayForCellEdit) throw officeError("InvalidOperationInCellEditMode");
    const context = newContext(book);
    const result = await work(context);
    await context.sync();
    return result;
  };
  Object.assign(window, { book, Excel: { run } });
  Object.assign(Office, {
    context: {
      requirements: {
        isSetSupported: (/** @type {string} */ _, /** @type {string} */ version) =>
          Number(version.split(".")[1]) <= 9,
      },
    },
  });
  Object.assign(history, { pushState: null, replaceState: null });
  return { host: "Excel" };
}
