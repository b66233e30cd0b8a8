/** @import { Cell } from "../types.js" */

/** @param {Cell} cell @returns {cell is { number: number, format: string }} */
export function isFormatted(cell) {
  return typeof cell === "object" && cell !== null && "number" in cell;
}

/** The value that Excel gives back for a cell. @param {Cell} cell */
export function plain(cell) {
  return isFormatted(cell) ? cell.number : (cell ?? "");
}

/**
 * Excel reads values as if typed: =1+1 is a formula and 00123 a number, unless an apostrophe leads.
 * An empty string clears a cell, where null would keep what is there.
 * @param {Cell} cell
 */
export function asTyped(cell) {
  return typeof cell === "string" && cell !== "" ? `'${cell}` : plain(cell);
}
