package planbook.models.copacking.input.rates;

/**
 * The way through a site, against the direct one from the plant to the final centre, in km. A leg
 * of 0 km needs no truck.
 *
 * @param palletCost for handling a pallet to or from the site
 */
public record Route(
    double plantToCentre,
    double centreToSite,
    double siteToCentre,
    double direct,
    double palletCost) {
  /** That of a site inside the final centre. */
  public static final Route NONE = new Route(0, 0, 0, 0, 0);

  public double extraKm() {
    return plantToCentre + centreToSite + siteToCentre - direct;
  }
}
