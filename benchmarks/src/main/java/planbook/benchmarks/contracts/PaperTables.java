package planbook.benchmarks.contracts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.benchmarks.measure.Page;
import planbook.models.contracts.input.PolicyKind;
import planbook.models.contracts.input.Sampling;
import planbook.models.contracts.problem.OrderPattern;
import planbook.models.contracts.result.OfferResult;
import planbook.models.contracts.result.PolicyResult;

/** Our figures, each with that of Bassok and Anupindi (2008) in brackets, for docs/contracts.md. */
final class PaperTables {
  /** By flexibility: gap and order CV at each CV, for open loop and then for base stock. */
  private static final String[][] TABLE_1 =
      cells(
          """
          2.07 0 2.68 0 3.97 0 2.07 0 2.68 0 3.97 0
          1.23 0.11 1.58 0.12 2.46 0.13 1.36 0.03 1.97 0.03 3.51 0.04
          0.91 0.15 1.14 0.17 1.78 0.20 0.87 0.08 1.37 0.07 2.56 0.07
          0.75 0.17 0.90 0.20 1.40 0.24 0.56 0.12 1.00 0.12 1.94 0.10
          0.66 0.19 0.75 0.22 1.14 0.28 0.38 0.16 0.73 0.16 1.37 0.14
          0.60 0.20 0.65 0.24 0.97 0.30 0.32 0.19 0.57 0.20 1.02 0.18
          0.55 0.22 0.58 0.26 0.83 0.33 0.30 0.21 0.52 0.23 0.74 0.22
          0.53 0.23 0.53 0.27 0.72 0.35 0.46 0.22 0.48 0.26 0.52 0.27
          0.51 0.24 0.49 0.29 0.63 0.37 0.41 0.24 0.55 0.28 0.37 0.31
          0.50 0.25 0.46 0.30 0.56 0.39 0.50 0.24 0.67 0.30 0.25 0.34
          0.49 0.25 0.44 0.32 0.52 0.41 0.63 0.24 0.83 0.31 0.16 0.38
          """);

  private static final String[][] TABLE_2 =
      cells(
          """
          1.58 0.04-0.14 1.92 0.03-0.04
          1.14 0.07-0.19 1.34 0.06-0.08
          0.91 0.10-0.21 0.94 0.08-0.12
          0.76 0.13-0.23 0.68 0.08-0.16
          0.66 0.16-0.25 0.53 0.06-0.20
          0.59 0.19-0.26 0.44 0.05-0.24
          0.54 0.21-0.28 0.60 0.12-0.27
          0.50 0.23-0.29 0.47 0.01-0.29
          0.48 0.25-0.30 0.54 0.00-0.32
          0.46 0.26-0.31 0.65 0.00-0.36
          """);

  private static final String[][] TABLE_3 =
      cells(
          """
          0.83 1.07 1.44
          0.31 0.43 0.66
          0.16 0.24 0.38
          0.10 0.15 0.25
          0.06 0.10 0.17
          0.04 0.08 0.14
          0.03 0.05 0.11
          0.02 0.04 0.09
          0.01 0.03 0.07
          0.01 0.02 0.05
          """);

  private static final String[][] TABLE_4 =
      cells(
          """
          10.52 10.76 10.81 11.31 11.19 10.97 10.35 8.58 6.04 1.40
          11.69 11.77 11.78 12.02 12.03 12.22 12.49 11.90 9.89 2.95
          14.34 14.13 14.13 13.78 13.78 13.67 13.50 13.37 12.15 5.35
          17.52 17.13 17.13 16.40 16.40 16.05 15.44 15.17 14.01 8.18
          21.08 20.57 20.57 19.58 19.58 19.11 18.20 17.78 16.22 11.39
          25.24 24.67 24.67 23.54 23.54 22.99 21.91 21.39 19.42 15.82
          29.99 29.40 29.40 28.24 28.24 27.67 26.54 25.97 23.81 20.42
          35.09 34.52 34.52 33.37 33.37 32.81 31.68 31.12 28.91 25.79
          40.43 39.89 39.89 38.82 38.82 38.28 37.21 36.68 34.56 31.38
          45.88 45.38 45.38 44.39 44.39 43.89 42.90 42.41 40.44 37.26
          """);

  private static final List<PolicyKind> POLICIES =
      List.of(PolicyKind.OPEN_LOOP, PolicyKind.BASE_STOCK, PolicyKind.ROLLING_BASE_STOCK);

  private final List<List<OfferResult>> steady;
  private final List<OfferResult> triangular;

