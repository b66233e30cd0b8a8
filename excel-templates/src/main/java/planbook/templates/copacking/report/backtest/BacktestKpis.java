package planbook.templates.copacking.report.backtest;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.models.SolveLimits;
import planbook.models.StopReason;
import planbook.models.copacking.problem.StockWeek;
import planbook.models.copacking.result.PlanChange;
import planbook.models.copacking.study.backtest.Backtest;
import planbook.models.copacking.study.cycle.ClosedWeek;
import planbook.models.copacking.study.cycle.CostSummary;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.report.cycle.CostKpis;
import planbook.templates.model.Kpi;
import planbook.templates.model.Words;

/** A backtest's headline figures, and what they say in plain words. */
public final class BacktestKpis {
  public static final String SHEET = "Backtest";

  private final Backtest backtest;
  private final CostSummary costs;
  private final Labels labels;
  private final SolveLimits limits;
  private final List<Kpi> kpis = new ArrayList<>();
  private final int firstPart;
  private final int parts;

  public BacktestKpis(Backtest backtest, Labels labels, SolveLimits limits, Duration time) {
    this.backtest = backtest;
    this.labels = labels;
    this.limits = limits;
    costs = backtest.costs();
    kpis.add(CostKpis.total(costs));
    kpis.add(CostKpis.fillRate(costs));
    kpis.add(CostKpis.missedRevenue(costs));
    kpis.add(CostKpis.realisedCost(costs));
    firstPart = kpis.size();
    kpis.addAll(CostKpis.parts(costs, costs));
    parts = kpis.size() - firstPart;
    kpis.add(
        new Kpi(
            "Stock used",
            backtest.stockUsed(backtest.start().products()),
            Format.DECIMAL,
            "From the warm-up, less what is left; not in the costs"));
    kpis.add(new Kpi("Weeks", backtest.counted().size(), Format.WHOLE, "After the warm-up"));
    kpis.add(new Kpi("Gap", largestGap(), Format.PERCENT, "The largest of any week's plan"));
    kpis.add(Kpi.solveSeconds(time));
    kpis.add(
        new Kpi(
            "Expected fill rate",
            backtest.expectedFillRate(),
            Format.PERCENT,
            "As the plans predicted it, week by week"));
    kpis.add(
        new Kpi(
            "Plan changes",
            changes(Backtest.Changes::near),
            Format.WHOLE,
            "Lines changed in each plan's first " + PlanChange.NEAR_WEEKS + " weeks"));
    kpis.add(
        new Kpi(
            "Plan changes in all weeks",
            changes(Backtest.Changes::all),
            Format.WHOLE,
            "Lines changed on the plan of the week before"));
  }

  private double changes(ToLongFunction<Backtest.Changes> count) {
    return (double)
        backtest.weeks().stream()
            .skip(backtest.window().warmUp())
            .map(Backtest.PlannedWeek::changes)
            .mapToLong(count)
            .sum();
  }

  private double largestGap() {
    return backtest.weeks().stream().mapToDouble(Backtest.PlannedWeek::gap).max().orElse(0);
  }

  public List<Kpi> all() {
    return List.copyOf(kpis);
  }

  public List<String> summary() {
    List<ClosedWeek> counted = backtest.counted();
    List<String> summary = new ArrayList<>();
    summary.add(
        "Backtest of "
            + labels.weekText(counted.get(0).week())
            + " to "
            + labels.weekText(counted.get(counted.size() - 1).week()));
    summary.add(
        "Planned each week with only what was known then, the sites serve "
            + Words.percent(costs.fillRate())
            + " of the ordered volume, where the plans expected "
            + Words.percent(backtest.expectedFillRate())
            + ". That costs "
            + Words.number(costs.realisedCost())
            + " and misses "
            + Words.number(costs.missedRevenue())
            + " of revenue, "
            + Words.number(costs.total())
            + " in all."
            + (backtest.window().warmUp() == 0
                ? ""
                : " "
                    + Words.count(backtest.window().warmUp(), "week")
                    + " of warm-up before these did not count."));
    ClosedWeek worst =
        Collections.max(counted, Comparator.comparingDouble(w -> w.costs().missedRevenue()));
    if (costs.missedRevenue() > 0) {
      summary.add(
          "Most is missed in "
              + labels.weekText(worst.week())
              + ": "
              + Words.number(worst.costs().missedRevenue())
              + ". Backtest products lists where revenue was missed and stock left over.");
    }
    double waiting =
        counted.get(counted.size() - 1).stock().stream().mapToDouble(StockWeek::backlog).sum();
    if (waiting > 0) {
      double unserved =
          IntStream.range(0, backtest.start().products().size())
              .mapToDouble(backtest::unserved)
              .sum();
      summary.add(
          "Orders for "
              + Words.count(waiting, "unit")
              + " still wait at the end. What it costs to make them is part of Stock used."
              + (unserved == 0
                  ? ""
                  : " The last plan leaves "
                      + Words.number(unserved)
                      + " of them unmade, and these count as missed revenue beyond that of the"
                      + " weeks."));
    }
    summary.add(
        "Each week's plan is proven within "
            + Words.percent(largestGap())
            + " of the best possible.");
    summary.add(
        "From one week to the next, the plans changed "
            + Words.count(Math.rint(changes(Backtest.Changes::near) / counted.size()), "line")
            + " of their first "
            + PlanChange.NEAR_WEEKS
            + " weeks on average. A higher Change cost or Frozen weeks lowers that.");
    summary.add(
        "To see these weeks under each demand basis and beside hindsight, compare the demand"
            + " bases.");
    summary.addAll(caveats());
    return summary;
  }

  /** Why the run ended early or short of its target, if it did. */
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    if (!backtest.isComplete()) {
      caveats.add(
          "The backtest was stopped after "
              + backtest.weeks().size()
              + " of its "
              + Words.count(backtest.window().weeks(), "week")
              + ".");
    }
    if (weeksEnding(StopReason.TIME_LIMIT) > 0) {
      caveats.add(
          "The time limit cut the search short in "
              + Words.count(weeksEnding(StopReason.TIME_LIMIT), "week")
              + ", so another run may give other figures.");
    }
    if (weeksEnding(StopReason.NO_MORE_GAIN) > 0) {
      caveats.add(
          "The target gap of "
              + Words.percent(limits.targetGap())
              + " could not be proven in "
              + Words.count(weeksEnding(StopReason.NO_MORE_GAIN), "week")
              + ".");
    }
    return caveats;
  }

  private int weeksEnding(StopReason reason) {
    return (int) backtest.weeks().stream().filter(week -> week.stopReason() == reason).count();
  }

  /** Production comes first, and would dwarf the other parts. */
  public Chart chart() {
    return Kpi.bars(
        SHEET, "Realised costs beyond production", firstPart + 1, parts - 1, Chart.Tone.MAIN);
  }
}
