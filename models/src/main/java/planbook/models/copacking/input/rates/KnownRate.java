package planbook.models.copacking.input.rates;

/**
 * A product's price and speed at the one site where they are known.
 *
 * @param price for the work alone, without transport and handling
 * @param unitsPerPallet of the finished product, as are the units per truck; infinite if not known
 * @param explosion the space that the finished product takes, as a multiple of what went into it
 */
public record KnownRate(
    double price,
    double unitsPerShift,
    double unitsPerPallet,
    double unitsPerTruck,
    double explosion) {}
