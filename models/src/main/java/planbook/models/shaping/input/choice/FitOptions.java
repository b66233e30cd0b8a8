package planbook.models.shaping.input.choice;

/**
 * How a choice model is fitted.
 *
 * @param draws simulated tastes for each customer and class
 */
public record FitOptions(int classes, int draws, long seed) {}
