package planbook.models.copacking.input.learning;

import java.util.List;

/**
 * What is expected of one product's demand.
 *
 * @param weeks from the current one on
 * @param leadTime of the site that usually makes it
 * @param shortestLeadTime of the sites that can make it
 * @param isUnseen true if it has never been sold or forecast, so that its size is a guess
 */
public record ProductDemand(
    List<WeekDemand> weeks,
    int leadTime,
    int shortestLeadTime,
    boolean fromSales,
    boolean isUnseen) {
  public WeekDemand week(int week) {
    return weeks.get(week);
  }
}
