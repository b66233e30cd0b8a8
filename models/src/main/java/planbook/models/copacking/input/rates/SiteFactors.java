package planbook.models.copacking.input.rates;

/** How a site's price and speed for one manipulation type compare with the other sites'. */
public record SiteFactors(double cost, double speed) {}
