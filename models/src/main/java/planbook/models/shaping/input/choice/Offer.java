package planbook.models.shaping.input.choice;

/** A product that is put to a customer, with a share of its price off. */
public record Offer(int product, double discount) {}
