package planbook.benchmarks.copacking;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import planbook.benchmarks.measure.Page;
import planbook.benchmarks.measure.Workspace;
import planbook.benchmarks.measure.Workspace.Solved;
import planbook.io.cells.BadInputException;
import planbook.io.files.WorkbookFile;
import planbook.io.report.Report;
import planbook.io.report.Sheet;
import planbook.templates.copacking.schema.TenderSheets.Offers;
import planbook.templates.model.TemplateData;
import planbook.templates.model.Words;

/** Tenders on a shared workbook with history. */
@Command(name = "cycle", description = "Times a tender of nine offers.")
public final class CycleBenchmark implements Callable<Integer> {
  private static final int[] PERCENTS = {10, 25, 50};

  /** The weekly load around which the thesis draws its bands, and its room above the maximum. */
  private static final int SHIFTS = 236;

  private static final int EXPANSION = 24;

  @Option(names = "--quick", description = "Only shows that the benchmark still runs.")
  private boolean quick;

  @Override
  public Integer call() throws IOException, InterruptedException, BadInputException {
    try (Workspace workspace = new Workspace()) {
      if (!Files.isDirectory(workspace.shared("data/copacking"))) {
        System.out.println("Skipped: " + workspace.shared("data/copacking") + " is missing.");
        return 0;
      }
      Page.machine();
      if (!quick) {
        // The first start builds the jar and unpacks OR-Tools, which happens once and is not timed.
        workspace.solve(workbook(workspace, "one-site"));
      }
      tenders(workspace);
      return 0;
    }
  }

  private static Path workbook(Workspace workspace, String name) {
    return workspace.shared("data/copacking/" + name + ".xlsx");
  }

  private void tenders(Workspace workspace)
      throws IOException, InterruptedException, BadInputException {
    Path tender = Files.createDirectories(workspace.home()).resolve("tender.xlsx");
    WorkbookFile.open(workbook(workspace, "history-one-site"))
        .workbook()
        .writeWith(Report.of(List.of(offers())), tender);
    Page.table(
        "Nine offers on history-one-site",
        "Tender quality",
        "Saving of the best",
        "Lead",
        "Noise",
        "Largest gap",
        "Whole command");
    for (String quality : quick ? List.of("quick") : List.of("quick", "full")) {
      Solved run =
          workspace.solve(tender, "--task", "tender", "--set", "Tender quality=" + quality);
      Page.row(
          quality,
          Words.number(run.kpi("Saving")),
          Words.number(run.kpi("Lead")),
          Words.number(run.kpi("Noise")),
          Page.percent(run.kpi("Gap")),
          Page.seconds(run.seconds()));
    }
  }

  private static Sheet offers() {
    TemplateData data = new TemplateData();
    for (int band : PERCENTS) {
      double swing = Math.rint(SHIFTS * band / 100.0);
      for (int ramp : PERCENTS) {
        data.add(Offers.SHEET)
            .set(Offers.OFFER, "Band " + band + "%, ramp " + ramp + "%")
            .set(Offers.SITE, "Co-packer 3")
            .set(Offers.MIN, SHIFTS - swing)
            .set(Offers.MAX, SHIFTS + swing)
            .set(Offers.CEILING, SHIFTS + swing + EXPANSION)
            .set(Offers.MAX_INCREASE, ramp / 100.0)
            .set(Offers.MAX_DECREASE, ramp / 100.0);
      }
    }
    return data.sheet(Offers.SHEET);
  }
}
