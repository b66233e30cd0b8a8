package planbook.templates.copacking.report.tender;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.study.backtest.Window;
import planbook.models.copacking.study.tender.EvaluationBasis;
import planbook.models.copacking.study.tender.Offer;
import planbook.templates.copacking.input.Labels;
import planbook.templates.model.Words;

/** Which of the products with demand an offer leaves without a site. */
public final class ProductCoverage {
  private final List<Integer> demanded;
  private final Labels labels;

  public ProductCoverage(CopackingInput model, EvaluationBasis basis, Labels labels) {
    this.labels = labels;
    Week from = basis.window().map(Window::from).orElse(model.currentWeek());
    demanded =
        Stream.concat(model.forecast().stream(), model.orders().stream())
            .filter(row -> row.quantity() > 0 && row.week().since(from) >= 0)
            .map(DatedQuantity::product)
            .distinct()
            .sorted()
            .toList();
  }

  List<String> unmade(Offer offer) {
    return demanded.stream()
        .filter(product -> !offer.canMake(product))
        .map(labels::product)
        .toList();
  }

  /** The rest of a sentence about the offer; empty when it covers all. */
  public Optional<String> warning(Offer offer) {
    List<String> unmade = unmade(offer);
    return unmade.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "leaves "
                + Words.count(unmade.size(), "product")
                + " that no site can make ("
                + Words.list(unmade)
                + "); what is lost counts as missed revenue.");
  }
}
