// The shapes of the sheets that the daemon sends for the pane to write.

/** @import { Cell, ChartOf } from "../types.js" */

/** @typedef {{ sheet: string, column: number, row: number, rowCount: number }} Stretch */
/** @typedef {ChartOf<Stretch> & { row: number, rowCount: number }} SheetChart */

/**
 * @typedef {object} Rule
 * @property {number} column
 * @property {number} row
 * @property {number} rowCount
 * @property {string} title
 * @property {string} hint
 * @property {{ min: number, max: number, whole: boolean }} [between]
 * @property {string[]} [choices]
 * @property {string} [keysOf]
 */

/**
 * @typedef {object} Layout
 * @property {number} headerHeight
 * @property {number} sideColumn
 * @property {number} sideWidth
 * @property {{ width: number, format: string, numeric: boolean, wrapped: boolean, optional: boolean }[]} columns
 * @property {{ firstRow: number, lastRow: number, text: string }[]} remarks
 * @property {SheetChart[]} charts
 * @property {Rule[]} rules
 */

/** @typedef {{ name: string, result: string | null, layout: Layout, rows: Cell[][] }} OutputSheet */
/** @typedef {{ sheet: string, row: number, column: number, value: Cell }} Edit */

/** @typedef {{ sheets: OutputSheet[], edits?: Edit[] }} Report */

export {};
