package planbook.models.shaping.input;

/** The actions that share a name, and a cost that is due in each week in which any is used. */
public record Campaign(String name, double fixedCost) {}
