package planbook.models.copacking.input;

import planbook.models.Week;

/**
 * An order to a site: on its way if its week is past, and firm otherwise.
 *
 * @param limitsWaived whether the site has agreed to that week's firm load, whatever its ceiling
 *     and ramp limits
 */
public record Release(int product, int site, Week week, double quantity, boolean limitsWaived) {
  public Release(int product, int site, Week week, double quantity) {
    this(product, site, week, quantity, false);
  }

  public Release withLimitsWaived() {
    return new Release(product, site, week, quantity, true);
  }
}
