package planbook.models.promising.input;

/** How much each criterion counts in a customer's score. They add up to 1. */
public record Weights(double accuracy, double leadTime, double profit) {}
