package planbook.models.copacking.result;

import java.util.List;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.problem.StockWeek;

/**
 * A week's demand that the plan does not serve in that week. The first week's includes the opening
 * backlog.
 *
 * @param site where it would best have been made, or {@link Product#NO_SITE}
 * @param releaseWeek when it would have been released there; negative when that is past
 * @param materials those that do not suffice for that release, the scarcest first
 */
public record Shortage(
    int product,
    int week,
    Missed missed,
    Cause cause,
    int site,
    int releaseWeek,
    List<Integer> materials) {
  /** What stood in the way of the release that would have saved most. */
  public enum Cause {
    INSIDE_LEAD_TIME,
    NO_SITE,
    CEILING,
    RAMP,
    TECHNOLOGY,
    FIRM_ROW,
    CHEAPER_TO_LOSE,
    MATERIAL,
    LOT_SIZE
  }

  /**
   * What becomes of the units, when the oldest demand is served first.
   *
   * @param late those that a later week serves
   * @param servedIn the week that serves the last of them
   * @param backorderCost for the wait of all the units
   */
  public record Missed(
      double lost, double late, int servedIn, double lostSalesCost, double backorderCost) {
    /** Of one product's week, given all its weeks. */
    static Missed of(Product product, List<StockWeek> stock, int week) {
      StockWeek own = stock.get(week);
      double units =
          Math.min(
              own.demand() + (week == 0 ? Math.max(0, -own.opening()) : 0),
              own.lost() + own.backlog());
      double waiting = units;
      double newerDemand = 0;
      double unitWeeks = 0;
      int servedIn = week;
      for (int later = week + 1;
          later < stock.size() && product.takesBackorders() && waiting > 0;
          later++) {
        unitWeeks += waiting;
        newerDemand += stock.get(later).demand();
        double left =
            Math.min(waiting, stock.get(later).lost() + stock.get(later).backlog() - newerDemand);
        if (left < waiting - 1e-9) {
          servedIn = later;
          waiting = left < 1e-9 ? 0 : left;
        }
      }
      return new Missed(
          waiting,
          units - waiting,
          servedIn,
          waiting * product.costs().lostSale(),
          unitWeeks * product.costs().backorder().orElse(0));
    }

    public double units() {
      return lost + late;
    }

    public double cost() {
      return lostSalesCost + backorderCost;
    }
  }

  /** The units that are lost. */
  public double units() {
    return missed.lost;
  }
}
