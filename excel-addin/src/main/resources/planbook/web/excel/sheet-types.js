// The shapes of the sheets that the daemon sends for the pane to write.

/** @import { Cell, ChartOf } from "../types.js" */

/** @typedef {{ sheet: string, column: number, row: number, rowCount: number }} Stretch */
/** @typedef {ChartOf<Stretch> & { row: number, column: number, rowCount: number, width: number }} SheetChart */

/**
 * What is empty or 0 stays as it is. Colours are RRGGBB.
 * @typedef {object} Style
 * @property {string} fill
 * @property {string} ink
 * @property {number} size
 * @property {("bold" | "underlined" | "left" | "right" | "centred" | "middle" | "wrapped" | "shrunk" | "ruled" | "divided" | "spaced")[]} traits
 */

/**
 * @typedef {object} Printing
 * @property {number} pagesAcross
 * @property {number} pagesDown 0 for as many as it needs
 * @property {number} titleColumns
 * @property {number} columns 0 for all
 * @property {string} header
 * @property {string} footer
 */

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
 * @property {number[]} sideWidths from the empty column beside the table
 * @property {string} tab its colour
 * @property {string[]} tabOrder the colours of all roles
 * @property {boolean} hidden if it is new
 * @property {boolean} gridlines
 * @property {boolean} wraps whether any column does
 * @property {number} frozenColumns
 * @property {{ width: number, format: string }[]} columns
 * @property {(Style & { areas: string[] })[]} styles each laid over those before it
 * @property {{ area: string, value: Cell, formula: string }[]} boxes what stands beside the table
 * @property {{ cell: string, location: string }[]} links
 * @property {Style & { area: string, formula: string }} [editMark]
 * @property {Printing} printing
 * @property {string} pageNumber
 * @property {SheetChart[]} charts
 * @property {Rule[]} rules
 */

/** @typedef {{ name: string, result: string | null, layout: Layout, rows: Cell[][] }} OutputSheet */
/** @typedef {{ sheet: string, row: number, column: number, value: Cell }} Edit */
/** @typedef {{ sheet: string, notice: string, layout: { tab: string, notice: Style, header: Style } }} Outdated */

/** @typedef {{ sheets: OutputSheet[], edits?: Edit[], outdated?: Outdated[], revealed?: string[] }} Report */

export {};
