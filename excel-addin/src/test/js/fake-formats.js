// The fake Excel's cell formats, conditional formats and page layouts.
/** @import { Area } from "./fake-book.js" */
/** @import { Batch, Members, Property } from "./fake-proxy.js" */
import { officeError, stored, targetOf } from "./fake-proxy.js";

/**
 * Properties that are kept among the sheet's looks.
 * @template {string} Name
 * @param {string} prefix @param {Name[]} names @returns {Record<Name, Property>}
 */
function looks(prefix, ...names) {
  const entries = names.map((name) => {
    /** @type {Property} */
    const property = {
      read: ([first]) => first.sheet.look(first, prefix + name),
      write: (areas, value) => {
        if (name === "color" && !/^#[0-9A-F]{6}$/i.test(value))
          throw officeError("InvalidArgument", value);
        areas[0].sheet.looks.push({ areas, name: prefix + name, value });
      },
    };
    return [name, property];
  });
  return Object.fromEntries(entries);
}

/** @param {Batch} batch @param {() => Area[]} areas */
export function rangeFormat(batch, areas) {
  return batch.part(
    areas,
    /** @satisfies {Members<Excel.RangeFormat>} */ ({
      ...looks(
        "",
        "columnWidth",
        "rowHeight",
        "wrapText",
        "shrinkToFit",
        "indentLevel",
        "horizontalAlignment",
        "verticalAlignment",
      ),
      autofitRows: () =>
        batch.enqueue(() =>
          areas()[0]?.sheet.looks.push({ areas: areas(), name: "rowHeight", value: "fitted" }),
        ),
      fill: batch.part(
        areas,
        /** @satisfies {Members<Excel.RangeFill>} */ (looks("fill.", "color")),
      ),
      font: batch.part(
        areas,
        /** @satisfies {Members<Excel.RangeFont>} */ (
          looks("font.", "color", "bold", "size", "underline")
        ),
      ),
      borders: batch.part(
        areas,
        /** @satisfies {Members<Excel.RangeBorderCollection>} */ ({
          getItem: (edge) =>
            batch.proxy(
              areas,
              () =>
                /** @satisfies {Members<Excel.RangeBorder>} */ (
                  looks(`${edge}.`, "style", "weight", "color")
                ),
            ),
        }),
      ),
    }),
  );
}

/** @param {Batch} batch @param {() => Area} area */
export function conditionalFormats(batch, area) {
  /** @param {Record<string, unknown>} condition */
  const custom = (condition) => {
    const kept = () => condition;
    /** @param {string} name @returns {{ color: Property }} */
    const colour = (name) => ({
      color: { write: (_, value) => Object.assign(condition, { [name]: value }) },
    });
    return /** @satisfies {Members<Excel.CustomConditionalFormat>} */ ({
      rule: batch.part(
        kept,
        /** @satisfies {Members<Excel.ConditionalFormatRule>} */ (stored("formula")),
      ),
      format: batch.part(
        kept,
        /** @satisfies {Members<Excel.ConditionalRangeFormat>} */ ({
          fill: batch.part(
            kept,
            /** @satisfies {Members<Excel.ConditionalRangeFill>} */ (colour("fill")),
          ),
          font: batch.part(
            kept,
            /** @satisfies {Members<Excel.ConditionalRangeFont>} */ (colour("ink")),
          ),
        }),
      ),
    });
  };
  return batch.part(
    area,
    /** @satisfies {Members<Excel.ConditionalFormatCollection>} */ ({
      clearAll: () => batch.enqueue(() => area().sheet.conditions.splice(0)),
      add: () => {
        /** @type {Record<string, unknown>} */
        const condition = {};
        return batch.proxy(
          () => area().sheet.conditions.push(Object.assign(condition, { at: area().address })),
          () =>
            /** @satisfies {Members<Excel.ConditionalFormat>} */ ({
              custom: batch.part(area, custom(condition)),
            }),
        );
      },
    }),
  );
}

/** @param {Batch} batch @param {() => Record<string, unknown>} page */
export function pageLayout(batch, page) {
  return batch.part(
    page,
    /** @satisfies {Members<Excel.PageLayout>} */ ({
      ...stored("orientation", "zoom", "printOrder", "leftMargin", "rightMargin"),
      setPrintTitleRows: (titleRows) => batch.enqueue(() => Object.assign(page(), { titleRows })),
      setPrintTitleColumns: (cells) =>
        batch.enqueue(() => {
          const { rowCount, columnCount } = targetOf(cells);
          if (rowCount < 1_048_576) throw officeError("InvalidArgument", "not whole columns");
          Object.assign(page(), { titleColumns: columnCount });
        }),
      setPrintArea: (cells) =>
        batch.enqueue(() => {
          const { rowCount, columnCount } = targetOf(cells);
          Object.assign(page(), { cells: rowCount * columnCount });
        }),
      headersFooters: batch.part(
        page,
        /** @satisfies {Members<Excel.HeaderFooterGroup>} */ ({
          ...stored("useSheetScale"),
          defaultForAllPages: batch.part(
            page,
            /** @satisfies {Members<Excel.HeaderFooter>} */ (
              stored("leftHeader", "leftFooter", "rightFooter")
            ),
          ),
        }),
      ),
    }),
  );
}
