package planbook.templates.copacking.input;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.models.copacking.input.Material;
import planbook.templates.copacking.schema.MaterialSheets.Bill;
import planbook.templates.copacking.schema.MaterialSheets.Materials;
import planbook.templates.copacking.schema.MaterialSheets.Receipts;

/** The material sheets to the model's materials, which keep their rows' positions. */
final class MaterialMapping {
  private MaterialMapping() {}

  static List<Material> of(Input input) {
    Map<Integer, List<Values>> bill = InputMapping.by(Bill.MATERIAL, input.table(Bill.SHEET));
    Map<Integer, List<Values>> receipts =
        InputMapping.by(Receipts.MATERIAL, input.table(Receipts.SHEET));
    Table table = input.table(Materials.SHEET);
    return IntStream.range(0, table.size())
        .mapToObj(
            index ->
                material(
                    table.row(index),
                    bill.getOrDefault(index, List.of()),
                    receipts.getOrDefault(index, List.of())))
        .toList();
  }

  private static Material material(Values row, List<Values> bill, List<Values> receipts) {
    Map<Integer, Double> perUnit = new TreeMap<>();
    bill.forEach(
        line -> perUnit.merge(line.get(Bill.PRODUCT), line.get(Bill.PER_UNIT), Double::sum));
    return new Material(
        row.get(Materials.MATERIAL),
        row.get(Materials.STOCK),
        row.find(Materials.LEAD_TIME).stream().mapToInt(Double::intValue).findAny(),
        row.find(Materials.ORDER_MULTIPLE).orElse(0.0),
        perUnit.entrySet().stream()
            .filter(use -> use.getValue() > 0)
            .map(use -> new Material.Use(use.getKey(), use.getValue()))
            .toList(),
        receipts.stream()
            .map(
                receipt ->
                    new Material.Receipt(
                        InputMapping.week(receipt.get(Receipts.WEEK)),
                        receipt.get(Receipts.QUANTITY),
                        receipt.find(Receipts.ORDERED_IN).map(InputMapping::week).orElse(null)))
            .toList());
  }
}
