package planbook.io.xlsx;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Cell;
import planbook.io.cells.Grid;
import planbook.io.cells.SheetSource;
import planbook.io.report.Report;
import planbook.io.report.Sheet;

/** An .xlsx or .xlsm workbook in memory. Sheets are streamed when asked for, and only then. */
public final class XlsxWorkbook implements SheetSource {
  public static final int MAX_FILE_BYTES = 200 << 20;

  /**
   * Real files compress beyond POI's limit on the ratio, so the expanded size is capped instead.
   */
  private static final double MAX_EXPANDED_BYTES = 2L << 30;

  private final byte[] file;
  private final Parts parts;
  private final SheetList sheets;
  private final boolean uses1904Dates;
  private final List<Cell.Look> looks;
  private @Nullable ReadOnlySharedStringsTable strings;
  private long cellsLeft = Grid.MAX_CELLS;

  public XlsxWorkbook(byte[] file) throws BadInputException {
    this.file = file;
    FileKinds.requireZip(file);
    try {
      parts = new Parts(file);
      FileKinds.requireXlsx(parts);
      if (parts.expandedSize() > MAX_EXPANDED_BYTES) {
        throw new BadInputException(
            "the workbook unpacks to more than the limit of 2 GB; remove the sheets that are not"
                + " needed");
      }
      sheets = new SheetList(parts);
      FileKinds.requireTransitional(sheets.workbook());
      uses1904Dates = sheets.uses1904Dates();
      Optional<Links.Link> styles = sheets.links().first("styles");
      looks =
          styles.isEmpty() ? List.of() : NumberFormats.read(parts.document(styles.get().target()));
    } catch (IOException | IllegalArgumentException e) {
      throw damaged("the file", e);
    }
  }

  /** A workbook without sheets, to write a template into. */
  public static XlsxWorkbook blank() {
    try {
      return new XlsxWorkbook(BlankPackage.bytes());
    } catch (BadInputException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public List<String> sheetNames() {
    return sheets.entries().stream()
        .filter(SheetList.Entry::holdsCells)
        .map(SheetList.Entry::name)
        .toList();
  }

  @Override
  public boolean uses1904Dates() {
    return uses1904Dates;
  }

  @Override
  public void refuseIfTooLarge(List<String> names) throws BadInputException {
    List<SheetList.Entry> read =
        names.stream().map(name -> sheets.named(name).orElseThrow()).toList();
    if (read.stream().mapToDouble(sheet -> parts.expandedSize(sheet.part())).sum()
        <= (double) Grid.MAX_CELLS * CellCount.LEAST_BYTES) {
      return;
    }
    long left = Grid.MAX_CELLS;
    for (SheetList.Entry sheet : read) {
      try (InputStream in = parts.open(sheet.part())) {
        left -= CellCount.upTo(left + 1, in);
      } catch (IOException e) {
        throw damaged("sheet " + sheet.name(), e);
      }
      if (left < 0) {
        throw Grid.tooManyCells(sheet.name());
      }
    }
  }

  @Override
  public Grid read(String sheetName) throws BadInputException {
    try (InputStream in = parts.open(sheets.named(sheetName).orElseThrow().part())) {
      ReadOnlySharedStringsTable shared = strings();
      CellStream stream =
          new CellStream(
              index -> requireNonNull(shared).getItemAt(index).getString(),
              looks,
              uses1904Dates,
              cellsLeft);
      XMLReader reader = XMLHelper.newXMLReader();
      reader.setContentHandler(stream);
      reader.setErrorHandler(stream);
      reader.parse(new InputSource(in));
      cellsLeft = stream.cellsLeft();
      return new Grid(sheetName, stream.lines());
    } catch (CellStream.TooManyCells e) {
      throw Grid.tooManyCells(sheetName);
    } catch (IOException | SAXException | ParserConfigurationException | RuntimeException e) {
      throw damaged("sheet " + sheetName, e);
    }
  }

  private @Nullable ReadOnlySharedStringsTable strings() throws IOException, SAXException {
    Optional<Links.Link> link = sheets.links().first("sharedStrings");
    if (strings == null && link.isPresent() && parts.has(link.get().target())) {
      try (InputStream in = parts.open(link.get().target())) {
        strings = new ReadOnlySharedStringsTable(in, false);
      }
    }
    return strings;
  }

  @Override
  public String placeOf(String resultName) {
    return sheets.placeOf(resultName);
  }

  @Override
  public Optional<Grid> earlierResult(String resultName) throws BadInputException {
    String place = placeOf(resultName);
    return sheets.named(place).isPresent() ? Optional.of(read(place)) : Optional.empty();
  }

  /** Writes a new workbook of these sheets into an empty file. */
  public static void create(List<Sheet> sheets, Path target) throws IOException, BadInputException {
    blank().writeWith(Report.of(sheets), target);
  }

  /**
   * Writes this workbook into an empty file, with the report's sheets added or refilled and the
   * edits made. An edit that would replace a formula is refused.
   */
  public void writeWith(Report report, Path target) throws IOException, BadInputException {
    Parts copy = new Parts(file);
    if (!report.edits().isEmpty()) {
      new EditWriter(copy, looks).write(report.edits());
    }
    new ReportWriter(copy, report).write();
    copy.writeTo(target);
  }

  private static BadInputException damaged(String what, Exception cause) {
    var bad =
        new BadInputException(
            what + " is damaged or incomplete (" + cause.getMessage() + "); " + FileKinds.SAVE_AS);
    bad.initCause(cause);
    return bad;
  }
}
