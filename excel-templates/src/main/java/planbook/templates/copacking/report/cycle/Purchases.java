package planbook.templates.copacking.report.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Material;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.result.MaterialPlan;
import planbook.templates.copacking.input.Labels;
import planbook.templates.model.Words;

/** The materials that are ordered with this week's releases. */
public final class Purchases {
  public static final String NAME = "Purchases";

  /** A receipt that was ordered in the current week. */
  public record Line(int material, Material.Receipt receipt) {}

  private final Labels labels;
  private final List<Line> all = new ArrayList<>();
  private final List<Line> added = new ArrayList<>();
  private final List<String> lacking = new ArrayList<>();

  /** The model holds this week's releases; the later ones are only planned. */
  public Purchases(CopackingInput model, List<Release> later, Labels labels) {
    this.labels = labels;
    Week now = model.currentWeek();
    List<PlannedRelease> releases =
        Stream.concat(
                model.released().stream().filter(release -> release.week().equals(now)),
                later.stream())
            .map(
                release ->
                    new PlannedRelease(
                        release.product(),
                        release.site(),
                        release.week().since(now),
                        Math.round(release.quantity())))
            .toList();
    for (MaterialPlan plan : MaterialPlan.all(model, releases)) {
      // A second run must not order again what the supplier has only confirmed for later.
      boolean ordered =
          plan.material().receipts().stream().anyMatch(receipt -> now.equals(receipt.orderedIn()));
      List<Material.Receipt> receipts =
          (ordered ? plan.material() : plan.afterOrdering(now)).receipts();
      if (plan.isOverdrawn()
          || (ordered && plan.orders().stream().anyMatch(order -> order.week() == 0))) {
        lacking.add(labels.material(plan.index()));
      }
      receipts.stream()
          .filter(receipt -> now.equals(receipt.orderedIn()))
          .forEach(receipt -> all.add(new Line(plan.index(), receipt)));
      receipts.stream()
          .skip(plan.material().receipts().size())
          .forEach(receipt -> added.add(new Line(plan.index(), receipt)));
    }
  }

  /** Those that Material receipts does not hold yet. */
  public List<Line> added() {
    return added;
  }

  /** About the later lines of Plan that the stock and the orders do not cover. */
  public Optional<String> warning() {
    return lacking.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Take care: Plan's later lines need more "
                + Words.list(lacking)
                + " than is in stock or on order for their weeks. Get more and enter it on Material"
                + " receipts, or the next plan will make less.");
  }

  public String summary() {
    if (all.isEmpty()) {
      return "No material needs to be ordered this week.";
    }
    return "Place the "
        + Words.count(all.size(), "order")
        + " on Purchases with your suppliers. "
        + (added.isEmpty()
            ? "Material receipts already holds them."
            : "Material receipts has gained "
                + Words.count(added.size(), "row")
                + " for them. Correct those if a supplier confirms another week or quantity.");
  }

  public Sheet sheet() {
    return new SheetBuilder<>(NAME, all)
        .value("Week", line -> labels.week(0))
        .text("Material", line -> labels.material(line.material))
        .text("Description", line -> labels.materialDescription(line.material))
        .quantity("Quantity", line -> line.receipt.quantity())
        .value("Arrives", line -> labels.week(line.receipt.week()))
        .remarks(all.isEmpty() ? List.of("Nothing to order") : List.of())
        .build();
  }
}
