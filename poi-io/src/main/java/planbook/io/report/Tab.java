package planbook.io.report;

/** What a sheet is for. It gives the tab its colour, and a new sheet its place in this order. */
public enum Tab {
  GUIDE(Style.NAVY),
  /** The results that each week's work is done on. */
  MAIN("3A9278"),
  INPUT("E8B33C"),
  /** The results that explain the main ones. */
  DETAIL("6FB1D9"),
  /** The results of a task that is run now and then. */
  STUDY("7B5EA7"),
  /** What tasks keep for later runs. */
  KEPT("8C6247");

  /** The colour of a result that is out of date. */
  public static final String OUTDATED = "A6A6A6";

  private final String rgb;

  Tab(String rgb) {
    this.rgb = rgb;
  }

  public String rgb() {
    return rgb;
  }
}
