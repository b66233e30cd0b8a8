package planbook.models.network.input;

/** The two segments between which a {@link SegmentRule} chooses. */
public record RuleSegments(int lean, int agile) {
  public int of(Product product, SegmentRule rule) {
    return rule.makesLean(product) ? lean : agile;
  }
}
