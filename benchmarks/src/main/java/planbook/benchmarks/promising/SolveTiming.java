package planbook.benchmarks.promising;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import planbook.io.cells.BadInputException;
import planbook.io.files.WorkbookFile;
import planbook.models.Parallel;
import planbook.models.SolveMonitor;
import planbook.models.ortools.NativeSolvers;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.problem.Service;
import planbook.models.promising.result.OrderBook;
import planbook.templates.promising.PromisingModel;

/** Times Planbook and then the baseline on a workbook, in a JVM of its own with a set heap. */
public final class SolveTiming {
  /** The baseline finds the code it shares compiled, so Planbook is timed that way too. */
  static final int RUNS = 4;

  private SolveTiming() {}

  /**
   * Prints the seconds, the on-time service level and the total one, for each run, the baseline
   * last.
   */
  public static void main(String[] arguments) throws IOException, BadInputException {
    List<ProductInput> products =
        PromisingModel.products(WorkbookFile.open(Path.of(arguments[0])).workbook());
    for (int run = 0; run < RUNS; run++) {
      time(
          products,
          product -> Service.sum(new OrderBook(product, LargeCase.NOW).service().stream()));
    }
    NativeSolvers.selfTest();
    time(products, product -> LpPerOrder.promise(product, LargeCase.NOW));
  }

  private static void time(List<ProductInput> products, Function<ProductInput, Service> method) {
    long started = System.nanoTime();
    Service service =
        Service.sum(
            Parallel.map("", products, (product, part) -> method.apply(product), SolveMonitor.NONE)
                .stream());
    double seconds = (double) (System.nanoTime() - started) / 1e9;
    System.out.println(seconds + " " + service.onTimeLevel() + " " + service.totalLevel());
  }
}
