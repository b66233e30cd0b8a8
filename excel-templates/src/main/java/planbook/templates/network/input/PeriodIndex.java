package planbook.templates.network.input;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import planbook.templates.network.schema.SalesPeriod;
import planbook.templates.network.schema.SalesPeriod.Kind;

/** Numbers the periods of a history consecutively, from its first to its last. */
final class PeriodIndex {
  private final Kind kind;
  private final Map<SalesPeriod, Integer> numbers = new HashMap<>();
  private final int first;
  private final int last;

  /** The periods are all written in one way, and there is at least one. */
  PeriodIndex(Set<SalesPeriod> written, double periodsPerYear) {
    kind = kind(written, periodsPerYear);
    written.forEach(period -> numbers.put(period, as(kind, period).number()));
    first = Collections.min(numbers.values());
    last = Collections.max(numbers.values());
  }

  /** The kind of period that matches the setting Periods per year. */
  static Optional<Kind> kindOf(double periodsPerYear) {
    return Stream.of(Kind.QUARTER, Kind.MONTH, Kind.WEEK, Kind.DAY)
        .filter(kind -> fits(kind, periodsPerYear))
        .findFirst();
  }

  private static boolean fits(Kind kind, double periodsPerYear) {
    return switch (kind) {
      case QUARTER -> periodsPerYear == 4;
      case MONTH -> periodsPerYear == 12;
      case WEEK -> periodsPerYear >= 48 && periodsPerYear <= 53;
      case DAY -> periodsPerYear >= 360;
      case NUMBER, YEAR_AND_NUMBER -> false;
    };
  }

  private static Kind kind(Set<SalesPeriod> written, double periodsPerYear) {
    Kind kind = written.iterator().next().kind();
    if (kind == Kind.YEAR_AND_NUMBER) {
      boolean weeks =
          fits(Kind.WEEK, periodsPerYear)
              || written.stream().anyMatch(period -> period.number() % 100 > 12);
      return weeks ? Kind.WEEK : Kind.MONTH;
    }
    if (kind != Kind.DAY) {
      return kind;
    }
    // Periods per year decides. Failing that, take the longest period that keeps all dates apart.
    Kind own =
        Stream.of(Kind.QUARTER, Kind.MONTH, Kind.WEEK)
            .filter(
                longer ->
                    written.stream().map(day -> as(longer, day)).distinct().count()
                        == written.size())
            .findFirst()
            .orElse(Kind.DAY);
    return kindOf(periodsPerYear).orElse(own);
  }

  private static SalesPeriod as(Kind kind, SalesPeriod period) {
    if (period.kind() == Kind.DAY) {
      return SalesPeriod.containing(LocalDate.ofEpochDay(period.number()), kind);
    }
    if (period.kind() != Kind.YEAR_AND_NUMBER) {
      return period;
    }
    int year = period.number() / 100;
    int within = period.number() % 100;
    return kind == Kind.MONTH
        ? SalesPeriod.month(year, within)
        : SalesPeriod.containing(LocalDate.of(year, 1, 4).plusWeeks(within - 1L), kind);
  }

  Kind kind() {
    return kind;
  }

  int length() {
    return last - first + 1;
  }

  /** Whether several dates fall into one period. */
  boolean addsUpDates() {
    return Set.copyOf(numbers.values()).size() < numbers.size();
  }

  /** How many periods have no row at all. */
  int gaps() {
    return length() - Set.copyOf(numbers.values()).size();
  }

  int position(SalesPeriod period) {
    return Objects.requireNonNull(numbers.get(period)) - first;
  }

  String label(int position) {
    return new SalesPeriod(kind, first + position).label();
  }
}
