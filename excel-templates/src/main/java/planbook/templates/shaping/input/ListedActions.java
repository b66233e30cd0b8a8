package planbook.templates.shaping.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.cells.Names;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.models.shaping.input.Campaign;
import planbook.models.shaping.input.choice.Offer;
import planbook.templates.model.Words;
import planbook.templates.shaping.schema.ShapingSheets.Actions;

/** Reads the valid cells of Actions. Problems go to the input's findings. */
final class ListedActions {
  private static final int MOST = 100_000;

  private record Key(String action, int type, int product) {}

  private final Input input;
  private final CustomerTypes types;
  private final Map<String, Campaign> campaigns = new HashMap<>();
  private final Map<Key, ListedAction> actions = new LinkedHashMap<>();

  private ListedActions(Input input, CustomerTypes types) {
    this.input = input;
    this.types = types;
  }

  static List<ListedAction> read(Input input, CustomerTypes types) {
    List<Values> rows =
        input
            .table(Actions.SHEET)
            .rows()
            .filter(
                row ->
                    Stream.of(Actions.ACTION, Actions.PRODUCT, Actions.OFFER)
                        .allMatch(field -> row.find(field).isPresent()))
            .toList();
    ListedActions reader = new ListedActions(input, types);
    rows.forEach(reader::addCampaign);
    for (Values row : rows) {
      reader.addOffer(row);
      if (reader.actions.size() > MOST) {
        input
            .findings()
            .problem(
                row.at(Actions.ACTION),
                "by this row there are over "
                    + Words.number(MOST)
                    + " actions, counted for each customer type; list fewer");
        break;
      }
    }
    return List.copyOf(reader.actions.values());
  }

  private void addCampaign(Values row) {
    campaigns.merge(
        Names.fold(row.get(Actions.ACTION)),
        new Campaign(row.get(Actions.ACTION), row.find(Actions.FIXED_COST).orElse(0.0)),
        (first, next) -> new Campaign(first.name(), Math.max(first.fixedCost(), next.fixedCost())));
  }

  private void addOffer(Values row) {
    String name = Names.fold(row.get(Actions.ACTION));
    int product = row.get(Actions.PRODUCT);
    Offer offer = new Offer(row.get(Actions.OFFER), row.find(Actions.DISCOUNT).orElse(0.0));
    if (offer.product() == product) {
      input
          .findings()
          .note(
              row.at(Actions.OFFER),
              "This row offers customers what they came for, which moves no demand. It is left"
                  + " out.");
      return;
    }
    for (int type : typesOf(row)) {
      List<Offer> offers =
          actions
              .computeIfAbsent(
                  new Key(name, type, product),
                  key ->
                      new ListedAction(
                          requireNonNull(campaigns.get(name)),
                          type,
                          product,
                          new ArrayList<>(),
                          row))
              .offers();
      // A row for one type overrides the same offer to all types.
      if (!row.find(Actions.TYPE).orElse("").isEmpty()) {
        offers.removeIf(other -> other.product() == offer.product());
      }
      if (offers.stream().noneMatch(other -> other.product() == offer.product())) {
        offers.add(offer);
      }
    }
  }

  private List<Integer> typesOf(Values row) {
    String name = row.find(Actions.TYPE).orElse("");
    if (name.isEmpty()) {
      return IntStream.range(0, types.names().size()).boxed().toList();
    }
    if (types.find(name).isEmpty() && !types.names().isEmpty()) {
      input
          .findings()
          .problem(
              row.at(Actions.TYPE),
              "Customer type "
                  + name
                  + " is not in Forecast"
                  + Names.advice(name, types.names(), "leave it blank for all types"));
    }
    return types.find(name).stream().toList();
  }
}
