package planbook.io.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.w3c.dom.Element;
import planbook.io.cells.ResultPlace;
import planbook.io.report.Area;
import planbook.io.report.Printing;

/**
 * The sheets of a workbook, and which of them are Planbook's. A result sheet carries a hidden name,
 * which spreadsheet programs keep, and which holds the name of its result.
 */
final class SheetList {
  private static final String MARK = "_Planbook_result";
  private static final String FILTER = "_xlnm._FilterDatabase";

  /** What may hang on a result sheet without being harmed when its cells are replaced. */
  private static final Set<String> REFILLABLE =
      Set.of(
          "drawing", "comments", "vmlDrawing", "threadedComment", "printerSettings", "hyperlink");

  private static final List<String> AFTER_CALCULATION =
      List.of(
          "oleSize",
          "customWorkbookViews",
          "pivotCaches",
          "smartTagPr",
          "smartTagTypes",
          "webPublishing",
          "fileRecoveryPr",
          "webPublishObjects",
          "extLst");

  /**
   * @param result the name of the result it holds; empty for a sheet of the user's
   */
  record Entry(String name, String part, boolean holdsCells, String result) {}

  private final Parts parts;
  private final String part;
  private final Links links;
  private final List<Entry> entries = new ArrayList<>();

  SheetList(Parts parts) throws IOException {
    this.parts = parts;
    part =
        new Links(parts, "")
            .first("officeDocument")
            .orElseThrow(() -> new IOException("it holds no workbook"))
            .target();
    links = new Links(parts, part);
    List<Links.Link> all = links.all();
    for (Element sheet : Xml.items(parts.document(part), "sheets")) {
      String id = sheet.getAttributeNS(Xml.RELATIONSHIP, "id");
      Links.Link link =
          all.stream()
              .filter(l -> l.id().equals(id))
              .findFirst()
              .orElse(new Links.Link(id, "", ""));
      boolean holdsCells = link.kind().equals("worksheet");
      String mark =
          names(MARK, entries.size())
              .map(Element::getTextContent)
              .findFirst()
              .orElse("")
              .replace("\"", "");
      entries.add(
          new Entry(
              sheet.getAttribute("name"),
              link.target(),
              holdsCells,
              holdsCells && !mark.isEmpty() && isRefillable(link.target()) ? mark : ""));
    }
  }

  /** False once the user has built a table, a pivot or a control on the sheet. */
  private boolean isRefillable(String sheetPart) throws IOException {
    Set<String> kinds =
        new Links(parts, sheetPart)
            .all().stream().map(Links.Link::kind).collect(Collectors.toSet());
    return REFILLABLE.containsAll(kinds)
        && (kinds.contains("comments") || !kinds.contains("vmlDrawing"));
  }

  Element workbook() throws IOException {
    return parts.document(part);
  }

  Links links() {
    return links;
  }

  List<Entry> entries() {
    return entries;
  }

  Optional<Entry> named(String name) {
    return entries.stream().filter(entry -> entry.name.equalsIgnoreCase(name)).findFirst();
  }

  boolean uses1904Dates() throws IOException {
    return Xml.child(workbook(), "workbookPr")
        .filter(pr -> Set.of("1", "true").contains(pr.getAttribute("date1904")))
        .isPresent();
  }

  String placeOf(String result) {
    return ResultPlace.of(
        result,
        entries.stream()
            .collect(Collectors.toMap(Entry::name, Entry::result, (first, twin) -> first)));
  }

  Entry add(String name, String result, int position, boolean hidden) throws IOException {
    Element sheets = Xml.child(parts.edit(part), "sheets").orElseThrow();
    long id =
        1
            + Xml.children(sheets).stream()
                .mapToLong(sheet -> Long.parseLong(sheet.getAttribute("sheetId")))
                .max()
                .orElse(0);
    Entry entry = new Entry(name, parts.freeName("xl/worksheets/sheet"), true, result);
    Element next = position < entries.size() ? Xml.children(sheets).get(position) : null;
    Element added = Xml.append(sheets, "sheet", "name", name, "sheetId", String.valueOf(id));
    added.setAttributeNS(Xml.RELATIONSHIP, "r:id", links.add("worksheet", entry.part));
    if (hidden) {
      added.setAttribute("state", "hidden");
    }
    if (next != null) {
      sheets.insertBefore(added, next);
      makeRoomAt(position);
    }
    parts.put(entry.part, "", out -> {});
    entries.add(position, entry);
    if (!result.isEmpty()) {
      define(MARK, entry, '"' + result + '"').setAttribute("hidden", "1");
    }
    return entry;
  }

