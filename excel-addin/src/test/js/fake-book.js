// A spreadsheet's behaviour: cells that read what is typed, formulas, and references that break.
import { officeError } from "./fake-proxy.js";

/** @typedef {{ value: string | number | boolean, format: string, reference?: { sheet: FakeSheet, key: string }, formula?: string }} FakeCell */

export class FakeSheet {
  /** By "row,column". @type {Map<string, FakeCell>} */
  cells = new Map();
  /** Formats that were set for more rows than are worth keeping one by one. @type {Map<number, string>} */
  columnFormats = new Map();
  /** @type {Record<string, unknown>[]} */
  charts = [];
  /** @type {Record<string, unknown>[]} */
  names = [];
  /** @type {Record<string, unknown>[]} */
  validations = [];
  /** What was set on areas, oldest first. @type {{ areas: Area[], name: string, value: unknown }[]} */
  looks = [];
  /** Where cells lead, by address. @type {Record<string, string | undefined>} */
  links = {};
  /** @type {Record<string, unknown>[]} */
  conditions = [];
  /** @type {Record<string, unknown>} */
  page = {};
  frozen = [0, 0];
  tabColor = "";
  tables = 0;
  protected = false;
  filtered = false;
  deleted = false;
  visibility = "Visible";

  /** @param {string} name */
  constructor(name) {
    this.name = name;
  }

  /** @param {string} key @returns {string | number | boolean} */
  value(key) {
    const { value = "", reference } = this.cells.get(key) ?? {};
    if (!reference) return value;
    return reference.sheet.deleted ? "#REF!" : reference.sheet.value(reference.key) || 0;
  }

  /** @param {string} key */
  format(key) {
    return (
      this.cells.get(key)?.format ?? this.columnFormats.get(Number(key.split(",")[1])) ?? "General"
    );
  }

  /** A cell's format, such as its "fill.color". @param {string | Area} cell @param {string} name */
  look(cell, name) {
    const at = typeof cell === "string" ? areaOf(this, cell) : cell;
    return this.looks
      .filter((look) => look.name === name && look.areas.some((area) => area.contains(at)))
      .pop()?.value;
  }

  /** The cells that hold a value, or null. */
  usedArea() {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    for (const [key, cell] of this.cells) {
      if (cell.value === "") continue;
      const [row = 0, column = 0] = key.split(",").map(Number);
      [top, left, bottom, right] = [
        Math.min(top, row),
        Math.min(left, column),
        Math.max(bottom, row),
        Math.max(right, column),
      ];
    }
    return bottom < 0 ? null : new Area(this, top, left, bottom - top + 1, right - left + 1);
  }
}

export class Area {
  /** @param {FakeSheet} sheet @param {number} rowIndex @param {number} columnIndex @param {number} rowCount @param {number} columnCount */
  constructor(sheet, rowIndex, columnIndex, rowCount, columnCount) {
    if (
      !(
        rowIndex >= 0 &&
        columnIndex >= 0 &&
        rowCount > 0 &&
        columnCount > 0 &&
        rowIndex + rowCount <= 1_048_576
      )
    ) {
      throw officeError("InvalidArgument", "the range is not on the sheet");
    }
    this.sheet = sheet;
    this.rowIndex = rowIndex;
    this.columnIndex = columnIndex;
    this.rowCount = rowCount;
    this.columnCount = columnCount;
  }

  /** @template T @param {(key: string, row: number, column: number) => T} visit */
  map(visit) {
    if (this.rowCount * this.columnCount > 5_000_000) throw officeError("RangeExceedsLimit");
    return Array.from({ length: this.rowCount }, (_, row) =>
      Array.from({ length: this.columnCount }, (_, column) =>
        visit(`${this.rowIndex + row},${this.columnIndex + column}`, row, column),
      ),
    );
  }

  /** Null keeps a cell as it is. @param {unknown[][]} grid @param {(key: string, value: any) => void} put */
  assign(grid, put) {
    if (grid.length !== this.rowCount || grid.some((row) => row.length !== this.columnCount)) {
      throw officeError("InvalidArgument", "the array does not have the range's shape");
    }
    this.map((key, row, column) => grid[row]?.[column] === null || put(key, grid[row]?.[column]));
  }

  /** Whether it holds the other's first cell. @param {Area} other */
  contains({ rowIndex, columnIndex }) {
    const [down, across] = [rowIndex - this.rowIndex, columnIndex - this.columnIndex];
    return down >= 0 && down < this.rowCount && across >= 0 && across < this.columnCount;
  }

