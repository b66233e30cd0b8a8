package planbook.io.report;

/** What a sheet is for. It gives the tab its colour, and a new sheet its place in this order. */
public enum Tab {
  GUIDE,
  /** The results that each week's work is done on. */
  MAIN,
  INPUT,
  /** The results that explain the main ones. */
  DETAIL,
  /** The results of a task that is run now and then. */
  STUDY,
  /** What tasks keep for later runs. */
  KEPT
}
