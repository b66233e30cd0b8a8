package planbook.benchmarks.copacking;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import planbook.benchmarks.measure.Page;
import planbook.io.cells.BadInputException;
import planbook.io.files.WorkbookFile;
import planbook.models.InfeasibleException;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.input.Site;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.CopackingModel;

/** Where the proof is weakest: the first products of a workbook, at sites shrunk in proportion. */
final class FewProducts {
  private FewProducts() {}

  static void table(Path workbook) throws BadInputException, InfeasibleException, TimeoutException {
    CopackingInput whole = CopackingModel.input(WorkbookFile.open(workbook).workbook());
    Page.table("Few products", "Products", "Gap", "Solving", "Ended by");
    for (int products : new int[] {300, 100, 25}) {
      WeeklyPlan plan =
          WeeklyPlan.solve(
              first(whole, products),
              new SolveLimits(0.0025, Duration.ofSeconds(60), 1),
              SolveMonitor.NONE);
      Page.row(
          String.valueOf(products),
          Page.percent(plan.gap()),
          Page.seconds((double) plan.solveTime().toMillis() / 1000),
          plan.stopReason().name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }
  }

  private static CopackingInput first(CopackingInput whole, int products) {
    double scale = (double) products / whole.products().size();
    return new CopackingInput(
        whole.currentWeek(),
        whole.rules(),
        whole.products().subList(0, products),
        whole.sites().stream().map(site -> shrunk(site, scale)).toList(),
        whole.forecast().stream().filter(row -> row.product() < products).toList(),
        whole.orders().stream().filter(row -> row.product() < products).toList(),
        whole.released().stream().filter(row -> row.product() < products).toList());
  }

  private static Site shrunk(Site site, double scale) {
    ShiftBand band =
        new ShiftBand(
            scale * site.band().min(), scale * site.band().max(), scale * site.band().ceiling());
    return new Site(
        site.name(),
        site.leadTime(),
        band,
        site.costs(),
        site.ramp(),
        scale * site.lastWeekShifts(),
        Map.of(),
        Map.of());
  }
}