  /** That of its first cell. */
  get address() {
    const letter = (/** @type {number} */ index) =>
      index < 0 ? "" : String.fromCharCode(65 + index);
    return `${letter(Math.floor(this.columnIndex / 26) - 1)}${letter(this.columnIndex % 26)}${this.rowIndex + 1}`;
  }

  toString() {
    return `${this.sheet.name}!${this.address}`;
  }
}

export class FakeBook {
  name = "Book1.xlsx";
  sheets = [new FakeSheet("Sheet1")];
  date1904 = false;
  protected = false;
  selection = "";
  largestRequest = 0;
  /** The calls and settings that were sent. */
  operations = 0;
  /** Makes page setups fail. */
  lacksPrinter = false;
  /** Makes the apostrophe useless, as a faulty Excel might. */
  ignoresApostrophe = false;
  /** A sheet whose writes fail without warning. */
  failsOn = "";

  /** @param {string} name */
  find(name) {
    return this.sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase()) ?? null;
  }

  /** @param {string} name */
  get(name) {
    const sheet = this.find(name);
    if (!sheet) throw officeError("ItemNotFound", name);
    return sheet;
  }

  /** @param {string} name */
  add(name) {
    if (this.find(name)) throw officeError("ItemAlreadyExists", name);
    if (name.length > 31 || /[\\/?*[\]:]/.test(name)) throw officeError("InvalidArgument", name);
    this.sheets.push(new FakeSheet(name));
    return this.get(name);
  }

  /** Enters a value as if it were typed. @param {FakeSheet} sheet @param {string} key @param {string | number | boolean} typed */
  enter(sheet, key, typed) {
    if (sheet.protected || sheet.name === this.failsOn)
      throw officeError("AccessDenied", sheet.name);
    if (!["string", "number", "boolean"].includes(typeof typed))
      throw officeError("InvalidArgument", String(typed));
    const format = sheet.format(key);
    const text =
      typeof typed === "string" && this.ignoresApostrophe ? typed.replace(/^'/, "") : typed;
    sheet.cells.set(key, {
      format,
      ...(typeof text === "string" && format !== "@" ? this.#interpret(text) : { value: text }),
    });
  }

  /** @param {string} text */
  #interpret(text) {
    if (text.startsWith("'")) return { value: text.slice(1) };
    if (text.trim() !== "" && Number.isFinite(Number(text))) return { value: Number(text) };
    if (/^(true|false)$/i.test(text)) return { value: /t/i.test(text) };
    if (/^\d{1,2}\/\d{1,2}$/.test(text)) return { value: 46_024 };
    const [, sheet, cell] = /^='?([^'!]+)'?!(\w+)$/.exec(text) ?? [];
    if (sheet && cell)
      return { value: text, reference: { sheet: this.get(sheet), key: keyOf(cell) } };
    if (/^=\d+\+\d+$/.test(text))
      return {
        value: text
          .slice(1)
          .split("+")
          .reduce((sum, term) => sum + Number(term), 0),
      };
    // The fake cannot calculate a warning, and takes it to be silent.
    if (/^=IF\(.*,""\)$/.test(text)) return { value: "", formula: text };
    return { value: /^[=+-]/.test(text) ? "#NAME?" : text };
  }

  /** For tests, as the user: fills rows from a cell on. @param {string} name @param {string} cell @param {(string | number)[][]} rows */
  type(name, cell, rows) {
    const sheet = this.find(name) ?? this.add(name);
    const [top = 0, left = 0] = keyOf(cell).split(",").map(Number);
    rows.forEach((row, down) => {
      row.forEach((value, across) => {
        this.enter(sheet, `${top + down},${left + across}`, value);
      });
    });
  }

  /** For tests. @param {string} name */
  rows(name) {
    const sheet = this.get(name);
    return sheet.usedArea()?.map((key) => sheet.value(key)) ?? [];
  }
}

/** @param {string} address such as B7 */
export function keyOf(address) {
  const [, letters, row] = /^([A-Z]{1,3})(\d+)$/.exec(address) ?? [];
  if (!letters) throw officeError("InvalidArgument", address);
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return `${Number(row) - 1},${column - 1}`;
}

/** @param {FakeSheet} sheet @param {string} address such as B7 or B7:D9 */
export function areaOf(sheet, address) {
  const [top = 0, left = 0, bottom = top, right = left] = address
    .split(":")
    .flatMap((cell) => keyOf(cell).split(",").map(Number));
  return new Area(sheet, top, left, bottom - top + 1, right - left + 1);
}
