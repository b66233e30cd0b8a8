package planbook.templates.network.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.models.network.input.DemandProfile;
import planbook.templates.model.Words;
import planbook.templates.network.schema.NetworkSettings;
import planbook.templates.network.schema.NetworkSheets.Sales;
import planbook.templates.network.schema.SalesPeriod;

/** The Sales sheet, as a demand profile for each product that has rows there. */
final class SalesHistory {
  /** Ten years of days. */
  private static final int MAX_PERIODS = 3660;

  private final Table sales;
  private final Findings findings;
  private final Map<Integer, List<Integer>> rowsOfProduct = new HashMap<>();
  private final Map<Integer, DemandProfile> profiles = new HashMap<>();
  private @Nullable PeriodIndex periods;

  SalesHistory(Input input) {
    sales = input.table(Sales.SHEET);
    findings = input.findings();
    Map<SalesPeriod, Integer> firstRows = new LinkedHashMap<>();
    for (int index = 0; index < sales.size(); index++) {
      int position = index;
      Values row = sales.row(index);
      row.find(Sales.PRODUCT)
          .ifPresent(
              product ->
                  rowsOfProduct.computeIfAbsent(product, key -> new ArrayList<>()).add(position));
      row.find(Sales.PERIOD)
          .ifPresent(period -> checkRepeat(firstRows.putIfAbsent(period, position), position));
    }
    if (!firstRows.isEmpty() && writtenAlike(firstRows)) {
      double periodsPerYear = input.settings().find(NetworkSettings.PERIODS_PER_YEAR).orElse(12.0);
      PeriodIndex periodIndex = new PeriodIndex(firstRows.keySet(), periodsPerYear);
      periods = periodIndex;
      checkLength(periodIndex, periodsPerYear);
    }
  }

  /** Rows of one period add up, but a period that heads two columns is a mistake. */
  private void checkRepeat(@Nullable Integer first, int row) {
    if (first == null) {
      return;
    }
    CellAddress earlier = sales.row(first).at(Sales.PERIOD);
    CellAddress here = sales.row(row).at(Sales.PERIOD);
    if (earlier.sheet().equals(here.sheet())
        && earlier.row() == here.row()
        && !earlier.equals(here)) {
      findings.problem(
          here,
          "Period "
              + sales.shown(row, Sales.PERIOD)
              + " is also in "
              + earlier.cell()
              + "; mend one of the two, or add the columns up");
    }
  }

  private boolean writtenAlike(Map<SalesPeriod, Integer> firstRows) {
    SalesPeriod.Kind usual =
        Collections.max(
                firstRows.keySet().stream()
                    .collect(
                        Collectors.groupingBy(
                            SalesPeriod::kind, TreeMap::new, Collectors.counting()))
                    .entrySet(),
                Map.Entry.comparingByValue())
            .getKey();
    firstRows.forEach(
        (period, row) -> {
          if (period.kind() != usual) {
            findings.problem(
                sales.row(row).at(Sales.PERIOD),
                "Period "
                    + sales.shown(row, Sales.PERIOD)
                    + " is not written like the others, which are "
                    + usual.plural
                    + "; write all periods in one way");
          }
        });
    return firstRows.keySet().stream().allMatch(period -> period.kind() == usual);
  }

  private void checkLength(PeriodIndex periodIndex, double periodsPerYear) {
    CellAddress where = sales.row(0).at(Sales.PERIOD);
    String span = periodIndex.label(0) + " to " + periodIndex.label(periodIndex.length() - 1);
    if (periodIndex.length() > MAX_PERIODS) {
      findings.problem(
          where,
          "the periods run from "
              + span
              + ", which is more than the limit of "
              + Words.number(MAX_PERIODS)
              + "; mend the one that is out of line, or remove old rows");
    } else if (periodIndex.gaps() > 0) {
      findings.note(
          where,
          "The history runs from "
              + span
              + ". No product has a row in "
              + Words.count(periodIndex.gaps(), "period")
              + " of it, where sales count as 0.");
    }
    if (periodIndex.addsUpDates()) {
      findings.note(
          where,
          "The dates are added up to "
              + periodIndex.kind().plural
              + ", from "
              + span
              + ". A first or last period that is covered only in part, or weeks that fall unevenly"
              + " into months, make demand look less steady than it is. For weekly demand, set"
              + " Periods per year to 52.");
    }
    if (periodIndex.kind() != SalesPeriod.Kind.NUMBER
        && !PeriodIndex.kindOf(periodsPerYear).equals(Optional.of(periodIndex.kind()))) {
      findings.note(
          where,
          "The history is in "
              + periodIndex.kind().plural
              + ", and so is the demand taken from it, but Periods per year is "
              + Words.number(periodsPerYear)
              + ". Check that lead times and costs use the same period.");
    }
  }

  boolean has(int product) {
    return rowsOfProduct.containsKey(product);
  }

  /**
   * Requires that {@link #has} is true for the product, and that the input has passed its checks.
   */
  DemandProfile profile(int product) {
    return profiles.computeIfAbsent(
        product,
        key -> {
          PeriodIndex periodIndex = Objects.requireNonNull(periods);
          double[] sold = new double[periodIndex.length()];
          for (int row : Objects.requireNonNull(rowsOfProduct.get(product))) {
            sold[periodIndex.position(sales.row(row).get(Sales.PERIOD))] +=
                sales.row(row).get(Sales.QUANTITY);
          }
          return DemandProfile.of(sold);
        });
  }

  String label(int period) {
    return Objects.requireNonNull(periods).label(period);
  }
}
