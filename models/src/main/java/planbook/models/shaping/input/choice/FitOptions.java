package planbook.models.shaping.input.choice;

/**
 * How a choice model is fitted.
 *
 * @param draws how many sets of weights are simulated for each customer and class
 */
public record FitOptions(int classes, int draws, long seed) {}
