package planbook.models.shaping.solver.estimation;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import planbook.models.Deadline;
import planbook.models.shaping.input.choice.Attribute;
import planbook.models.shaping.input.choice.ChoiceHistory;
import planbook.models.shaping.input.choice.Distribution;
import planbook.models.shaping.input.choice.FitOptions;
import planbook.models.shaping.problem.choice.ChoiceModel;
import planbook.models.shaping.problem.choice.Collinearity;
import planbook.models.shaping.problem.choice.Contrasts;
import planbook.models.shaping.problem.choice.Draws;
import planbook.models.shaping.problem.choice.FitEvaluator;
import planbook.models.shaping.problem.choice.ImportanceSampling;
import planbook.models.shaping.solver.estimation.FitFailure.Reason;
import planbook.models.shaping.solver.likelihood.Likelihood;
import planbook.models.shaping.solver.likelihood.Likelihood.Point;
import planbook.models.shaping.solver.likelihood.ParameterLayout;
import planbook.models.shaping.solver.likelihood.PosteriorMode;

/**
 * Fits a panel mixed logit with latent classes by simulated maximum likelihood. To save expensive
 * steps, it fits a plain logit first, then one class on few draws, and then the whole model.
 */
public final class Estimator {
  private static final int INITIAL_DRAWS = 128;
  private static final int INITIAL_STEPS = 80;
  private static final double INITIAL_TOLERANCE = 0.02;
  private static final int STARTS_PER_CLASS = 3;

  private final ChoiceHistory history;
  private final FitOptions options;
  private final Deadline deadline;
  private final Contrasts contrasts;
  private final ParameterLayout layout;
  private final List<Distribution> distributions;
  private final Draws draws;

  private Estimator(ChoiceHistory history, FitOptions options, Deadline deadline) {
    this.history = history;
    this.options = options;
    this.deadline = deadline;
    contrasts = new Contrasts(history);
    distributions = history.attributes().stream().map(Attribute::distribution).toList();
    layout = new ParameterLayout(distributions, options.classes());
    draws = new Draws(contrasts.customers(), layout.varying(), options.draws(), options.seed());
  }

  /** Fits a history that has no {@link Collinearity}. */
  public static Fit fit(ChoiceHistory history, FitOptions options, Deadline deadline)
      throws FitFailure {
    return new Estimator(withConstantIfIdentified(history), options, deadline).fit();
  }

  /**
   * Adds {@link Attribute#BUYING} if it can be estimated. Without it, the weight of price would
   * also have to explain how many customers buy nothing.
   */
  private static ChoiceHistory withConstantIfIdentified(ChoiceHistory history) {
    if (!history.hasOutsideOption()) {
      return history;
    }
    ChoiceHistory extended = history.withBuyingConstant();
    return Collinearity.in(extended).isEmpty() ? extended : history;
  }

  private Fit fit() throws FitFailure {
    Point plain = plainLogit();
    RealVector start = initialSearch(plain);
    ImportanceSampling sampling = PosteriorMode.sampling(contrasts, layout, start);
    LikelihoodMaximum maximum =
        LikelihoodMaximum.from(
            new Likelihood(contrasts, layout, draws, sampling, options.draws(), deadline), start);
    diagnose(maximum, plain);
    ParameterEstimates estimates = new ParameterEstimates(history, contrasts, layout, maximum);
    ChoiceModel model = estimates.model();
    double logLikelihood =
        FitEvaluator.confirm(
            maximum.point().value(),
            FitEvaluator.logLikelihood(
                model, history, draws, estimates.renumbered(sampling), options.draws()));
    return new Fit(
        model,
        estimates.coefficients(),
        logLikelihood,
        plain.value(),
        contrasts.customers(),
        history.choices());
  }

  /** The plain logit's log-likelihood is concave, so one start is enough. */
  private Point plainLogit() throws FitFailure {
    ParameterLayout plain =
        new ParameterLayout(Collections.nCopies(distributions.size(), Distribution.FIXED), 1);
    LikelihoodMaximum maximum =
        LikelihoodMaximum.from(likelihood(plain, 1), new ArrayRealVector(plain.size()));
    List<Integer> unidentified = maximum.unidentifiedAttributes(plain);
    if (!unidentified.isEmpty()) {
      // Nearly collinear attributes are unidentified too, but make no choice certain.
      double largestDifference =
          contrasts.rows().stream().mapToDouble(row -> -utility(row, maximum)).max().orElse(0);
      throw failure(
          largestDifference > 10 ? Reason.PERFECT_PREDICTION : Reason.NOT_IDENTIFIED, unidentified);
    }
    return maximum.point();
  }

  private static double utility(double[] values, LikelihoodMaximum maximum) {
    return maximum.point().parameters().dotProduct(new ArrayRealVector(values, false));
  }

  /** The best of several short searches on few draws, since classes cause many local maxima. */
  private RealVector initialSearch(Point plain) {
    ParameterLayout single = new ParameterLayout(distributions, 1);
    Point best = shortSearch(single, StartingValues.aroundPlainLogit(single, plain.parameters()));
    if (layout.classes() > 1) {
      RealVector centre = best.parameters();
      SplittableRandom random = new SplittableRandom(options.seed());
      best =
          Stream.generate(() -> StartingValues.scattered(layout, centre, random))
              .limit((long) STARTS_PER_CLASS * layout.classes())
              .map(start -> shortSearch(layout, start))
              .max(Comparator.comparingDouble(Point::value))
              .orElseThrow();
    }
    return StartingValues.withPositiveSpreads(layout, best.parameters());
  }

  private Point shortSearch(ParameterLayout submodel, RealVector start) {
    return Bfgs.maximise(
        likelihood(submodel, Math.min(INITIAL_DRAWS, options.draws())),
        start,
        INITIAL_TOLERANCE,
        INITIAL_STEPS);
  }

  private Likelihood likelihood(ParameterLayout submodel, int count) {
    return new Likelihood(
        contrasts, submodel, draws, ImportanceSampling.none(submodel.varying()), count, deadline);
  }

  private void diagnose(LikelihoodMaximum maximum, Point plain) throws FitFailure {
    List<Integer> unidentified = maximum.unidentifiedAttributes(layout);
    List<Integer> wrongSign = unidentified.stream().filter(at -> contradicts(plain, at)).toList();
    if (!wrongSign.isEmpty()) {
      throw failure(Reason.WRONG_SIGN, wrongSign);
    }
    if (layout.classes() > 1
        && (!unidentified.isEmpty()
            || IntStream.range(1, layout.classes())
                .map(layout::odds)
                .anyMatch(maximum::isUnidentified))) {
      throw failure(Reason.TOO_MANY_CLASSES, unidentified);
    }
    if (!unidentified.isEmpty()) {
      throw failure(Reason.NOT_IDENTIFIED, unidentified);
    }
    if (!maximum.converged()) {
      throw failure(Reason.NOT_CONVERGED, List.of());
    }
  }

  private boolean contradicts(Point plain, int attribute) {
    Distribution distribution = distributions.get(attribute);
    return distribution.isSigned()
        && distribution.weight(0) * plain.parameters().getEntry(attribute) < 0;
  }

  private FitFailure failure(Reason reason, List<Integer> attributes) {
    return new FitFailure(reason, attributes.stream().map(history.attributes()::get).toList());
  }
}
