package planbook.templates.copacking.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Material;
import planbook.templates.copacking.schema.MaterialSheets.Bill;
import planbook.templates.copacking.schema.MaterialSheets.Materials;
import planbook.templates.copacking.schema.MaterialSheets.Receipts;

/** Notes on materials that are valid, but may not be what the planner meant. */
record MaterialNotes(Input input, CopackingInput model, Labels labels) {
  void write() {
    if (!model.materials().isEmpty() && input.table(Bill.SHEET).size() == 0) {
      input
          .findings()
          .note(
              input.table(Materials.SHEET).whole(),
              "No product uses these materials, since Bill of materials has no rows. The plan is"
                  + " made without them.");
    }
    IntStream.range(0, model.materials().size()).forEach(this::leadTime);
    repeatedLines();
    input
        .table(Receipts.SHEET)
        .rows()
        .filter(
            row ->
                labels.weeksAhead(row.get(Receipts.WEEK)) < 0
                    && row.get(Receipts.QUANTITY) > 0
                    && !model.closedWeeks().contains(InputMapping.week(row.get(Receipts.WEEK))))
        .findFirst()
        .ifPresent(
            row ->
                input
                    .findings()
                    .note(
                        row.at(Receipts.WEEK),
                        "Receipts before "
                            + labels.weekText(0)
                            + ", such as this one, count as received and as part of Stock. If one"
                            + " is overdue, give it the week in which you now expect it."));
  }

  private void leadTime(int index) {
    Material material = model.materials().get(index);
    int horizon = model.rules().horizonWeeks();
    if (!material.uses().isEmpty() && material.leadTime().orElse(-1) >= horizon) {
      input
          .findings()
          .note(
              input.table(Materials.SHEET).row(index).at(Materials.LEAD_TIME),
              "An order for "
                  + material.name()
                  + " would arrive after the plan's last week, so the plan never proposes one. Set"
                  + " Horizon weeks above this lead time, or order it yourself.");
    }
  }

  private void repeatedLines() {
    Map<List<Integer>, Values> first = new HashMap<>();
    for (Values row : input.table(Bill.SHEET).rows().toList()) {
      Values earlier =
          first.putIfAbsent(List.of(row.get(Bill.PRODUCT), row.get(Bill.MATERIAL)), row);
      if (earlier != null) {
        input
            .findings()
            .note(
                row.at(Bill.PER_UNIT),
                "This product and material are also in "
                    + earlier.at(Bill.PER_UNIT).cell()
                    + ". The two quantities are added up.");
      }
    }
  }
}