  /** Names and views know their sheets by position. */
  private void makeRoomAt(int position) throws IOException {
    for (Element name : Xml.items(workbook(), "definedNames")) {
      if (name.hasAttribute("localSheetId")) {
        shift(name, "localSheetId", position);
      }
    }
    for (Element view : Xml.items(workbook(), "bookViews")) {
      shift(view, "activeTab", position);
      shift(view, "firstSheet", position + 1);
    }
  }

  private static void shift(Element element, String attribute, int from) {
    int position = position(element, attribute);
    if (position >= from) {
      element.setAttribute(attribute, String.valueOf(position + 1));
    }
  }

  private static int position(Element element, String attribute) {
    String number = element.getAttribute(attribute).strip();
    return number.matches("\\d{1,9}") ? Integer.parseInt(number) : 0;
  }

  private Element element(Entry sheet) throws IOException {
    return Xml.items(workbook(), "sheets").get(entries.indexOf(sheet));
  }

  boolean isVisible(Entry sheet) throws IOException {
    return Set.of("", "visible").contains(element(sheet).getAttribute("state"));
  }

  void reveal(Entry sheet) throws IOException {
    parts.edit(part);
    element(sheet).removeAttribute("state");
  }

  /** Has the workbook open on this sheet, with its tab in view. */
  void activate(Entry sheet) throws IOException {
    int position = entries.indexOf(sheet);
    view().setAttribute("activeTab", String.valueOf(position));
    if (position(view(), "firstSheet") > position) {
      view().setAttribute("firstSheet", String.valueOf(position));
    }
  }

  /** Sheets' frozen panes refer to a workbook view, which minimal writers leave out. */
  Element view() throws IOException {
    return Xml.ensure(
        Xml.ensure(parts.edit(part), "bookViews", List.of("sheets")), "workbookView", List.of());
  }

  void setFilter(Entry sheet, String range) throws IOException {
    define(FILTER, sheet, range).setAttribute("hidden", "1");
  }

  void setPrinting(Entry sheet, Printing printing, int lastRow) throws IOException {
    String columns =
        printing.titleColumns() == 0
            ? ""
            : Area.on(sheet.name) + "$A:$" + Area.letters(printing.titleColumns() - 1) + ",";
    define("_xlnm.Print_Titles", sheet, columns + Area.on(sheet.name) + "$1:$1");
    // Not whole columns, which openpyxl warns about and drops.
    if (printing.columns() > 0) {
      define(
          "_xlnm.Print_Area",
          sheet,
          ReportWriter.reference(sheet.name, 0, 0, printing.columns() - 1, lastRow));
    }
  }

  private Element define(String name, Entry sheet, String formula) throws IOException {
    int position = entries.indexOf(sheet);
    names(name, position).forEach(Xml::remove);
    List<String> later = Stream.concat(Stream.of("calcPr"), AFTER_CALCULATION.stream()).toList();
    Element defined =
        Xml.append(
            Xml.ensure(parts.edit(part), "definedNames", later),
            "definedName",
            "name",
            name,
            "localSheetId",
            String.valueOf(position));
    defined.setTextContent(formula);
    return defined;
  }

  private Stream<Element> names(String name, int position) throws IOException {
    return Xml.items(workbook(), "definedNames").stream()
        .filter(defined -> defined.getAttribute("name").equalsIgnoreCase(name))
        .filter(defined -> defined.getAttribute("localSheetId").equals(String.valueOf(position)));
  }

  /** Has the user's formulas recalculated on opening, since results that they read have changed. */
  void recalculateOnOpening() throws IOException {
    Element workbook = parts.edit(part);
    Xml.ensure(workbook, "calcPr", AFTER_CALCULATION).setAttribute("fullCalcOnLoad", "1");

    // The chain may list formulas that were typed on a result sheet; Excel rebuilds it.
    Optional<Links.Link> chain = links.first("calcChain");
    if (chain.isPresent()) {
      links.removeWithTarget(chain.get());
    }
  }
}
