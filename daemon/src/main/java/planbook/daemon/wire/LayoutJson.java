package planbook.daemon.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import planbook.io.cells.SheetSource;
import planbook.io.report.Area;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Presentation;
import planbook.io.report.Printing;
import planbook.io.report.Sheet;
import planbook.io.report.SheetLayout;
import planbook.io.report.SheetNames;
import planbook.io.report.Side;
import planbook.io.report.Style;
import planbook.io.report.StyledAreas;
import planbook.io.report.Tab;
import planbook.io.report.Value;
import planbook.io.schema.EntryCheck;

/** A sheet's layout for the pane, whose sheet-types.js describes it. */
final class LayoutJson {
  private final List<Sheet> report;
  private final SheetSource destination;
  private final SheetNames names;

  LayoutJson(List<Sheet> report, SheetSource destination, SheetNames names) {
    this.report = report;
    this.destination = destination;
    this.names = names;
  }

  ObjectNode of(Sheet sheet, List<Format> formats) {
    SheetLayout layout = new SheetLayout(sheet, names);
    Presentation look = sheet.presentation();
    ObjectNode node =
        Json.object()
            .put("headerHeight", layout.headerHeight())
            .put("sideColumn", layout.sideColumn())
            .put("tab", "#" + look.tab().rgb())
            .put("hidden", look.hidden())
            .put("frozenColumns", look.frozenColumns())
            .put(
                "wraps",
                sheet.headings().stream().anyMatch(heading -> heading.format() == Format.WRAPPED))
            .put("gridlines", layout.showsGridlines());
    node.putPOJO("tabOrder", Arrays.stream(Tab.values()).map(tab -> "#" + tab.rgb()).toList());
    node.putPOJO("sideWidths", layout.side().widths());
    node.putPOJO("links", layout.hyperlinks());
    node.putPOJO("printing", layout.printing());
    node.put("pageNumber", Printing.PAGE_NUMBER);
    ArrayNode columns = node.putArray("columns");
    for (int column = 0; column < formats.size(); column++) {
      columns
          .addObject()
          .put("width", layout.width(column))
          .put("format", formats.get(column).code());
    }
    ArrayNode styles = node.putArray("styles");
    styles(sheet, layout)
        .forEach(
            styled ->
                styles.add(
                    style(styled.style())
                        .putPOJO("areas", styled.areas().stream().map(Area::address).toList())));
    layout
        .editMark()
        .ifPresent(
            mark ->
                node.set(
                    "editMark",
                    style(mark.style()).put("area", mark.area()).put("formula", mark.formula())));
    ArrayNode boxes = node.putArray("boxes");
    layout.side().boxes().forEach(box -> boxes.add(box(box)));
    ArrayNode charts = node.putArray("charts");
    for (Chart chart : sheet.charts()) {
      Side.Frame frame = layout.side().frames().get(charts.size());
      charts.add(
          ChartJson.of(chart, this::range)
              .put("row", frame.row())
              .put("column", frame.column())
              .put("rowCount", frame.rowCount())
              .put("width", Side.WIDTH));
    }
    ArrayNode rules = node.putArray("rules");
    sheet.rules().forEach(rule -> rules.add(rule(rule)));
    return node;
  }

  /** In the order in which they are laid over each other. */
  private static Stream<StyledAreas> styles(Sheet sheet, SheetLayout layout) {
    Map<Style, List<Area>> usual = new LinkedHashMap<>();
    BiConsumer<Style, Area> add =
        (style, area) -> usual.computeIfAbsent(style, key -> new ArrayList<>()).add(area);
    for (int column = 0; column < sheet.headings().size(); column++) {
      add.accept(layout.headerStyle(column), Area.cell(0, column));
      if (!layout.isNumeric(column) && !sheet.rows().isEmpty()) {
        add.accept(
            sheet.headings().get(column).format() == Format.WRAPPED ? Style.PARAGRAPH : Style.TEXT,
            new Area(1, sheet.rows().size(), column, column));
      }
    }
    layout.side().boxes().forEach(box -> add.accept(box.style(), box.area()));
    return Stream.concat(
        usual.entrySet().stream().map(entry -> new StyledAreas(entry.getKey(), entry.getValue())),
        layout.styledAreas().stream());
  }

  static ObjectNode style(Style style) {
    return Json.object()
        .put("fill", style.fill())
        .put("ink", style.ink())
        .put("size", style.size())
        .putPOJO("traits", style.traits().stream().map(Json::word).toList());
  }

  private static ObjectNode box(Side.Box box) {
    ObjectNode node = Json.object().put("area", box.area().address()).put("formula", box.formula());
    if (box.value() instanceof Value.Numeric number) {
      node.putObject("value").put("number", number.number()).put("format", number.format().code());
    } else {
      node.put("value", box.value() instanceof Value.Text text ? text.text() : null);
    }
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
