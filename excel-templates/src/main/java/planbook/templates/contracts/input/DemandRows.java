package planbook.templates.contracts.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import planbook.io.cells.Findings;
import planbook.io.tables.Values;
import planbook.models.contracts.input.Demand;
import planbook.templates.contracts.schema.ContractsSettings;
import planbook.templates.contracts.schema.ContractsSheets;
import planbook.templates.contracts.schema.ContractsSheets.Demands;
import planbook.templates.model.Words;

/** One item's rows of Demand. */
final class DemandRows {
  /** Beyond this, nearly all demand comes from draws too rare to simulate. */
  private static final double MAX_GAMMA_CV = 5;

  private final String item;
  private final List<Values> rows;
  private final NavigableMap<Integer, Values> byPeriod = new TreeMap<>();

  DemandRows(String item, List<Values> rows) {
    this.item = item;
    this.rows = rows;
    rows.forEach(row -> row.find(Demands.PERIOD).ifPresent(p -> byPeriod.put(p.intValue(), row)));
  }

  /** How many periods there are from this one on, gaps included. */
  int periodsFrom(int current) {
    return byPeriod.isEmpty() ? 0 : Math.max(0, byPeriod.lastKey() - current + 1);
  }

  void check(Values settings, Findings findings) {
    rows.forEach(row -> checkGamma(row, findings));
    Optional<Integer> now = settings.find(ContractsSettings.CURRENT_PERIOD).map(Double::intValue);
    if (now.isEmpty() || rows.stream().anyMatch(row -> row.find(Demands.PERIOD).isEmpty())) {
      return;
    }
    int current = now.get();
    if (periodsFrom(current) == 0) {
      findings.problem(
          settings.at(ContractsSettings.CURRENT_PERIOD),
          "Current period %s is after the last period of Demand%s; enter %s or less, or add demand"
              .formatted(current, Item.forName(item), byPeriod.lastKey()));
    }
    int expected = current;
    for (Map.Entry<Integer, Values> row : byPeriod.tailMap(current, true).entrySet()) {
      int period = row.getKey();
      if (period > expected) {
        findings.problem(
            row.getValue().at(Demands.PERIOD),
            "Period %s has no row for period %s before it%s; add one, with Mean 0 if there is no demand%s"
                .formatted(
                    period,
                    period - 1,
                    Item.forName(item),
                    expected == current ? ", or set Current period to " + period : ""));
      }
      expected = period + 1;
    }
    if (byPeriod.tailMap(current).size() > ContractsSheets.MAX_PERIODS) {
      findings.problem(
          byPeriod.lastEntry().getValue().at(Demands.PERIOD),
          "Period %s is beyond the limit of %s periods from the current one; use longer periods"
              .formatted(byPeriod.lastKey(), ContractsSheets.MAX_PERIODS));
    }
  }

  private static void checkGamma(Values row, Findings findings) {
    double mean = row.find(Demands.MEAN).orElse(Double.POSITIVE_INFINITY);
    double stdDev = row.find(Demands.STD_DEV).orElse(0.0);
    if (isGamma(row) && stdDev > MAX_GAMMA_CV * mean) {
      findings.problem(
          row.at(Demands.STD_DEV),
          "Std dev %s is too large for a gamma demand with Mean %s; enter at most %s"
              .formatted(
                  Words.number(stdDev), Words.number(mean), Words.number(MAX_GAMMA_CV * mean)));
    }
  }

  private static boolean isGamma(Values row) {
    return row.find(Demands.DISTRIBUTION).filter(Demands.GAMMA::equals).isPresent();
  }

  /** The demand from the current period on. The rows must have no problems. */
  List<Demand> from(int current, Findings findings) {
    List<Demand> periods = new ArrayList<>();
    boolean noted = false;
    for (Values row : byPeriod.tailMap(current).values()) {
      Demand demand =
          new Demand(
              row.get(Demands.MEAN),
              row.get(Demands.STD_DEV),
              isGamma(row) ? Demand.Shape.GAMMA : Demand.Shape.NORMAL);
      if (!noted && demand.expected() > 1.01 * demand.mean()) {
        noted = true;
        findings.note(
            row.at(Demands.STD_DEV),
            "Cutting this normal demand off at zero raises its average from %s to %s, and later periods may be alike. A gamma demand keeps its mean."
                .formatted(Words.number(demand.mean()), Words.number(demand.expected())));
      }
      periods.add(demand);
    }
    return periods;
  }
}
