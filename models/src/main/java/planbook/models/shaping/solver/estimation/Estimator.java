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
 * Fits a panel mixed logit with latent classes by simulated maximum likelihood. It goes from a
 * plain logit over one class on few draws to the whole model, so that the dear steps are few.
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

  /** Fits a history in which no attribute is a {@link Collinearity}. */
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
    ImportanceSampling aim = PosteriorMode.sampling(contrasts, layout, start);
    LikelihoodMaximum summit =
        LikelihoodMaximum.from(
            new Likelihood(contrasts, layout, draws, aim, options.draws(), deadline), start);
    diagnose(summit, plain);
    ParameterEstimates readout = new ParameterEstimates(history, contrasts, layout, summit);
    ChoiceModel model = readout.model();
    double logLikelihood =
        FitEvaluator.confirm(
            summit.point().value(),
            FitEvaluator.logLikelihood(
                model, history, draws, readout.renumbered(aim), options.draws()));
    return new Fit(
        model,
        readout.coefficients(),
        logLikelihood,
        plain.value(),
        contrasts.customers(),
        history.choices());
  }

  /** Its likelihood is concave, so it has no summit only if it rises for ever. */
  private Point plainLogit() throws FitFailure {
    ParameterLayout plain =
        new ParameterLayout(Collections.nCopies(distributions.size(), Distribution.FIXED), 1);
    LikelihoodMaximum summit =
        LikelihoodMaximum.from(likelihood(plain, 1), new ArrayRealVector(plain.size()));
    List<Integer> loose = summit.unidentifiedAttributes(plain);
    if (!loose.isEmpty()) {
      // Attributes that nearly repeat each other are loose too, but make no choice certain.
      double surest =
          contrasts.rows().stream().mapToDouble(row -> -utility(row, summit)).max().orElse(0);
      throw failure(surest > 10 ? Reason.PERFECT_PREDICTION : Reason.NOT_IDENTIFIED, loose);
    }
    return summit.point();
  }

  private static double utility(double[] values, LikelihoodMaximum summit) {
    return summit.point().parameters().dotProduct(new ArrayRealVector(values, false));
  }

  /**
   * The best of several short climbs on few draws, since classes give the likelihood many peaks.
   */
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

  private Point shortSearch(ParameterLayout shape, RealVector start) {
    return Bfgs.maximise(
        likelihood(shape, Math.min(INITIAL_DRAWS, options.draws())),
        start,
        INITIAL_TOLERANCE,
        INITIAL_STEPS);
  }

  private Likelihood likelihood(ParameterLayout shape, int count) {
    return new Likelihood(
        contrasts, shape, draws, ImportanceSampling.none(shape.varying()), count, deadline);
  }

  private void diagnose(LikelihoodMaximum summit, Point plain) throws FitFailure {
    List<Integer> loose = summit.unidentifiedAttributes(layout);
    List<Integer> wrongSign = loose.stream().filter(at -> contradicts(plain, at)).toList();
    if (!wrongSign.isEmpty()) {
      throw failure(Reason.WRONG_SIGN, wrongSign);
    }
    if (layout.classes() > 1
        && (!loose.isEmpty()
            || IntStream.range(1, layout.classes())
                .map(layout::odds)
                .anyMatch(summit::isUnidentified))) {
      throw failure(Reason.TOO_MANY_CLASSES, loose);
    }
    if (!loose.isEmpty()) {
      throw failure(Reason.NOT_IDENTIFIED, loose);
    }
    if (!summit.converged()) {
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
