/** @import { DrawnChart } from "./types.js" */
import { element } from "./dom.js";

const font = { size: 11 };
const CROWD = 200;
const BAR_PIXELS = 20;
const AXIS_PIXELS = 50;

/** The library is a classic script, which leaves its class on the window. */
const library = () =>
  /** @type {{ Chart: typeof import("chart.js").Chart }} */ (/** @type {unknown} */ (window)).Chart;

/** @param {HTMLElement} place @param {DrawnChart[]} charts */
export function drawCharts(place, charts) {
  for (const canvas of place.querySelectorAll("canvas")) library().getChart(canvas)?.destroy();
  place.replaceChildren();
  for (const chart of charts) {
    const canvas = element("canvas", "");
    canvas.setAttribute("role", "img");
    canvas.setAttribute("aria-label", `${chart.title}. The result sheets hold its figures.`);
    const plot = element("div", "plot", canvas);
    // Every lying bar keeps its label, so many of them need more height.
    if (hasBars(chart))
      plot.style.minHeight = `${AXIS_PIXELS + BAR_PIXELS * chart.categories.length}px`;
    place.append(element("figure", "card", element("figcaption", "", chart.title), plot));
    if (chart.across) drawPoints(canvas, chart, chart.across);
    else draw(canvas, chart);
  }
}

/** @param {HTMLCanvasElement} canvas @param {DrawnChart} chart */
function draw(canvas, chart) {
  const lying = hasBars(chart);
  const datasets = chart.series.map(({ name, mark, colour, values }, index) => {
    const isLine = mark === "line" || mark === "dashed-line";
    return {
      type: /** @type {"bar" | "line"} */ (isLine ? "line" : "bar"),
      label: name,
      data: values.map((value) => (typeof value === "number" ? value : null)),
      backgroundColor: colour,
      borderColor: colour,
      borderWidth: isLine ? 2 : 0,
      borderDash: mark === "dashed-line" ? [5, 4] : [],
      pointRadius: 0,
      pointStyle: isLine ? "line" : "rect",
      // Columns stack on each other; each line stands alone, in front of them.
      stack: isLine ? `line ${index}` : "bars",
      order: isLine ? 0 : 1,
    };
  });
  const categories = {
    grid: { display: false },
    ticks: { font, autoSkip: !lying, maxRotation: 0 },
  };
  const values = {
    stacked: true,
    beginAtZero: true,
    title: { display: !lying, text: chart.valueTitle, font },
    ticks: {
      font,
      maxRotation: 0,
      maxTicksLimit: 6,
      format: numberFormat(chart.shares),
    },
  };
  new (library())(canvas, {
    type: "bar",
    data: { labels: chart.categories.map((label) => String(label ?? "")), datasets },
    options: {
      animation: false,
      locale: "en",
      maintainAspectRatio: false,
      indexAxis: lying ? "y" : "x",
      interaction: { mode: "index", axis: lying ? "y" : "x", intersect: false },
      scales: lying ? { x: values, y: categories } : { x: categories, y: values },
      plugins: { legend: legend(chart) },
    },
  });
}

/** @param {HTMLCanvasElement} canvas @param {DrawnChart} chart @param {NonNullable<DrawnChart["across"]>} axis */
function drawPoints(canvas, chart, axis) {
  const datasets = chart.series.map(({ name, colour, values, across }) => ({
    label: name,
    data: values.flatMap((y, index) => {
      const x = across?.[index];
      return typeof x === "number" && typeof y === "number" ? [{ x, y }] : [];
    }),
    backgroundColor: colour,
    borderWidth: 0,
    pointRadius: values.length > CROWD ? 1.5 : 3,
  }));
  /** @param {string} text @param {boolean} shares */
  const scale = (text, shares) => ({
    title: { display: true, text, font },
    ticks: { font, maxRotation: 0, maxTicksLimit: 6, format: numberFormat(shares) },
  });
  new (library())(canvas, {
    type: "scatter",
    data: { datasets },
    options: {
      animation: false,
      locale: "en",
      maintainAspectRatio: false,
      scales: {
        x: { type: axis.logarithmic ? "logarithmic" : "linear", ...scale(axis.title, false) },
        y: scale(chart.valueTitle, chart.shares),
      },
      plugins: { legend: legend(chart) },
    },
  });
}

/** @param {DrawnChart} chart */
function hasBars({ series }) {
  return series.some(({ mark }) => mark === "bar");
}

/** @param {boolean} shares @returns {Intl.NumberFormatOptions} */
function numberFormat(shares) {
  return shares
    ? { style: "percent", minimumFractionDigits: 0, maximumFractionDigits: 2 }
    : { notation: "compact" };
}

/** @param {DrawnChart} chart */
function legend({ series }) {
  return {
    display: series.length > 1,
    position: /** @type {const} */ ("bottom"),
    labels: { usePointStyle: true, font },
  };
}
