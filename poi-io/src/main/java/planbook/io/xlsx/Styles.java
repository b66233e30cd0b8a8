package planbook.io.xlsx;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.w3c.dom.Element;
import planbook.io.report.Format;
import planbook.io.report.Style;
import planbook.io.report.Style.Trait;

/**
 * Adds Planbook's cell styles after the workbook's own, whose positions stay as they are. A style
 * that is already there is used again, so that a hundred runs leave no more than one does.
 */
final class Styles {
  private static final String TYPE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml";
  private static final List<String> ORDER =
      List.of(
          "numFmts",
          "fonts",
          "fills",
          "borders",
          "cellStyleXfs",
          "cellXfs",
          "cellStyles",
          "dxfs",
          "tableStyles",
          "colors",
          "extLst");
  private static final int FIRST_CUSTOM_FORMAT = 164;
  private static final int USUAL_SIZE = 11;

  private record Look(Style style, Format format) {}

  private final Element root;
  private final Map<Look, Integer> known = new HashMap<>();

  Styles(Parts parts, Links workbook) throws IOException {
    Optional<Links.Link> link = workbook.first("styles");
    if (link.isPresent()) {
      root = parts.edit(link.get().target());
      parts.writeLast(link.get().target());
    } else {
      String part = parts.has("xl/styles.xml") ? parts.freeName("xl/styles") : "xl/styles.xml";
      root = parts.create(part, TYPE, "<styleSheet xmlns=\"" + Xml.MAIN + "\"/>");
      workbook.add("styles", part);
      parts.writeLast(part);
    }
    addDefaults();
    // The usual styles are added at once, so that a later run with other values needs no more.
    for (Format format : Format.values()) {
      text(format);
      number(format);
    }
    for (boolean right : List.of(false, true)) {
      of(Style.header(false, right), Format.GENERAL);
      of(Style.header(true, right), Format.GENERAL);
    }
    of(Style.TITLE, Format.GENERAL);
  }

  int text(Format format) {
    return of(usual(format, true), format);
  }

  int number(Format format) {
    return of(usual(format, false), format);
  }

  /** The style of a cell that has no other. */
  static Style usual(Format format, boolean text) {
    if (format == Format.WRAPPED) {
      return Style.PARAGRAPH;
    }
    return text || format == Format.DATE ? Style.TEXT : Style.PLAIN;
  }

  int of(Style style, Format format) {
    return known.computeIfAbsent(new Look(style, format), look -> add(style, format));
  }

  /** One of the workbook's styles with another font and fill. */
  int recoloured(int present, Style style) {
    List<Element> all = Xml.items(root, "cellXfs");
    Element copy = (Element) all.get(present < all.size() ? present : 0).cloneNode(true);
    copy.setAttributeNS(null, "fontId", String.valueOf(font(style)));
    copy.setAttributeNS(null, "fillId", String.valueOf(fill(style)));
    return indexOf((Element) list("cellXfs").appendChild(copy));
  }

  /** Whether one of the workbook's styles has the font size of a title. */
  boolean isTitle(int style) {
    return item("cellXfs", String.valueOf(style))
        .flatMap(cell -> item("fonts", cell.getAttribute("fontId")))
        .flatMap(font -> Xml.child(font, "sz"))
        .filter(size -> size.getAttribute("val").matches(Style.TITLE_SIZE + "(\\.0*)?"))
        .isPresent();
  }

  private Optional<Element> item(String list, String index) {
    return Xml.items(root, list).stream()
        .skip(index.isEmpty() ? 0 : Long.parseLong(index))
        .findFirst();
  }

  /** The colours of a conditional format. Its solid fill is the pattern's background. */
  int conditional(Style style) {
    Element format = Xml.append(list("dxfs"), "dxf");
    Xml.append(Xml.append(format, "font"), "color", "rgb", "FF" + style.ink());
    Xml.append(
        Xml.append(Xml.append(format, "fill"), "patternFill"),
        "bgColor",
        "rgb",
        "FF" + style.fill());
    return indexOf(format);
  }

  /**
   * Excel gives the first font, border and style, and the first two fills, a meaning of its own.
   */
  private void addDefaults() {
    if (Xml.items(root, "fonts").isEmpty()) {
      font(Style.PLAIN);
    }
    for (int i = Xml.items(root, "fills").size(); i < 2; i++) {
      Xml.append(
          Xml.append(list("fills"), "fill"),
          "patternFill",
          "patternType",
          i == 0 ? "none" : "gray125");
    }
    if (Xml.items(root, "borders").isEmpty()) {
      indexOf(Xml.append(list("borders"), "border"));
    }
    for (String list : List.of("cellStyleXfs", "cellXfs")) {
      if (Xml.items(root, list).isEmpty()) {
        indexOf(
            Xml.append(
                list(list), "xf", "numFmtId", "0", "fontId", "0", "fillId", "0", "borderId", "0"));
      }
    }
    if (Xml.items(root, "cellStyles").isEmpty()) {
      indexOf(
          Xml.append(
              list("cellStyles"), "cellStyle", "name", "Normal", "xfId", "0", "builtinId", "0"));
    }
  }

