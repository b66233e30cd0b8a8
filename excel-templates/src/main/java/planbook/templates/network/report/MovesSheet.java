package planbook.templates.network.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import planbook.io.cells.NameList;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.schema.Field;
import planbook.models.network.problem.Design;
import planbook.models.network.study.NetworkStudy;
import planbook.models.network.study.Strategy;
import planbook.templates.model.Words;
import planbook.templates.network.input.Labels;
import planbook.templates.network.schema.NetworkSheets.Products;

/**
 * The products that change segment or factory. The baseline is the current segment and factory if
 * Products gives any, and otherwise the best design with a single segment.
 */
final class MovesSheet {
  private final Labels labels;
  private final List<Move> moves = new ArrayList<>();
  private final Optional<String> baseline;

  /** A previous segment or factory that is not known is empty, and counts as unchanged. */
  private record Move(
      ProductResult now, String segment, String factory, boolean newSegment, boolean newFactory) {
    String change() {
      return newSegment && newFactory ? "segment and factory" : newSegment ? "segment" : "factory";
    }
  }

  MovesSheet(NetworkStudy study, List<ProductResult> products, Labels labels) {
    this.labels = labels;
    Optional<Strategy> unsegmented = study.bestUnsegmented();
    if (products.stream()
        .anyMatch(
            result ->
                !(current(result, Products.CURRENT_SEGMENT)
                        + current(result, Products.CURRENT_FACTORY))
                    .isEmpty())) {
      baseline = Optional.of("today");
      products.forEach(
          result ->
              compare(
                  result,
                  current(result, Products.CURRENT_SEGMENT),
                  current(result, Products.CURRENT_FACTORY)));
    } else if (unsegmented.isPresent()
        && unsegmented.get().kind() instanceof Strategy.Unsegmented single) {
      baseline = Optional.of("the best all-" + labels.segments.name(single.segment()) + " network");
      Design design = unsegmented.get().result().orElseThrow().design();
      products.forEach(
          result ->
              design
                  .assignments()
                  .get(result.index())
                  .map(assignment -> assignment.route().inbound())
                  .ifPresent(
                      lane ->
                          compare(
                              result,
                              labels.segments.name(lane.segment()),
                              labels.factories.name(lane.from()))));
    } else {
      baseline = Optional.empty();
    }
    moves.sort(Comparator.comparingDouble(move -> -move.now.product().mean()));
  }

  private String current(ProductResult result, Field<String> column) {
    return labels.productRow(result.index()).find(column).orElse("");
  }

  private void compare(ProductResult now, String segment, String factory) {
    Move move =
        new Move(
            now,
            segment,
            factory,
            differs(segment, labels.segments, now.segment()),
            differs(factory, labels.factories, now.factory()));
    if (now.product().hasDemand() && (move.newSegment || move.newFactory)) {
      moves.add(move);
    }
  }

  private static boolean differs(String before, NameList names, int now) {
    return !before.isEmpty() && !names.find(before).equals(Optional.of(now));
  }

  int count() {
    return moves.size();
  }

  String summary() {
    return baseline
        .map(
            other ->
                "Against "
                    + other
                    + ", the design changes the segment of "
                    + Words.count(
                        (double) moves.stream().filter(Move::newSegment).count(), "product")
                    + " and the factory of "
                    + Words.number((double) moves.stream().filter(Move::newFactory).count())
                    + ".")
        .orElse(
            "To see which products move, fill in Current segment or Current factory on Products.");
  }

  Sheet sheet() {
    return new SheetBuilder<>("Moves", moves)
        .text("Product", move -> labels.product(move.now.index()))
        .text("Market", move -> labels.market(move.now.index()))
        .quantity("Mean", move -> move.now.product().mean())
        .text("Change", Move::change)
        .text("Previous segment", Move::segment)
        .text("Segment", move -> move.now.segmentName(labels))
        .text("Previous factory", Move::factory)
        .text("Factory", move -> move.now.factoryName(labels))
        .remarks(List.of("The products that move, largest first", summary()))
        .build();
  }
}
