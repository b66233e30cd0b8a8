/** @import { Style } from "./sheet-types.js" */

/** Excel refuses an address of more than some 8,000 characters. */
const AREAS_PER_CALL = 200;
const CALLS_PER_SYNC = 50;

/** @type {Record<Style["traits"][number], (format: Excel.RangeFormat) => void>} */
const TRAITS = {
  bold: (format) => Object.assign(format.font, { bold: true }),
  underlined: (format) => Object.assign(format.font, { underline: "Single" }),
  left: (format) => Object.assign(format, { horizontalAlignment: "Left", indentLevel: 1 }),
  right: (format) => Object.assign(format, { horizontalAlignment: "Right", indentLevel: 0 }),
  centred: (format) => Object.assign(format, { indentLevel: 0, horizontalAlignment: "Center" }),
  middle: (format) => Object.assign(format, { verticalAlignment: "Center" }),
  wrapped: (format) => Object.assign(format, { wrapText: true }),
  shrunk: (format) => Object.assign(format, { shrinkToFit: true }),
  ruled: (format) => line(format, "EdgeTop", "Thin", "#66707A"),
  divided: (format) => {
    line(format, "EdgeLeft", "Thin", "#DDE2E8");
    line(format, "InsideVertical", "Thin", "#DDE2E8");
  },
  spaced: (format) => line(format, "EdgeRight", "Thick", "#FFFFFF"),
};

/**
 * @param {Excel.RangeFormat} format @param {`${Excel.BorderIndex}`} edge
 * @param {"Thin" | "Thick"} weight @param {string} color
 */
function line(format, edge, weight, color) {
  Object.assign(format.borders.getItem(edge), { style: "Continuous", weight, color });
}

/** Changes only what the style names. @param {Excel.RangeFormat} format @param {Style} style */
export function applyStyle(format, { fill, ink, size, traits }) {
  if (fill) format.fill.color = `#${fill}`;
  if (ink) format.font.color = `#${ink}`;
  if (size) format.font.size = size;
  for (const trait of traits) TRAITS[trait](format);
}

/**
 * Styles many areas in each call, since a sheet may have thousands.
 * @param {Excel.RequestContext} context @param {Excel.Worksheet} target
 * @param {(Style & { areas: string[] })[]} styles
 */
export async function applyStyles(context, target, styles) {
  let calls = 0;
  for (const style of styles) {
    for (let start = 0; start < style.areas.length; start += AREAS_PER_CALL) {
      const address = style.areas.slice(start, start + AREAS_PER_CALL).join(",");
      applyStyle(target.getRanges(address).format, style);
      if (++calls % CALLS_PER_SYNC === 0) await context.sync();
    }
  }
}
