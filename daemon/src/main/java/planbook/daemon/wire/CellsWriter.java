package planbook.daemon.wire;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.cells.SheetSource;
import planbook.io.report.Format;
import planbook.io.report.Report;
import planbook.io.report.Sheet;
import planbook.io.report.SheetEdit;
import planbook.io.report.SheetNames;
import planbook.io.report.Style;
import planbook.io.report.Tab;
import planbook.io.report.Value;

/** Writes sheets as the API's cells, with the layout that the file writer gives them. */
public final class CellsWriter {
  private final JsonGenerator json;
  private final LayoutJson layouts;
  private final SheetNames names;
  private final SheetSource destination;

  private CellsWriter(JsonGenerator json, List<Sheet> report, SheetSource destination) {
    this.json = json;
    names = new SheetNames(report, destination::placeOf, destination.sheetNames());
    layouts = new LayoutJson(report, destination, names);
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
      CellsWriter writer = new CellsWriter(json, report, destination);
      json.writeStartObject();
      json.writeBooleanField("date1904", destination.uses1904Dates());
      json.writeArrayFieldStart("sheets");
      for (Sheet sheet : report) {
        writer.sheet(sheet);
      }
      json.writeEndArray();
      // Left out when empty, so that a template can be sent back as input.
      if (!edits.isEmpty()) {
        json.writeArrayFieldStart("edits");
        for (SheetEdit edit : edits) {
          writer.edit(edit);
        }
        json.writeEndArray();
      }
      writer.otherSheets(whole);
      json.writeEndObject();
    }
  }

  /** The sheets that are only marked or shown. */
  private void otherSheets(Report report) throws IOException {
    List<ObjectNode> outdated =
        report.outdated().stream()
            .flatMap(
                stale ->
                    names
                        .ofEarlier(stale.result())
                        .map(sheet -> outdated(sheet, stale.notice()))
                        .stream())
            .toList();
    if (!outdated.isEmpty()) {
      json.writeObjectField("outdated", outdated);
    }
    if (!report.revealed().isEmpty()) {
      json.writeObjectField("revealed", report.revealed().stream().map(names::of).toList());
    }
  }

  private static ObjectNode outdated(String sheet, String notice) {
    ObjectNode node = Json.object().put("sheet", sheet).put("notice", notice);
    node.putObject("layout")
        .put("tab", "#" + Tab.OUTDATED)
        .putPOJO("notice", LayoutJson.style(Style.NOTICE))
        .putPOJO("header", LayoutJson.style(Style.OUTDATED_HEADER));
    return node;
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

    List<Format> formats =
        IntStream.range(0, sheet.headings().size())
            .mapToObj(column -> usualFormat(sheet, column))
            .toList();
    json.writeStartObject();
    json.writeStringField("name", result ? destination.placeOf(sheet.name()) : sheet.name());
    json.writeStringField("result", result ? sheet.name() : null);
    json.writeObjectField("layout", layouts.of(sheet, formats));
    json.writeArrayFieldStart("rows");
    row(sheet.headings().stream().map(Sheet.Heading::value).toList(), formats);
    for (List<Value> row : sheet.rows()) {
      row(row, formats);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void row(List<Value> row, List<Format> formats) throws IOException {
    json.writeStartArray();
    for (int column = 0; column < row.size(); column++) {
      cell(row.get(column), formats.get(column));
    }
    json.writeEndArray();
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
}
