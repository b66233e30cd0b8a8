package planbook.models.shaping.input.choice;

/** Something that customers weigh when they choose, such as price or capacity. */
public record Attribute(String name, Distribution distribution) {
  /** Is 1 for every product and 0 for walking away, so its weight is the worth of buying at all. */
  public static final Attribute BUYING = new Attribute("(buying at all)", Distribution.FIXED);
}
