/** @import { Layout, Stretch } from "./sheet-types.js" */
import { points } from "./dress.js";

/** The same names as in a workbook solved from a file, so that each replaces the other's charts. */
const NAME = "Planbook chart ";
const ROW_POINTS = 15;
const CROWD = 200;
const TYPES = /** @type {const} */ ({
  bar: "BarClustered",
  column: "ColumnStacked",
  line: "Line",
  "dashed-line": "Line",
  point: "XYScatter",
});

/** Leaves the user's own charts. @param {Excel.RequestContext} context @param {Excel.Worksheet} sheet */
export async function removeCharts(context, sheet) {
  const charts = sheet.charts.load("items/name");
  await context.sync();
  for (const chart of charts.items) {
    if (chart.name.startsWith(NAME)) chart.delete();
  }
}

/** @param {Excel.RequestContext} context @param {Excel.Worksheet} sheet @param {Layout} layout */
export async function addCharts(context, sheet, layout) {
  /** @param {Stretch} stretch */
  const cells = ({ sheet: name, row, column, rowCount }) =>
    context.workbook.worksheets.getItem(name).getRangeByIndexes(row, column, rowCount, 1);
  layout.charts.forEach(
    ({ title, valueTitle, categories, across, series, row, column, rowCount, width }, index) => {
      const [first] = series;
      if (!first) return;
      const chart = sheet.charts.add(TYPES[first.mark], cells(first.values), "Columns");
      chart.name = NAME + (index + 1);
      chart.format.font.size = 9;
      chart.title.text = title;
      Object.assign(chart.title.format.font, { size: 12, bold: true });
      chart.plotVisibleOnly = false;
      chart.legend.position = "Bottom";
      chart.legend.visible = series.length > 1;
      chart.setPosition(sheet.getCell(row, column));
      chart.width = points(width);
      chart.height = rowCount * ROW_POINTS;
      for (const spec of series) {
        const drawn = spec === first ? chart.series.getItemAt(0) : chart.series.add(spec.name);
        drawn.name = spec.name;
        drawn.setValues(cells(spec.values));
        drawn.setXAxisValues(cells(spec.across ?? categories));
        drawn.chartType = TYPES[spec.mark];
        if (spec.mark === "point") {
          drawn.markerStyle = "Circle";
          drawn.markerSize = spec.values.rowCount > CROWD ? 3 : 6;
          drawn.markerBackgroundColor = spec.colour;
          drawn.markerForegroundColor = spec.colour;
        } else if (TYPES[spec.mark] === "Line") {
          drawn.format.line.color = spec.colour;
          drawn.format.line.lineStyle = spec.mark === "line" ? "Continuous" : "Dash";
        } else {
          drawn.format.fill.setSolidColor(spec.colour);
          drawn.hasDataLabels = spec.mark === "bar";
        }
      }
      if (across) {
        chart.axes.categoryAxis.title.text = across.title;
        chart.axes.categoryAxis.scaleType = across.logarithmic ? "Logarithmic" : "Linear";
      } else {
        // Excel would spread weeks that are dates over an axis of days.
        chart.axes.categoryAxis.categoryType = "TextAxis";
      }
      chart.axes.categoryAxis.tickLabelPosition = "Low";
      if (first.mark === "bar") {
        chart.axes.categoryAxis.reversePlotOrder = true;
        chart.axes.valueAxis.visible = false;
      } else {
        chart.axes.valueAxis.title.text = valueTitle;
      }
    },
  );
  await context.sync();
}
