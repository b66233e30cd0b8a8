package planbook.templates.copacking.report.overview;

/**
 * An order for a site, as Plan or Released has it now.
 *
 * @param week counted from the current one
 * @param reason the line's Why and Explanation, or what the planner changed
 */
record PlanLine(
    int week, String product, String site, double quantity, Author author, String reason) {
  /** Nobody has decided a line whose overrule was taken back, until the next solve. */
  enum Author {
    SOLVER,
    PLANNER,
    NOBODY
  }

  boolean overruled() {
    return author == Author.PLANNER;
  }

  boolean isSameOrder(PlanLine other) {
    return week == other.week
        && product.equals(other.product)
        && site.equals(other.site)
        && quantity == other.quantity;
  }
}
