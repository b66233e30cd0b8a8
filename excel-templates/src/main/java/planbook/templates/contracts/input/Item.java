package planbook.templates.contracts.input;

import java.util.List;
import planbook.models.contracts.input.Offer;
import planbook.models.contracts.input.Part;
import planbook.models.contracts.input.Sampling;

/**
 * One part of the workbook, with its offers.
 *
 * @param name empty where the workbook has one part and does not name it
 * @param currentPeriod the workbook's number for the model's period 0
 */
public record Item(
    String name, int currentPeriod, Part part, List<Offer> offers, Sampling sampling) {
  public int period(int index) {
    return currentPeriod + index;
  }

  public int lastPeriod() {
    return period(part.periods() - 1);
  }

  public String horizon() {
    return part.periods() == 1
        ? "period " + currentPeriod
        : "periods " + currentPeriod + " to " + lastPeriod();
  }

  /** Such as " for P-100", to end a clause with. */
  public static String forName(String name) {
    return name.isEmpty() ? "" : " for " + name;
  }
}
