package planbook.templates.promising.report;

import java.util.List;
import java.util.Locale;
import planbook.io.report.Format;
import planbook.models.promising.problem.Service;
import planbook.templates.model.Kpi;
import planbook.templates.promising.input.Labels;

/** The figures of service that several tasks report. */
final class ServiceKpis {
  static final String ON_TIME = "On-time service level";
  static final String TOTAL = "Total service level";
  static final String PROFIT = "Profit";

  private ServiceKpis() {}

  static List<Kpi> headline(Service service) {
    return List.of(
        new Kpi(
            ON_TIME,
            service.onTimeLevel(),
            Format.PERCENT,
            "Share of ordered units promised for their due week"),
        new Kpi(
            TOTAL, service.totalLevel(), Format.PERCENT, "Share of ordered units promised at all"),
        new Kpi(PROFIT, service.profit(), Format.DECIMAL, "Earned by all promised units"));
  }

  static List<Kpi> quantities(Service service) {
    return List.of(
        Labels.quantity("Ordered quantity", service.ordered(), "Units asked for"),
        Labels.quantity("On-time quantity", service.onTime(), "Units promised for their due week"),
        Labels.quantity("Late quantity", service.late(), "Units promised for a later week"),
        Labels.quantity("Lost quantity", service.lost(), "Units that cannot be promised"));
  }

  /** Such as "2.50 points above". */
  static String against(double level, double other) {
    double points = 100 * (level - other);
    return Math.abs(points) < 0.005
        ? "the same as"
        : String.format(
            Locale.ROOT, "%.2f points %s", Math.abs(points), points > 0 ? "above" : "below");
  }
}
