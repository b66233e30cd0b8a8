package planbook.daemon.wire;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.cells.SheetSource;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Report;
import planbook.io.report.Sheet;
import planbook.io.report.SheetEdit;
import planbook.io.report.SheetLayout;
import planbook.io.report.Value;
import planbook.io.schema.EntryCheck;

/** Writes sheets as the API's cells, with the layout that the file writer gives them. */
public final class CellsWriter {
  private final JsonGenerator json;
  private final List<Sheet> report;
  private final SheetSource destination;

  private CellsWriter(JsonGenerator json, List<Sheet> report, SheetSource destination) {
    this.json = json;
    this.report = report;
    this.destination = destination;
  }

  /** The destination decides the names of result sheets, and how dates are counted. */
  public static void write(List<Sheet> report, SheetSource destination, OutputStream out)
      throws IOException {
    write(Report.of(report), destination, out);
  }

  /** The same, with changes to the user's sheets. */
  public static void write(Report whole, SheetSource destination, OutputStream out)
      throws IOException {
    List<Sheet> report = whole.sheets();
    List<SheetEdit> edits = whole.edits();
    try (JsonGenerator json = Json.MAPPER.createGenerator(out)) {
      json.writeStartObject();
      json.writeBooleanField("date1904", destination.uses1904Dates());
      json.writeArrayFieldStart("sheets");
      for (Sheet sheet : report) {
        new CellsWriter(json, report, destination).sheet(sheet);
      }
      json.writeEndArray();
      // Left out when empty, so that a template can be sent back as input.
      if (!edits.isEmpty()) {
        json.writeArrayFieldStart("edits");
        for (SheetEdit edit : edits) {
          new CellsWriter(json, report, destination).edit(edit);
        }
        json.writeEndArray();
      }
      json.writeEndObject();
    }
  }

  private void edit(SheetEdit edit) throws IOException {
    for (var row : edit.cells().entrySet()) {
      for (var cell : row.getValue().entrySet()) {
        json.writeStartObject();
        json.writeStringField("sheet", edit.sheet());
        json.writeNumberField("row", row.getKey());
        json.writeNumberField("column", cell.getKey());
        json.writeFieldName("value");
        cell(cell.getValue(), Format.GENERAL);
        json.writeEndObject();
      }
    }
  }

  private void sheet(Sheet sheet) throws IOException {
    boolean result = sheet.role() == Sheet.Role.RESULT;
    SheetLayout layout = new SheetLayout(sheet);
    List<Format> formats =
        IntStream.range(0, sheet.headings().size())
            .mapToObj(column -> usualFormat(sheet, column))
            .toList();
    json.writeStartObject();
    json.writeStringField("name", result ? destination.placeOf(sheet.name()) : sheet.name());
    json.writeStringField("result", result ? sheet.name() : null);
    json.writeObjectField("layout", layout(sheet, layout, formats));
    json.writeArrayFieldStart("rows");
    json.writeObject(sheet.headings().stream().map(Sheet.Heading::title).toList());
    for (List<Value> row : sheet.rows()) {
      json.writeStartArray();
      for (int column = 0; column < row.size(); column++) {
        cell(row.get(column), formats.get(column));
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** That of the column's first number, so that few cells need to name their own. */
  private static Format usualFormat(Sheet sheet, int column) {
    Format declared = sheet.headings().get(column).format();
    return sheet.role() != Sheet.Role.RESULT
        ? declared
        : sheet.rows().stream()
            .map(row -> row.get(column))
            .flatMap(
                value ->
                    value instanceof Value.Numeric number
                        ? Stream.of(number.format())
                        : Stream.empty())
            .findFirst()
            .orElse(declared);
  }

  private void cell(Value value, Format usual) throws IOException {
    if (value instanceof Value.Text text) {
      json.writeString(text.text());
    } else if (value instanceof Value.Numeric number) {
      number(number.number(), number.format(), usual);
    } else if (value instanceof Value.Day day) {
      number(day.serial(destination.uses1904Dates()), Format.DATE, usual);
    } else {
      json.writeNull();
    }
  }

  private void number(double number, Format format, Format usual) throws IOException {
    if (format == usual) {
      json.writeNumber(number);
    } else {
      json.writeTree(Json.object().put("number", number).put("format", format.code()));
    }
  }

  private ObjectNode layout(Sheet sheet, SheetLayout layout, List<Format> formats) {
    ObjectNode node =
        Json.object()
            .put("headerHeight", layout.headerHeight())
            .put("sideColumn", layout.sideColumn())
            .put("sideWidth", SheetLayout.SIDE_WIDTH);
    ArrayNode columns = node.putArray("columns");
    for (int column = 0; column < formats.size(); column++) {
      Sheet.Heading heading = sheet.headings().get(column);
      columns
          .addObject()
          .put("width", layout.width(column))
          .put("format", formats.get(column).code())
          .put("numeric", layout.isNumeric(column))
          .put("wrapped", heading.format() == Format.WRAPPED)
          .put("optional", heading.muted());
    }
    node.putPOJO("remarks", layout.remarks());
    ArrayNode charts = node.putArray("charts");
    for (Chart chart : sheet.charts()) {
      charts.add(
          ChartJson.of(chart, this::range)
              .put("row", layout.chartRow(charts.size()))
              .put("rowCount", layout.chartRows(charts.size()) - 1));
    }
    ArrayNode rules = node.putArray("rules");
    sheet.rules().forEach(rule -> rules.add(rule(rule)));
    return node;
  }

  private JsonNode range(Chart.Range range) {
    return Json.object()
        .put("sheet", destination.placeOf(range.sheet()))
        .put("column", range.sheetIn(report).columnOf(range.column()))
        .put("row", range.fromRow() + 1)
        .put("rowCount", range.toRow() - range.fromRow());
  }

  private static ObjectNode rule(Sheet.EntryRule rule) {
    ObjectNode node =
        Json.object()
            .put("column", rule.column())
            .put("row", rule.firstRow())
            .put("rowCount", rule.lastRow() - rule.firstRow() + 1)
            .put("title", rule.title())
            .put("hint", rule.hint());
    if (rule.check() instanceof EntryCheck.Between range) {
      node.putObject("between")
          .put("min", range.min())
          .put("max", range.max())
          .put("whole", range.whole());
    } else if (rule.check() instanceof EntryCheck.OneOf choice) {
      node.putPOJO("choices", choice.choices());
    } else if (rule.check() instanceof EntryCheck.KeyOf keys) {
      node.put("keysOf", keys.sheet());
    }
    return node;
  }
}
