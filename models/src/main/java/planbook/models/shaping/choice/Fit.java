package planbook.models.shaping.choice;

import java.util.List;

/**
 * A choice model at a confirmed maximum of the likelihood.
 *
 * @param plainLogLikelihood of a logit in which all customers have the same tastes
 */
public record Fit(
    ChoiceModel model,
    List<Coefficient> coefficients,
    double logLikelihood,
    double plainLogLikelihood,
    int customers,
    long choices) {}
