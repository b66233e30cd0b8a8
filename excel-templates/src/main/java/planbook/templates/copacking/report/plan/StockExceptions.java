package planbook.templates.copacking.report.plan;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.UnitCosts;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.StockWeek;
import planbook.models.copacking.result.ExpectedService;
import planbook.models.copacking.result.ExplainedRelease;
import planbook.models.copacking.result.Shortage;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.Labels;
import planbook.templates.model.Words;

/** The exceptions in the products' stock: too little, or too much. */
record StockExceptions(WeeklyPlan plan, Labels labels) {
  /**
   * A product is at risk when it is expected to miss this share of its demand before a release can
   * help.
   */
  private static final double RISKY_SHARE = 0.1;

  Stream<ExceptionItem> all() {
    Stream<ExceptionItem> shortages =
        plan.shortages().stream()
            .collect(
                Collectors.groupingBy(
                    row -> List.of(row.product(), row.cause()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .map(this::shortage);
    return Stream.concat(
        shortages,
        IntStream.range(0, plan.problem().products().size())
            .boxed()
            .flatMap(
                product ->
                    Stream.of(risk(product), lowStock(product), unsold(product))
                        .flatMap(Optional::stream)));
  }

  private List<StockWeek> stock(int product) {
    return plan.evaluation().stock().get(product);
  }

  private int usualSite(int product) {
    return plan.problem()
        .product(product)
        .product()
        .usualRate()
        .map(Rate::site)
        .orElse(ExceptionItem.NONE);
  }

  /** One product's shortages of one cause, explained by the costliest. */
  private ExceptionItem shortage(List<Shortage> rows) {
    Shortage worst = Collections.max(rows, Comparator.comparingDouble(row -> row.missed().cost()));
    double lost = rows.stream().mapToDouble(Shortage::units).sum();
    double late = rows.stream().mapToDouble(row -> row.missed().late()).sum();
    String missed =
        Stream.of(
                lost > 0 ? ExceptionItem.units(lost) + " lost" : "",
                late > 0 ? ExceptionItem.units(late) + " late" : "")
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(" and "));
    return new ExceptionItem(
        rows.stream().mapToDouble(row -> row.missed().cost()).sum(),
        ExceptionItem.Kind.SHORTAGE,
        worst.product(),
        worst.site(),
        rows.get(0).week(),
        "The plan has "
            + missed
            + " "
            + ExceptionItem.during(rows.get(0).week(), rows.get(rows.size() - 1).week(), labels)
            + ". "
            + ShortagesSheet.explanation(plan, worst, labels),
        remedy(worst));
  }

  private String remedy(Shortage row) {
    String site = labels.site(row.site());
    String week = labels.weekText(row.releaseWeek());
    return switch (row.cause()) {
      case INSIDE_LEAD_TIME -> "Ask " + site + " for a rush delivery, or warn the customers.";
      case NO_SITE -> "Add a row on Rates for a site that can make it.";
      case CEILING, RAMP ->
          "Ask "
              + site
              + " for more shifts in "
              + week
              + ". If it agrees, enter them on Calendar and solve again.";
      case TECHNOLOGY ->
          "Ask "
              + site
              + " for more "
              + labels.technology(row.product())
              + " shifts, or give another site a row on Rates.";
      case FIRM_ROW ->
          switch (ShortagesSheet.origin(plan, row)) {
            case RELEASED ->
                "Ask "
                    + site
                    + " to raise the order of "
                    + week
                    + ", and change its row on Released.";
            case OVERRULED -> "Raise your overrule of " + week + " on Plan, or take it back.";
            case FROZEN ->
                "If " + site + " can still change " + week + ", overrule that line on Plan.";
          };
      case MATERIAL ->
          "Chase "
              + labels.material(row.materials().get(0))
              + ". Expedite says how much is missing, and from when.";
      case LOT_SIZE ->
          "Ask " + site + " for a smaller run, or overrule Plan if the sale matters more.";
      case CHEAPER_TO_LOSE ->
          "Accept it, or raise its "
              + (row.units() > 0 ? "Lost sale cost" : "Backorder cost")
              + " if the sale matters more.";
    };
  }

  /**
   * What forecast errors are expected to lose beyond the planned shortages, in the weeks that are
   * decided by now.
   */
  private Optional<ExceptionItem> risk(int product) {
    ExpectedService.ProductService service = plan.expected().products().get(product);
    double demand = Arrays.stream(service.demand()).sum();
    double missed =
        Arrays.stream(service.lost()).sum()
            - stock(product).stream()
                .limit(service.lost().length)
                .mapToDouble(StockWeek::missed)
                .sum();
    if (!plan.isLearned() || missed < Math.max(1, RISKY_SHARE * demand)) {
      return Optional.empty();
    }
    UnitCosts costs = service.product().costs();
    int week =
        IntStream.range(0, service.lost().length)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    at -> service.lost()[at] - stock(product).get(at).missed()))
            .orElseThrow();
    return Optional.of(
        new ExceptionItem(
            missed * costs.backorder().orElse(costs.lostSale()),
            ExceptionItem.Kind.SHORTAGE_RISK,
            product,
            usualSite(product),
            week,
            "Its demand is hard to predict. On average, the stock will miss "
                + ExceptionItem.units(missed)
                + " more than planned by "
                + labels.weekText(service.decidedWeek())
                + ".",
            "Ask sales whether more orders are coming. If so, enter them on Orders and solve"
                + " again."));
  }