  private int numberFormat(Format format) {
    int builtIn = format == Format.TEXT ? 49 : BuiltinFormats.getBuiltinFormat(format.code());
    if (builtIn >= 0) {
      return builtIn;
    }
    int next = FIRST_CUSTOM_FORMAT;
    // Conditional formats keep their own number formats, with ids from the same range.
    for (Element known : Xml.descendants(root, "numFmt")) {
      int id = Integer.parseInt(known.getAttribute("numFmtId"));
      if (known.getAttribute("formatCode").equals(format.code())
          && known.getParentNode().getLocalName().equals("numFmts")) {
        return id;
      }
      next = Math.max(next, id + 1);
    }
    indexOf(
        Xml.append(
            list("numFmts"),
            "numFmt",
            "numFmtId",
            String.valueOf(next),
            "formatCode",
            format.code()));
    return next;
  }

  private int font(Style style) {
    Element font = Xml.append(list("fonts"), "font");
    if (style.is(Trait.BOLD)) {
      Xml.append(font, "b");
    }
    if (style.is(Trait.UNDERLINED)) {
      Xml.append(font, "u");
    }
    Xml.append(font, "sz", "val", String.valueOf(style.size() == 0 ? USUAL_SIZE : style.size()));
    Xml.append(font, "color", "rgb", "FF" + (style.ink().isEmpty() ? "000000" : style.ink()));
    Xml.append(font, "name", "val", "Calibri");
    Xml.append(font, "family", "val", "2");
    return indexOf(font);
  }

  private int fill(Style style) {
    if (style.fill().isEmpty()) {
      return 0;
    }
    Element fill = Xml.append(list("fills"), "fill");
    Xml.append(
        Xml.append(fill, "patternFill", "patternType", "solid"),
        "fgColor",
        "rgb",
        "FF" + style.fill());
    return indexOf(fill);
  }

  private int border(Style style) {
    if (Stream.of(Trait.DIVIDED, Trait.SPACED, Trait.RULED).noneMatch(style::is)) {
      return 0;
    }
    Element border = Xml.append(list("borders"), "border");
    if (style.is(Trait.DIVIDED)) {
      Xml.append(Xml.append(border, "left", "style", "thin"), "color", "rgb", "FFDDE2E8");
    }
    if (style.is(Trait.SPACED)) {
      Xml.append(Xml.append(border, "right", "style", "thick"), "color", "rgb", "FFFFFFFF");
    }
    if (style.is(Trait.RULED)) {
      Xml.append(Xml.append(border, "top", "style", "thin"), "color", "rgb", "FF" + Style.GREY);
    }
    return indexOf(border);
  }

  private int add(Style style, Format format) {
    Element added =
        Xml.append(
            list("cellXfs"),
            "xf",
            "numFmtId",
            String.valueOf(numberFormat(format)),
            "fontId",
            String.valueOf(font(style)),
            "fillId",
            String.valueOf(fill(style)),
            "borderId",
            String.valueOf(border(style)),
            "xfId",
            "0");
    for (String applied : List.of("NumberFormat", "Font", "Fill", "Border", "Alignment")) {
      added.setAttributeNS(null, "apply" + applied, "1");
    }
    String horizontal =
        style.is(Trait.CENTRED)
            ? "center"
            : style.is(Trait.RIGHT) ? "right" : style.is(Trait.LEFT) ? "left" : "general";
    Xml.append(
        added,
        "alignment",
        "horizontal",
        horizontal,
        "vertical",
        style.is(Trait.MIDDLE) ? "center" : "top",
        "indent",
        horizontal.equals("left") ? "1" : "0",
        "wrapText",
        style.is(Trait.WRAPPED) ? "1" : "0",
        "shrinkToFit",
        style.is(Trait.SHRUNK) ? "1" : "0");
    return indexOf(added);
  }

  private Element list(String name) {
    return Xml.ensure(root, name, ORDER.subList(ORDER.indexOf(name) + 1, ORDER.size()));
  }

  /** The position of a newly appended item, which is taken out again if it has a twin. */
  private static int indexOf(Element added) {
    Element list = (Element) added.getParentNode();
    List<Element> items = Xml.children(list);
    int index =
        IntStream.range(0, items.size())
            .filter(i -> items.get(i).isEqualNode(added))
            .findFirst()
            .orElseThrow();
    if (index < items.size() - 1) {
      Xml.remove(added);
    }
    list.setAttribute("count", String.valueOf(Xml.children(list).size()));
    return index;
  }
}
