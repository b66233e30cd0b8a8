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
import planbook.models.promising.ProductBook;
import planbook.models.promising.plan.OrderBook;
import planbook.models.promising.problem.Service;
import planbook.templates.promising.PromisingModel;

/** Times Planbook and then the baseline on a workbook, in a JVM of its own with a set heap. */
public final class Solving {
  /** The baseline finds the code it shares compiled, so Planbook is timed that way too. */
  static final int RUNS = 4;

  private Solving() {}

  /**
   * Prints the seconds, the on-time service level and the total one, for each run, the baseline
   * last.
   */
  public static void main(String[] arguments) throws IOException, BadInputException {
    List<ProductBook> books =
        PromisingModel.books(WorkbookFile.open(Path.of(arguments[0])).workbook());
    for (int run = 0; run < RUNS; run++) {
      time(books, book -> Service.sum(new OrderBook(book, LargeCase.NOW).service().stream()));
    }
    NativeSolvers.selfTest();
    time(books, book -> LpPerOrder.promise(book, LargeCase.NOW));
  }

  private static void time(List<ProductBook> books, Function<ProductBook, Service> method) {
    long started = System.nanoTime();
    Service service =
        Service.sum(
            Parallel.map("", books, (book, part) -> method.apply(book), SolveMonitor.NONE)
                .stream());
    double seconds = (double) (System.nanoTime() - started) / 1e9;
    System.out.println(seconds + " " + service.onTimeLevel() + " " + service.totalLevel());
  }
}