  PaperTables(Sampling sampling) {
    steady =
        PaperCase.CVS.stream()
            .map(cv -> PaperCase.sweep(PaperCase.steady(12, cv), sampling))
            .toList();
    triangular =
        PaperCase.sweep(
            PaperCase.triangular(0.33), new Sampling(sampling.paths(), 0, sampling.seed()));
  }

  private static String[][] cells(String table) {
    return table.lines().map(line -> line.split(" ", -1)).toArray(String[][]::new);
  }

  void print() {
    List<String> columns = new ArrayList<>();
    for (String policy : List.of("Open loop", "Base stock", "Rolling")) {
      PaperCase.CVS.forEach(cv -> columns.add(policy + " " + decimal(cv)));
    }
    table("Table 1: gap to the newsvendor in percent, by CV", columns, 0, this::gaps);
    table("Table 1: order CV, by CV", columns.subList(0, 6), 1, this::orderCvs);
    table(
        "Table 2: triangular demand, CV 0.33",
        List.of("Open loop gap", "Its order CVs", "Base stock gap", "Its order CVs"),
        1,
        this::triangular);
    table(
        "Table 3: percent of open loop's cost saved by the last 5%",
        columns.subList(0, 3), 1, this::savings);
    table(
        "Table 4: MAD of minimum for period 11 under open loop, CV 0.25, by period of commitment",
        IntStream.rangeClosed(1, 10).mapToObj(String::valueOf).toList(),
        1,
        this::deviations);
  }

  private static void table(
      String title, List<String> columns, int first, IntFunction<Stream<String>> row) {
    Page.table(
        title, Stream.concat(Stream.of("Flexibility"), columns.stream()).toArray(String[]::new));
    for (int step = first; step <= 10; step++) {
      Page.row(Stream.concat(Stream.of(5 * step + "%"), row.apply(step)).toArray(String[]::new));
    }
  }

  private Stream<String> gaps(int step) {
    return IntStream.range(0, 9)
        .mapToObj(
            i -> {
              double gap = gap(steady.get(i % 3).get(step), POLICIES.get(i / 3));
              return i < 6 ? beside(gap, TABLE_1[step][2 * i]) : decimal(gap);
            });
  }

  private Stream<String> orderCvs(int step) {
    return IntStream.range(0, 6)
        .mapToObj(
            i ->
                beside(
                    resultOf(steady.get(i % 3).get(step), POLICIES.get(i / 3))
                        .evaluation()
                        .orderCv(),
                    TABLE_1[step][2 * i + 1]));
  }

  private Stream<String> triangular(int step) {
    return Stream.of(PolicyKind.OPEN_LOOP, PolicyKind.BASE_STOCK)
        .flatMap(
            policy -> {
              int column = policy == PolicyKind.OPEN_LOOP ? 0 : 2;
              var cvs =
                  resultOf(triangular.get(step), policy).evaluation().orders().stream()
                      .skip(1)
                      .mapToDouble(OrderPattern::cv)
                      .summaryStatistics();
              return Stream.of(
                  beside(gap(triangular.get(step), policy), TABLE_2[step - 1][column]),
                  decimal(cvs.getMin())
                      + "-"
                      + beside(cvs.getMax(), TABLE_2[step - 1][column + 1]));
            });
  }

  private Stream<String> savings(int step) {
    return IntStream.range(0, 3)
        .mapToObj(
            i -> {
              double before =
                  resultOf(steady.get(i).get(step - 1), PolicyKind.OPEN_LOOP).cost().mean();
              double after = resultOf(steady.get(i).get(step), PolicyKind.OPEN_LOOP).cost().mean();
              return beside(100 * (1 - after / before), TABLE_3[step - 1][i]);
            });
  }

  private Stream<String> deviations(int step) {
    List<OrderPattern> orders =
        resultOf(steady.get(0).get(step), PolicyKind.OPEN_LOOP).evaluation().orders();
    return IntStream.range(0, 10)
        .mapToObj(
            i ->
                String.format(
                    Locale.ROOT,
                    "%.1f (%.1f)",
                    orders.get(i).deviationOfMinimum(),
                    Double.parseDouble(TABLE_4[step - 1][i])));
  }

  private static PolicyResult resultOf(OfferResult offerResult, PolicyKind policy) {
    return offerResult.under(policy).orElseThrow();
  }

  private static double gap(OfferResult offerResult, PolicyKind policy) {
    return 100 * offerResult.gap(resultOf(offerResult, policy));
  }

  private static String beside(double ours, String theirs) {
    return decimal(ours) + " (" + theirs + ")";
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
