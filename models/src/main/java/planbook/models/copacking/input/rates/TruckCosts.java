package planbook.models.copacking.input.rates;

/** What a full truck costs. */
public record TruckCosts(double perTrip, double perKm) {
  double of(double km) {
    return km == 0 ? 0 : perTrip + perKm * km;
  }
}
