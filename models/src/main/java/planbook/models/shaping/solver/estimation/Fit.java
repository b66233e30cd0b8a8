package planbook.models.shaping.solver.estimation;

import java.util.List;
import planbook.models.shaping.problem.choice.ChoiceModel;

/**
 * A choice model at a confirmed maximum of the likelihood.
 *
 * @param plainLogLikelihood of a logit in which all customers have the same weights
 */
public record Fit(
    ChoiceModel model,
    List<CoefficientEstimate> coefficients,
    double logLikelihood,
    double plainLogLikelihood,
    int customers,
    long choices) {}
