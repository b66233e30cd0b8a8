package planbook.io.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorksheetDocument;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Tests a workbook for the known reasons why Excel offers to repair one. */
public final class XlsxValidator {
  private XlsxValidator() {}

  public static void assertValid(Path file) throws IOException, SAXException {
    Map<String, String> parts = WorkbookContents.parts(file);
    assertLinksResolve(parts);
    parts.forEach((name, xml) -> assertThat(xml).as(name).doesNotContain(">NaN<", "Infinity<"));
    try (XSSFWorkbook book = Workbooks.open(file)) {
      assertMatchesSchema(book.getCTWorkbook());
      assertMatchesSchema(book.getStylesSource().getCTStylesheet());
      assertThat(book.getAllNames())
          .extracting(name -> name.getNameName() + name.getSheetIndex())
          .doesNotHaveDuplicates();
      for (int index = 0; index < book.getNumberOfSheets(); index++) {
        assertValidSheet(book.getSheetAt(index));
      }
    }
  }

  private static void assertValidSheet(XSSFSheet sheet) {
    // The stored part is parsed again, because POI adds an empty column list to a loaded sheet.
    try (InputStream stored = sheet.getPackagePart().getInputStream()) {
      assertMatchesSchema(WorksheetDocument.Factory.parse(stored));
    } catch (IOException | XmlException e) {
      throw new AssertionError(e);
    }
    assertThat(sheet.getSheetName()).hasSizeLessThanOrEqualTo(31);
    sheet
        .getDataValidations()
        .forEach(
            rule -> {
              assertThat(String.valueOf(rule.getPromptBoxText())).hasSizeLessThanOrEqualTo(255);
              assertThat(String.valueOf(rule.getPromptBoxTitle())).hasSizeLessThanOrEqualTo(32);
            });
    for (var table : sheet.getTables()) {
      assertMatchesSchema(table.getCTTable());
      var header = sheet.getRow(table.getStartRowIndex());
      assertThat(table.getColumns())
          .extracting(column -> column.getName())
          .doesNotHaveDuplicates()
          .isEqualTo(
              IntStream.rangeClosed(table.getStartColIndex(), table.getEndColIndex())
                  .mapToObj(column -> header.getCell(column).getStringCellValue())
                  .toList());
    }
    if (sheet.getDrawingPatriarch() != null) {
      assertMatchesSchema(sheet.getDrawingPatriarch().getCTDrawing());
      for (XSSFChart chart : sheet.getDrawingPatriarch().getCharts()) {
        assertMatchesSchema(chart.getCTChartSpace());
        String xml = chart.getCTChartSpace().xmlText();
        assertThat(xml.split("<c:ser>", -1))
            .as("series with titles")
            .hasSameSizeAs(xml.split("<c:order [^>]*/><c:tx>", -1));
      }
    }
  }

  /** Validates a part against the file format's schemas, which also fix the order of elements. */
  private static void assertMatchesSchema(XmlObject part) {
    List<XmlError> errors = new ArrayList<>();
    part.validate(new XmlOptions().setErrorListener(errors));
    // Excel itself writes xml:space on texts, which the schema does not list.
    errors.removeIf(
        error ->
            error
                .getMessage()
                .contains("space@http://www.w3.org/XML/1998/namespace in element t@"));
    assertThat(errors).isEmpty();
  }

  private static void assertLinksResolve(Map<String, String> parts)
      throws IOException, SAXException {
    Set<String> reached = new HashSet<>(Set.of("[Content_Types].xml"));
    for (String name : parts.keySet()) {
      if (name.endsWith(".rels")) {
        reached.add(name);
        String source = name.replace("_rels/", "").replaceFirst("\\.rels$", "");
        List<String> ids = new ArrayList<>();
        for (Element link : elements(parts.get(name), "Relationship")) {
          ids.add(link.getAttribute("Id"));
          if (!link.hasAttribute("TargetMode")) {
            reached.add(
                URI.create("/" + source)
                    .resolve(link.getAttribute("Target"))
                    .getPath()
                    .substring(1));
          }
        }
        assertThat(ids)
            .as(name)
            .doesNotHaveDuplicates()
            .containsAll(
                Pattern.compile(" r:id=\"([^\"]*)\"")
                    .matcher(parts.getOrDefault(source, ""))
                    .results()
                    .map(match -> match.group(1))
                    .toList());
      }
    }
    assertThat(reached).as("no dangling link and no orphan").isEqualTo(parts.keySet());
    assertThat(elements(parts.get("[Content_Types].xml"), "Override"))
        .map(type -> type.getAttribute("PartName").substring(1))
        .doesNotHaveDuplicates()
        .isSubsetOf(parts.keySet())
        .containsAll(parts.keySet().stream().filter(name -> name.matches("xl/.*\\.xml")).toList());
  }

  private static List<Element> elements(String xml, String name) throws IOException, SAXException {
    NodeList nodes =
        DocumentHelper.readDocument(
                new ByteArrayInputStream(xml.getBytes(StandardCharsets.ISO_8859_1)))
            .getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
