package planbook.io.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.w3c.dom.Element;
import planbook.io.report.Side;

/** Replaces Planbook's charts on a sheet, and leaves whatever the user has drawn beside them. */
final class Drawings {
  private static final String NAME = "Planbook chart ";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.drawing";
  private static final long EMU_PER_PIXEL = 9525;
  private static final long WIDTH = Side.WIDTH * 7 * EMU_PER_PIXEL;
  private static final long ROW = 20 * EMU_PER_PIXEL;

  private static final String ANCHOR =
      """
      <xdr:oneCellAnchor xmlns:xdr="%1$s/spreadsheetDrawing" xmlns:a="%1$s/main">\
      <xdr:from><xdr:col>%3$s</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>%4$s</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:from>\
      <xdr:ext cx="%5$s" cy="%6$s"/><xdr:graphicFrame macro="">\
      <xdr:nvGraphicFramePr><xdr:cNvPr id="%7$s" name="%8$s"/><xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>\
      <xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>\
      <a:graphic><a:graphicData uri="%1$s/chart"><c:chart xmlns:c="%1$s/chart" xmlns:r="%2$s" r:id="%9$s"/>\
      </a:graphicData></a:graphic></xdr:graphicFrame><xdr:clientData/></xdr:oneCellAnchor>\
      """;

  private Drawings() {}

  /** Returns the id of the sheet's link to its drawing; empty when it has none. */
  static String replaceCharts(
      Parts parts, Links sheet, List<String> charts, List<Side.Frame> frames) throws IOException {
    if (sheet.first("drawing").isEmpty()) {
      if (charts.isEmpty()) {
        return "";
      }
      String part = parts.freeName("xl/drawings/drawing");
      parts.create(
          part, TYPE + "+xml", "<xdr:wsDr xmlns:xdr=\"" + Xml.DRAWING + "/spreadsheetDrawing\"/>");
      sheet.add("drawing", part);
    }
    Links.Link drawing = sheet.first("drawing").orElseThrow();
    Element root = parts.edit(drawing.target());
    Links links = new Links(parts, drawing.target());
    removeOwnCharts(root, links);
    long id =
        Xml.descendants(root, "cNvPr").stream()
            .mapToLong(shape -> Long.parseLong(shape.getAttribute("id")))
            .max()
            .orElse(1);
    for (int i = 0; i < charts.size(); i++) {
      String part = parts.freeName("xl/charts/chart");
      byte[] xml = charts.get(i).getBytes(UTF_8);
      parts.put(part, TYPE + "ml.chart+xml", out -> out.write(xml));
      String anchor =
          ANCHOR.formatted(
              Xml.DRAWING,
              Xml.RELATIONSHIP,
              frames.get(i).column(),
              frames.get(i).row(),
              WIDTH,
              frames.get(i).rowCount() * ROW,
              ++id,
              NAME + (i + 1),
              links.add("chart", part));
      root.appendChild(root.getOwnerDocument().importNode(Xml.parse(anchor), true));
    }
    if (Xml.children(root).isEmpty()) {
      sheet.removeWithTarget(drawing);
      return "";
    }
    return drawing.id();
  }

  /** Some programs rename every chart when they save; then its exact size still tells it. */
  private static boolean isOwn(Element anchor) {
    List<Element> shapes = Xml.descendants(anchor, "cNvPr");
    boolean ownSize =
        Xml.child(anchor, "ext")
            .filter(
                size ->
                    size.getAttribute("cx").equals(String.valueOf(WIDTH))
                        && isChartHeight(size.getAttribute("cy")))
            .isPresent();
    return shapes.size() == 1 && (ownSize || shapes.get(0).getAttribute("name").startsWith(NAME));
  }

  private static void removeOwnCharts(Element root, Links links) throws IOException {
    for (Element anchor : Xml.children(root)) {
      if (isOwn(anchor)) {
        Set<String> ids =
            Xml.descendants(anchor, "chart").stream()
                .map(chart -> chart.getAttributeNS(Xml.RELATIONSHIP, "id"))
                .collect(Collectors.toSet());
        for (Links.Link link : links.all()) {
          if (ids.contains(link.id())) {
            links.removeWithTarget(link);
          }
        }
        Xml.remove(anchor);
      }
    }
  }

  private static boolean isChartHeight(String emu) {
    long height = emu.matches("\\d{1,15}") ? Long.parseLong(emu) : 0;
    return height % ROW == 0 && height / ROW >= Side.LEAST_CHART_ROWS;
  }
}
