package planbook.models.copacking.input.learning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import planbook.models.copacking.input.history.DemandHistory;
import planbook.models.copacking.input.history.Observation;

/** Fits a model to each class of past cases, and predicts the coming weeks from them. */
final class DemandLearner {
  /** Older forecasts say little about today's. */
  private static final int WEEKS_LEARNED = 52;

  /** The correlation of errors in successive weeks without history, and the cases it counts for. */
  private static final double USUAL_CORRELATION = 0.3;

  private static final double USUAL_CORRELATION_CASES = 20;

  /** One class's share in a prediction. */
  private record Part(ClassModel model, Observation known, int[] leaves, double weight) {}

  private final DemandHistory history;
  private final int firstOrigin;
  private final NavigableMap<Integer, BiasCorrection> forecastCorrections =
      new TreeMap<>(Map.of(0, BiasCorrection.USUAL));
  private final NavigableMap<Integer, BiasCorrection> salesCorrections =
      new TreeMap<>(Map.of(0, BiasCorrection.NONE));
  private final Map<DemandClass, List<Observation>> cases = new LinkedHashMap<>();
  private final Map<Integer, Map<DemandClass, List<Observation>>> standInCases =
      new ConcurrentHashMap<>();
  private final Map<DemandClass, ClassModel> models = new ConcurrentHashMap<>();
  private final PriorDemand prior = new PriorDemand();

  /** By distance, product and weeks ago: what was expected then. NaN until it is first needed. */
  private final Map<Integer, double[][]> pastExpectations = new ConcurrentHashMap<>();

