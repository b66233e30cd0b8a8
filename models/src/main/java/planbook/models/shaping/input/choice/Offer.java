package planbook.models.shaping.input.choice;

/** A product that is offered to a customer, with a discount as a share of its price. */
public record Offer(int product, double discount) {}
