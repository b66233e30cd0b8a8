// A strict stand-in for Excel's JavaScript API. Each object may have only the members that its real
// type has; any that the fake lacks throws when used.
/** @import { Members, Property } from "./fake-proxy.js" */
import { Area, areaOf, FakeBook } from "./fake-book.js";
import { conditionalFormats, pageLayout, rangeFormat } from "./fake-formats.js";
import { Batch, officeError, stored, targetOf } from "./fake-proxy.js";

const LONGEST_ADDRESS = 8192;

/** @param {FakeBook} book */
function newContext(book) {
  const batch = new Batch((bytes, operations) => {
    book.operations += operations;
    book.largestRequest = Math.max(book.largestRequest, bytes);
  });

  const part = batch.part.bind(batch);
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
          read: (/** @type {Area} */ at) =>
            at.map(
              (key) => at.sheet.cells.get(key)?.formula ?? at.sheet.cells.get(key)?.value ?? "",
            ),
          write: enter,
        },
        valueTypes: {
          read: (/** @type {Area} */ at) => at.map((key) => typeName(at.sheet.value(key))),
        },
        numberFormat: {
          read: (/** @type {Area} */ at) => at.map((key) => at.sheet.format(key)),
          write: setFormats,
        },
        format: rangeFormat(batch, () => [area()]),
        conditionalFormats: conditionalFormats(batch, area),
        hyperlink: {
          write: (/** @type {Area} */ at, { documentReference, textToDisplay }) => {
            at.sheet.links[at.address] = documentReference;
            enter(at, [[textToDisplay ?? `'${documentReference}`]]);
          },
        },
        getEntireColumn: () =>
          range(() => new Area(area().sheet, 0, area().columnIndex, 1_048_576, area().columnCount)),
        dataValidation: part(
          () =>
            area().sheet.validations.find(
              (/** @type {{ at: string }} */ { at }) => at === String(area()),
            ) ?? addTo(area().sheet.validations, { at: String(area()) }),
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
  const withFont = part(
    scratch,
    /** @satisfies {Members<Excel.ChartAreaFormat> & Members<Excel.ChartTitleFormat>} */ ({
      font: part(scratch, /** @satisfies {Members<Excel.ChartFont>} */ (stored("size", "bold"))),
    }),
  );
  const axis = part(
    scratch,
    /** @satisfies {Members<Excel.ChartAxis>} */ ({
      ...stored("visible", "reversePlotOrder", "scaleType", "categoryType", "tickLabelPosition"),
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
          title: part(
            self,
            /** @satisfies {Members<Excel.ChartTitle>} */ ({ ...stored("text"), format: withFont }),
          ),
          format: withFont,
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
          ...stored("name", "showGridlines"),
          tabColor: {
            ...stored("tabColor").tabColor,
            read: (target) => (target.visibility === "Visible" ? target.tabColor : null),
          },
          visibility: {
            ...stored("visibility").visibility,
            write: (target, visibility) => {
              if (book.protected && visibility !== target.visibility)
                throw officeError("AccessDenied", "the workbook");
              target.visibility = visibility;
            },
          },
          position: {
            write: (target, position) => {
              if (!(position >= 0 && position < book.sheets.length))
                throw officeError("InvalidArgument", "no such position");
              book.sheets.splice(book.sheets.indexOf(target), 1);
              book.sheets.splice(position, 0, target);
            },
          },
          pageLayout: pageLayout(batch, () => {
            if (book.lacksPrinter) throw officeError("GeneralException", "no printer");
            return sheet().page;
          }),
          getRanges: (address = "") => {
            const locate = () => {
              if (address.length > LONGEST_ADDRESS)
                throw officeError("InvalidArgument", "too long");
              return address.split(",").map((one) => areaOf(sheet(), one));
            };
            return batch.proxy(
              locate,
              (_, areas) =>
                /** @satisfies {Members<Excel.RangeAreas>} */ ({
                  format: rangeFormat(batch, areas),
                }),
            );
          },
          getCell: (row, column) => range(() => new Area(sheet(), row, column, 1, 1)),
          getRangeByIndexes: (row, column, rows, columns) =>
            range(() => new Area(sheet(), row, column, rows, columns)),
          getRange: (address) =>
            range(() =>
              address ? areaOf(sheet(), address) : new Area(sheet(), 0, 0, 1_048_576, 16_384),
            ),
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
            /** @satisfies {Members<Excel.WorksheetFreezePanes>} */ ({
              freezeRows: (rows = 1) =>
                act((target) => Object.assign(target, { frozen: [rows, 0] })),
              freezeAt: (cells) =>
                act((target) => {
                  const { rowCount, columnCount } = targetOf(cells);
                  target.frozen = [rowCount, columnCount];
                }),
            }),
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
  if (what === "Hyperlinks") {
    sheet.links = {};
    return;
  }
  if (what === "Formats") sheet.looks = [];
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