  /**
   * @param weeks the number of weeks to predict, from the current one on
   */
  DemandLearner(DemandHistory history, int weeks) {
    this.history = history;
    firstOrigin = Math.max(history.firstOrigin(), -WEEKS_LEARNED);
    Collection<IntSummaryStatistics> bands =
        IntStream.range(0, weeks)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    DemandClass::band, TreeMap::new, Collectors.summarizingInt(ahead -> ahead)))
            .values();
    Iterator<Map<DemandClass, List<Observation>>> byBand =
        List.copyOf(bands).parallelStream()
            .map(
                band -> PastCases.byClass(history, firstOrigin, band.getMin(), band.getMax(), true))
            .toList()
            .iterator();
    for (IntSummaryStatistics band : bands) {
      Map<DemandClass, List<Observation>> found = byBand.next();
      // Each distance starts from the correction of the one before, which has had more cases.
      for (boolean fromSales : List.of(false, true)) {
        NavigableMap<Integer, BiasCorrection> byDistance = corrections(fromSales);
        List<Observation> own =
            found.values().stream()
                .flatMap(List::stream)
                .filter(known -> known.forecast() > 0 && known.fromSales() == fromSales)
                .toList();
        byDistance.put(band.getMin(), byDistance.lastEntry().getValue().updatedBy(own, history));
      }
      cases.putAll(corrected(found));
    }
    cases.entrySet().parallelStream()
        .forEach(entry -> models.put(entry.getKey(), new ClassModel(entry.getValue(), history)));
  }

  private NavigableMap<Integer, BiasCorrection> corrections(boolean fromSales) {
    return fromSales ? salesCorrections : forecastCorrections;
  }

  private Observation corrected(Observation known) {
    return requireNonNull(corrections(known.fromSales()).floorEntry(known.weeksAhead()))
        .getValue()
        .apply(known);
  }

  private Map<DemandClass, List<Observation>> corrected(
      Map<DemandClass, List<Observation>> byClass) {
    byClass.replaceAll((kind, own) -> own.stream().map(this::corrected).toList());
    return byClass;
  }

  private Observation observe(int origin, int product, int week, boolean withOrders) {
    return corrected(history.observe(origin, product, week, withOrders));
  }

  /** Null for a class without cases. The stand-ins are seldom needed, and fitted only then. */
  private @Nullable ClassModel model(DemandClass kind) {
    List<Observation> own =
        (kind.isStandIn()
                ? standInCases.computeIfAbsent(
                    kind.weeksAhead(),
                    ahead ->
                        corrected(PastCases.byClass(history, firstOrigin, ahead, ahead, false)))
                : cases)
            .get(kind);
    ClassModel fitted = models.get(kind);
    return own == null || fitted != null
        ? fitted
        : models.computeIfAbsent(kind, key -> new ClassModel(own, history));
  }

  /** The case's own class comes first. Where that is short of cases, the stand-in fills up. */
  private List<Part> parts(Observation known) {
    List<Part> parts = new ArrayList<>(2);
    if (known.scale() == 0) {
      return parts;
    }
    ClassModel own = model(DemandClass.of(known));
    double covered = own == null ? 0 : own.credibility();
    if (own != null) {
      parts.add(new Part(own, known, own.leavesOf(known), covered));
    }
    // At a quarter of the history's length, three quarters of its weeks have been observed.
    int distance = DemandClass.band(Math.min(known.weeksAhead(), -firstOrigin / 4));
    ClassModel standIn = covered == 1 ? null : model(DemandClass.standInFor(known, distance));
    if (standIn != null && standIn.credibility() > covered) {
      Observation withoutOrders = observe(0, known.product(), known.week(), false);
      parts.add(
          new Part(
              standIn,
              withoutOrders,
              standIn.leavesOf(withoutOrders),
              standIn.credibility() - covered));
    }
    return parts;
  }

  /**
   * What the classes leave open comes from the stated accuracy. The quantiles of all are averaged.
   */
  WeekDemand predict(int product, int week, int leadTime) {
    Observation known = observe(0, product, week, true);
    List<Part> parts = parts(known);
    double rest = 1;
    double[] sums = new double[Distribution.SLICES];
    for (Part part : parts) {
      demand(part, known).addTo(sums, part.weight);
      rest -= part.weight;
    }
    rest = rest < 1e-9 ? 0 : rest;
    if (rest > 0) {
      prior.demand(known, week).addTo(sums, rest);
    }
    Distribution demand = new Distribution(sums);
    boolean isQuiet = known.forecast() == 0 && known.ordered() == 0;
    if (isQuiet && rest > 0 && rest < 1) {
      // A few cases make unforeseen orders less likely, and not smaller.
      demand = demand.scaled(1 / (1 - rest), 0).orZero(rest);
    }
    List<Distribution> errors = new ArrayList<>();
    for (int ahead = 0; ahead <= Math.min(week, leadTime); ahead++) {
      if (ahead == week || demand.isCertain() || (isQuiet && rest > 0)) {
        errors.add(demand.centred());
      } else if (DemandClass.band(ahead) < ahead) {
        errors.add(errors.get(ahead - 1));
      } else {
        errors.add(errorLeft(ahead, known, parts, rest));
      }
    }
    return new WeekDemand(
        history.forecast(0, product, week), known.ordered(), demand, errors, 1 - rest);
  }

  private static Distribution demand(Part part, Observation known) {
    return part.model.demand(part.known, part.leaves).atLeast(known.ordered());
  }

  /** The error that will be left when the week is only this far ahead. */
  private Distribution errorLeft(
      int weeksAhead, Observation known, List<Part> parts, double priorWeight) {
    double[] sums = new double[Distribution.SLICES];
    for (Part part : parts) {
      // The errors of a stand-in do not allow for orders that are already there.
      Distribution error =
          part.known.ordered() < known.ordered()
              ? demand(part, known)
              : part.model.errorAt(
                  weeksAhead, part.known, part.leaves, past -> pastError(weeksAhead, past));
      error.addTo(sums, part.weight);
    }
    if (priorWeight > 0) {
      prior.demand(known, weeksAhead).addTo(sums, priorWeight);
    }
    return new Distribution(sums).centred();
  }

  /** A past case's final orders, less what was expected when its week had come this close. */
  private double pastError(int weeksAhead, Observation past) {
    double[] expected =
        pastExpectations.computeIfAbsent(weeksAhead, key -> unknownExpectations())[past.product()];
    int week = past.week();
    // Threads that race here store the same value.
    if (Double.isNaN(expected[-week])) {
      expected[-week] =
          meanDemand(observe(Math.max(firstOrigin, week - weeksAhead), past.product(), week, true));
    }
    return history.salesToLearnFrom(past.product(), week) - expected[-week];
  }

  private double[][] unknownExpectations() {
    double[][] unknown = new double[history.products()][1 - firstOrigin];
    Arrays.stream(unknown).forEach(weeks -> Arrays.fill(weeks, Double.NaN));
    return unknown;
  }

  private double meanDemand(Observation past) {
    ClassModel model = model(DemandClass.of(past));
    return Math.max(past.ordered(), model == null ? past.forecast() : model.meanDemand(past));
  }

  /** The past cases with a forecast at about this distance. Their forecasts are corrected. */
  List<Observation> forecastCases(int weeksAhead) {
    return cases.entrySet().stream()
        .filter(
            entry ->
                entry.getKey().hasForecast()
                    && entry.getKey().weeksAhead() == DemandClass.band(weeksAhead))
        .flatMap(entry -> entry.getValue().stream())
        .toList();
  }

  /**
   * Between the errors that were made at one origin for a week this far ahead and the week before.
   */
  double correlation(int weeksAhead) {
    double cross = 0;
    double laterSquares = 0;
    double earlierSquares = 0;
    int count = 0;
    for (Observation later : forecastCases(Math.max(1, weeksAhead))) {
      if (history.isObserved(later.origin(), later.product(), later.week() - 1)) {
        Observation earlier = observe(later.origin(), later.product(), later.week() - 1, true);
        if (earlier.forecast() > 0) {
          double a = boundedError(later);
          double b = boundedError(earlier);
          cross += a * b;
          laterSquares += a * a;
          earlierSquares += b * b;
          count++;
        }
      }
    }
    double seen =
        Math.min(laterSquares, earlierSquares) < 1e-9
            ? 0
            : cross / Math.sqrt(laterSquares * earlierSquares);
    double blended =
        (count * seen + USUAL_CORRELATION_CASES * USUAL_CORRELATION)
            / (count + USUAL_CORRELATION_CASES);
    return Math.max(0, Math.min(0.9, blended));
  }

  /** Relative, and bounded so that no single order decides the correlation. */
  private double boundedError(Observation past) {
    double error = history.salesToLearnFrom(past.product(), past.week()) - meanDemand(past);
    return Math.max(-1, Math.min(1, error / past.scale()));
  }
}
