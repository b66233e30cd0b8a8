package planbook.models.shaping.input.choice;

/** Something that customers weigh when they choose, such as price or capacity. */
public record Attribute(String name, Distribution distribution) {
  /**
   * A constant: 1 for every product and 0 for walking away. Its weight is the utility of buying.
   */
  public static final Attribute BUYING = new Attribute("(buying at all)", Distribution.FIXED);
}
