package planbook.templates.copacking.report.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import planbook.io.report.Format;
import planbook.io.report.Shade;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.templates.copacking.input.Labels;

/**
 * The sheet of a site's file with the coming weeks: the load against its contract, then each
 * product.
 */
final class SiteOutlook {
  static final String NAME = "Outlook";

  private static final int WEEK_WIDTH = 13;

  /** A row, whose cells are given by the weeks ahead. */
  private record Line(
      String name,
      String description,
      IntFunction<Value> cell,
      IntFunction<Optional<Shade>> shade) {
    Line(String name, String description, IntFunction<Value> cell) {
      this(name, description, cell, ahead -> Optional.empty());
    }
  }

  private SiteOutlook() {}

  static Sheet of(SiteShare share) {
    List<Line> load = loadLines(share);
    List<Line> lines = Stream.concat(load.stream(), productLines(share).stream()).toList();
    SheetBuilder<Line> sheet =
        new SheetBuilder<>(NAME, lines)
            .text("Product", Line::name)
            .text("Description", Line::description)
            .frozen();
    for (int week = 0; week < share.weeks(); week++) {
      int ahead = week;
      String code = share.week().code(ahead);
      sheet
          .week(code, Value.of(code), line -> line.cell.apply(ahead))
          .width(WEEK_WIDTH)
          .shaded(line -> line.shade.apply(ahead))
          .shaded(line -> Optional.of(Shade.STRONG).filter(strong -> ahead == 0));
    }
    return sheet
        .rowsShaded(line -> Optional.of(load.contains(line) ? Shade.BAND : Shade.BLOCK_START))
        .remarks(List.of("Outlook for " + share.name() + ", " + share.week().code(0)))
        .legend(
            Shade.STRONG,
            "Only the first week is ordered. The later ones are a plan that may change.")
        .legend(Shade.CAUTION, "A shaded load lies outside your contract's Min and Max shifts.")
        .printTableOnly()
        .build();
  }

  private static List<Line> loadLines(SiteShare share) {
    List<Line> lines = new ArrayList<>();
    if (share.week().hasDates()) {
      lines.add(new Line("Week starts", "", ahead -> new Value.Day(share.week().monday(ahead))));
    }
    lines.add(
        new Line(
            "Load",
            "Shifts",
            ahead -> Value.of(share.load(ahead), Format.DECIMAL),
            ahead -> against(share.load(ahead), share.band(ahead))));
    BiConsumer<String, ToDoubleFunction<ShiftBand>> limit =
        (name, shifts) ->
            lines.add(
                new Line(
                    name,
                    "Your contract",
                    ahead -> Value.of(shifts.applyAsDouble(share.band(ahead)), Format.DECIMAL)));
    limit.accept("Min shifts", ShiftBand::min);
    limit.accept("Max shifts", ShiftBand::max);
    limit.accept("Ceiling shifts", ShiftBand::ceiling);
    return lines;
  }

  private static Optional<Shade> against(double load, ShiftBand band) {
    double slack = WeeklyProblem.SHIFT_TOLERANCE;
    if (load > band.ceiling() + slack) {
      return Optional.of(Shade.ALERT);
    }
    return load > band.max() + slack || load < band.min() - slack
        ? Optional.of(Shade.CAUTION)
        : Optional.empty();
  }

  private static List<Line> productLines(SiteShare share) {
    Labels labels = share.labels();
    Map<Integer, double[]> units = new TreeMap<>();
    for (int ahead = 0; ahead < share.weeks(); ahead++) {
      for (Release line : share.in(ahead)) {
        units.computeIfAbsent(line.product(), product -> new double[share.weeks()])[ahead] +=
            line.quantity();
      }
    }
    return units.entrySet().stream()
        .map(
            row ->
                new Line(
                    labels.product(row.getKey()),
                    labels.description(row.getKey()),
                    ahead ->
                        row.getValue()[ahead] > 0
                            ? Value.of(row.getValue()[ahead], Format.WHOLE)
                            : Value.BLANK))
        .toList();
  }
}