  /** The weeks with a shortage are listed as such. */
  private Optional<ExceptionItem> lowStock(int index) {
    ProductProblem product = plan.problem().product(index);
    List<StockWeek> stock = stock(index);
    List<Integer> weeks =
        IntStream.range(0, stock.size())
            .filter(
                week ->
                    stock.get(week).safetyShortfall()
                            >= Math.max(1, 0.05 * product.safetyStock(week))
                        && stock.get(week).balance() >= 0)
            .boxed()
            .toList();
    if (weeks.isEmpty()) {
      return Optional.empty();
    }
    int worst =
        Collections.max(
            weeks, Comparator.comparingDouble(week -> stock.get(week).safetyShortfall()));
    int site = usualSite(index);
    boolean tooLate = site != ExceptionItem.NONE && worst < plan.problem().site(site).leadTime();
    return Optional.of(
        new ExceptionItem(
            product.shortfallCost()
                * weeks.stream().mapToDouble(week -> stock.get(week).safetyShortfall()).sum(),
            ExceptionItem.Kind.LOW_STOCK,
            index,
            site,
            worst,
            "Stock falls to "
                + Words.number(Math.rint(stock.get(worst).closing()))
                + " in "
                + labels.weekText(worst)
                + ", against a safety level of "
                + Words.number(Math.rint(product.safetyStock(worst)))
                + ". "
                + (weeks.size() > 1 ? "It is low in " + weeks.size() + " weeks. " : "")
                + (tooLate
                    ? "No release can arrive by then."
                    : "Making more in time would cost more, or does not fit."),
            tooLate
                ? "Watch its orders, and ask "
                    + labels.site(site)
                    + " to deliver early if they rise."
                : "Accept the risk, or overrule Plan to make more before then."));
  }

  /** What is left after the plan and the weeks that follow it, beyond any buffer. */
  private Optional<ExceptionItem> unsold(int index) {
    ProductProblem product = plan.problem().product(index);
    int last = plan.problem().lastWeek();
    double units =
        stock(index).get(last).closing()
            - product.buffer(last)
            - Arrays.stream(plan.demandAfter(index)).sum();
    if (units < 1) {
      return Optional.empty();
    }
    Product item = product.product();
    Optional<ExplainedRelease> cause =
        plan.releases().stream()
            .filter(line -> line.release().product() == index && line.unsold() >= 1)
            .max(Comparator.comparingDouble(ExplainedRelease::unsold));
    double worth =
        units
            * (item.costs().excess() > 0
                ? item.costs().excess()
                : item.usualRate().map(Rate::unitCost).orElse(0.0));
    String unsold = "No demand is in sight for " + ExceptionItem.units(units) + ". ";
    // What is made already is paid for, and would otherwise head the list week after week.
    return Optional.of(
        cause
            .map(
                line ->
                    new ExceptionItem(
                        worth,
                        ExceptionItem.Kind.UNSOLD_STOCK,
                        index,
                        line.release().site(),
                        line.release().week(),
                        unsold
                            + "They come from the release of "
                            + labels.weekText(line.release().week())
                            + " ("
                            + PlanSheet.why(line.reason())
                            + ").",
                        "Check the forecast. If it is right, find buyers or lower that release."))
            .orElseGet(
                () ->
                    new ExceptionItem(
                        units * item.costs().holding() * (last + 1),
                        ExceptionItem.Kind.UNSOLD_STOCK,
                        index,
                        ExceptionItem.NONE,
                        0,
                        unsold
                            + "They are made already. Holding them costs this much over the plan,"
                            + " and writing them off would cost "
                            + Words.number(Math.rint(worth))
                            + ".",
                        "Check the forecast. If it is right, ask sales to clear the stock.")));
  }
}
