package planbook.templates.copacking.report.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.models.copacking.input.Overrule;
import planbook.models.copacking.problem.FixedLines;
import planbook.models.copacking.problem.LastLines;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.SiteContract;
import planbook.models.copacking.problem.Waiver;
import planbook.models.copacking.result.CapacityWeek;
import planbook.models.copacking.result.PlanChange;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.ConflictText;
import planbook.templates.copacking.input.Labels;
import planbook.templates.model.Words;

/**
 * The exceptions in what the sites are asked for: penalties, limits that are passed, large changes
 * and overrules.
 */
record SiteExceptions(WeeklyPlan plan, Labels labels) {
  /** A change is large from this share of the line, and this many shifts. */
  private static final double LARGE_SHARE = 0.5;

  private static final double LARGE_SHIFTS = 0.5;

  /**
   * A change puts this share of its goods' value at stake. The whole value would outrank every
   * shortage.
   */
  private static final double SHARE_AT_STAKE = 0.1;

  Stream<ExceptionItem> all() {
    return Stream.of(
            IntStream.range(0, plan.problem().sites().size())
                .boxed()
                .flatMap(site -> Stream.concat(penalties(site, true), penalties(site, false))),
            plan.problem().waivers().stream()
                .filter(waiver -> plan.overrules().stream().anyMatch(plan.problem()::isOpen))
                .map(this::pastALimit),
            largeChanges(),
            plan.overrules().stream().filter(plan.problem()::isOpen).map(this::overrule))
        .flatMap(items -> items);
  }

  /** One for each run of weeks. */
  private Stream<ExceptionItem> penalties(int site, boolean under) {
    SiteContract contract = plan.problem().site(site);
    double[] loads = plan.evaluation().loads()[site];
    IntToDoubleFunction off =
        week ->
            under
                ? contract.band(week).min() - loads[week]
                : loads[week] - contract.band(week).max();
    List<ExceptionItem> items = new ArrayList<>();
    for (int first = 0, last = 0; first < loads.length; first = ++last) {
      if (off.applyAsDouble(first) > CapacityWeek.NEAR) {
        while (last + 1 < loads.length
            && off.applyAsDouble(last + 1) > CapacityWeek.NEAR
            && isClosed(contract, last + 1) == isClosed(contract, first)) {
          last++;
        }
        double shifts = IntStream.rangeClosed(first, last).mapToDouble(off).sum();
        String cause =
            "The load is "
                + Words.count(shifts, "shift")
                + (under ? " below the minimum " : " above the maximum ")
                + ExceptionItem.during(first, last, labels)
                + ". ";
        items.add(
            under
                ? underMin(site, first, last, shifts * contract.site().costs().underMin(), cause)
                : new ExceptionItem(
                    shifts * contract.site().costs().overMax(),
                    ExceptionItem.Kind.OVER_MAX,
                    ExceptionItem.NONE,
                    site,
                    first,
                    cause + "That is cheaper than making it earlier, elsewhere or not at all.",
                    "Give "
                        + labels.site(site)
                        + " notice of the extra shifts, and ask for a better price."));
      }
    }
    return items.stream();
  }

  private static boolean isClosed(SiteContract contract, int week) {
    return contract.band(week).ceiling() < contract.band(week).min();
  }

  private ExceptionItem underMin(int site, int first, int last, double amount, String load) {
    SiteContract contract = plan.problem().site(site);
    BiFunction<String, String, ExceptionItem> item =
        (cause, action) ->
            new ExceptionItem(
                amount,
                ExceptionItem.Kind.UNDER_MIN,
                ExceptionItem.NONE,
                site,
                first,
                load + cause,
                action);
    if (isClosed(contract, first)) {
      return item.apply(
          "Its ceiling is below its minimum then.",
          "If the minimum does not apply while the site is closed, set Min shifts on Calendar.");
    }
    int known = Math.min(plan.laterDemand().knownWeeks(), plan.problem().lastWeek() + 1);
    if (last < contract.weeks() - 1
        || 2 * (first + contract.leadTime()) < known
        || plan.problem().products().stream().anyMatch(ProductProblem::carriesStock)) {
      return item.apply(
          "Making goods early would cost more than the penalty, or does not fit.",
          "Ask " + labels.site(site) + " to lower or move the minimum, or find it other work.");
    }
    String carryOn =
        plan.problem().rules().carriesOn() ? "." : ", and set Horizon end to carry on.";
    return known <= plan.problem().lastWeek()
        ? item.apply(
            "The forecast ends before the plan does.",
            "Extend the forecast past the end of the plan" + carryOn)
        : item.apply("The plan sees no demand after its end.", "Set Horizon end to carry on.");
  }

