package planbook.models.copacking.input.rates;

/** A product's cost per unit at a site, by its parts, and its speed there. */
public record EstimatedRate(
    double manipulation,
    double extraTransport,
    double inefficientTransport,
    double handling,
    double unitsPerShift) {

  /** Carries a rate from the site where it is known to another, or the same. */
  public static EstimatedRate of(
      KnownRate known, SiteFactors from, SiteFactors to, Route route, TruckCosts truck) {
    double explosion = known.explosion();
    // Before it is packed, a truck or a pallet holds more of the product by the explosion factor.
    double unpackedPerTruck = known.unitsPerTruck() * explosion;
    double lastLeg = truck.of(route.siteToCentre());
    double detour =
        truck.of(route.plantToCentre())
            + truck.of(route.centreToSite())
            + lastLeg
            - truck.of(route.direct());
    return new EstimatedRate(
        known.price() * to.cost() / from.cost(),
        detour / unpackedPerTruck,
        lastLeg * (explosion - 1) / unpackedPerTruck,
        route.palletCost() / (known.unitsPerPallet() * explosion)
            + route.palletCost() / known.unitsPerPallet(),
        known.unitsPerShift() * to.speed() / from.speed());
  }

  public double unitCost() {
    return manipulation + extraTransport + inefficientTransport + handling;
  }
}
