package planbook.io.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Reads a written workbook back, without Planbook's own reader. */
public final class WorkbookContents {
  private WorkbookContents() {}

  /** The first columns of each row below the header, as displayed and separated by bars. */
  public static List<String> rows(Path file, String sheet, int columns) throws IOException {
    DataFormatter formatter = new DataFormatter(Locale.US);
    formatter.setUseCachedValuesForFormulaCells(true);
    List<String> rows = new ArrayList<>();
    try (XSSFWorkbook book = Workbooks.open(file)) {
      for (Row row : book.getSheet(sheet)) {
        rows.add(
            IntStream.range(0, columns)
                .mapToObj(column -> formatter.formatCellValue(row.getCell(column)))
                .collect(Collectors.joining("|")));
      }
    }
    return rows.subList(1, rows.size());
  }

  /** The parts of the zip package by name, with one character for each byte. */
  public static Map<String, String> parts(Path file) throws IOException {
    Map<String, String> parts = new TreeMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (var entry : Collections.list(zip.entries())) {
        parts.put(
            entry.getName(),
            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1));
      }
    }
    return parts;
  }
}