  /** At stake is the value of the goods that the shifts past the limit would make. */
  private ExceptionItem pastALimit(Waiver waiver) {
    double perShift =
        plan.problem().products().stream()
            .filter(product -> product.hasRate(waiver.site()))
            .map(product -> product.rate(waiver.site()))
            .mapToDouble(rate -> rate.unitCost() * rate.unitsPerShift())
            .average()
            .orElse(0);
    return new ExceptionItem(
        Math.max(1, perShift * Math.abs(waiver.shifts() - waiver.allowed())),
        ExceptionItem.Kind.PAST_A_LIMIT,
        ExceptionItem.NONE,
        waiver.site(),
        waiver.week(),
        "With your overrules, " + ConflictText.brief(waiver, labels) + ".",
        "Agree it with "
            + labels.site(waiver.site())
            + " and confirm it when you release, or change the overrules.");
  }

  /**
   * Each product's largest in the near weeks. Those that follow from the planner's own overrules
   * need no decision.
   */
  private Stream<ExceptionItem> largeChanges() {
    Map<Integer, ExceptionItem> largest = new TreeMap<>();
    for (PlanChange change : plan.changes()) {
      ProductProblem product = plan.problem().product(change.product());
      long before = change.before().quantity();
      long after = change.after().quantity();
      int site = after > 0 ? change.after().site() : change.before().site();
      boolean moved = before > 0 && site != change.before().site();
      double units = (double) (moved ? after : Math.abs(after - before));
      if (change.isNear()
          && change.revision() != LastLines.Revision.OVERRULE
          && product.hasRate(site)
          && product.fixedLines().origins().get(change.week()) != FixedLines.Origin.RELEASED
          && units >= LARGE_SHARE * (double) before
          && units >= LARGE_SHIFTS * product.rate(site).unitsPerShift()) {
        String what =
            moved
                ? "was "
                    + ExceptionItem.units((double) before)
                    + " at "
                    + labels.site(change.before().site())
                    + ", and is now "
                    + Words.number((double) after)
                    + " at "
                    + labels.site(site)
                : before == 0
                    ? "is new, with " + ExceptionItem.units(units)
                    : after == 0
                        ? "is dropped; it had " + ExceptionItem.units(units)
                        : "goes from "
                            + Words.number((double) before)
                            + " to "
                            + ExceptionItem.units((double) after);
        largest.merge(
            change.product(),
            new ExceptionItem(
                SHARE_AT_STAKE * units * product.rate(site).unitCost(),
                ExceptionItem.Kind.LARGE_CHANGE,
                change.product(),
                site,
                change.week(),
                "The line of "
                    + labels.weekText(change.week())
                    + " "
                    + what
                    + ". It changed "
                    + ChangesSheet.because(change.revision())
                    + ".",
                "Check that "
                    + labels.site(site)
                    + " can follow. If not, type the old line on Plan."),
            BinaryOperator.maxBy(Comparator.comparingDouble(ExceptionItem::amount)));
      }
    }
    return largest.values().stream();
  }

  private ExceptionItem overrule(Overrule overrule) {
    return new ExceptionItem(
        overrule.cost().orElse(0),
        ExceptionItem.Kind.OVERRULE,
        overrule.product(),
        overrule.line().site(),
        labels.weeksAhead(overrule.week()),
        (overrule.line().quantity() == 0
                ? "You dropped this line. "
                : "You set this line to "
                    + ExceptionItem.units(overrule.line().quantity())
                    + " at "
                    + labels.site(overrule.line().site())
                    + ". ")
            + PlanSheet.solversLine(overrule, labels),
        "Keep it if it is worth that much. To take it back, clear its Quantity on Plan.");
  }
}
