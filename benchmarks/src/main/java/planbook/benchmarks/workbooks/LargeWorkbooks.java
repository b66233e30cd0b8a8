package planbook.benchmarks.workbooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.util.CellReference;
import planbook.io.cells.BadInputException;
import planbook.io.files.WorkbookFile;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.Value;
import planbook.io.schema.CalendarWeek;
import planbook.templates.copacking.schema.CopackingSheets.Forecast;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Products;
import planbook.templates.copacking.schema.CopackingSheets.Rates;
import planbook.templates.copacking.schema.CopackingSheets.Sites;
import planbook.templates.model.TemplateData;

/** Synthetic co-packing workbooks of any size. Each replaces the file that it is given. */
final class LargeWorkbooks {
  private static final int SNAPSHOTS = 7;
  private static final int WEEKS = 14;

  /** Its row on Products, its rate and its forecasts. */
  static final int ROWS_PER_PRODUCT = 2 + SNAPSHOTS * WEEKS;

  private LargeWorkbooks() {}

  /** A weekly plan in which every product has demand every week, with older forecasts kept. */
  static void plan(Path file, int products, int horizon) throws IOException, BadInputException {
    Random random = new Random(1);
    TemplateData data = portfolio(products);
    for (int product = 0; product < products; product++) {
      for (int made = 1; made <= SNAPSHOTS; made++) {
        for (int week = made; week < made + WEEKS; week++) {
          data.add(Forecast.SHEET)
              .set(Keys.PRODUCT, name(product))
              .set(Forecast.WEEK, week(week))
              .set(Forecast.QUANTITY, 20 + random.nextInt(200))
              .set(Forecast.MADE_IN, week(made));
        }
      }
    }
    write(file, data, horizon);
  }

  static void manyProducts(Path file, int products) throws IOException, BadInputException {
    write(file, portfolio(products), 12);
  }

  /** Streams a forecast with the weeks across the top, and this white space after each row. */
  static void wideForecast(Path file, int rows, int weeks, String padding)
      throws IOException, BadInputException {
    write(file, portfolio(Math.min(rows, 20_000)), 12);
    try (var in = new ZipInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
        var out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.setLevel(1);
      for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) {
        String xml = new String(in.readAllBytes(), UTF_8);
        out.putNextEntry(new ZipEntry(entry.getName()));
        if (xml.contains("<t>Made in</t>")) {
          out.write(xml.substring(0, xml.indexOf("<row ")).getBytes(UTF_8));
          for (int row = 0; row <= rows; row++) {
            out.write((wideRow(row, weeks) + padding).getBytes(UTF_8));
          }
          xml = "</sheetData></worksheet>";
        }
        out.write(xml.getBytes(UTF_8));
      }
    }
  }

  private static String wideRow(int row, int weeks) {
    StringBuilder xml = new StringBuilder("<row><c t=\"inlineStr\"><is><t>");
    xml.append(row == 0 ? "Product" : name(row - 1)).append("</t></is></c>");
    for (int week = 1; week <= weeks; week++) {
      xml.append("<c r=\"").append(CellReference.convertNumToColString(week)).append(row + 1);
      xml.append("\"><v>").append(row == 0 ? week : row * week % 997).append("</v></c>");
    }
    return xml.append("</row>").toString();
  }

  private static TemplateData portfolio(int products) {
    TemplateData data = new TemplateData();
    data.add(Sites.SHEET)
        .set(Sites.SITE, "North")
        .set(Sites.LEAD_TIME, 1)
        .set(Sites.MAX, 1.2 * products)
        .set(Sites.OVER_MAX_COST, 150);
    for (int product = 0; product < products; product++) {
      data.add(Products.SHEET)
          .set(Products.PRODUCT, name(product))
          .set(Products.STOCK, 150)
          .set(Products.LOST_SALE_COST, 20)
          .set(Products.HOLDING_COST, 0.2);
      data.add(Rates.SHEET)
          .set(Keys.PRODUCT, name(product))
          .set(Keys.SITE, "North")
          .set(Rates.UNIT_COST, 2)
          .set(Rates.UNITS_PER_SHIFT, 100);
    }
    return data;
  }

  private static void write(Path file, TemplateData data, int horizon)
      throws IOException, BadInputException {
    Sheet settings =
        new Sheet(
            "Settings",
            Sheet.Role.INPUT,
            Stream.of("Setting", "Value")
                .map(title -> new Sheet.Heading(title, Format.GENERAL, false))
                .toList(),
            List.of(
                List.of(Value.of("Model"), Value.of("copacking")),
                List.of(Value.of("Current week"), Value.of(week(SNAPSHOTS))),
                List.of(Value.of("Horizon weeks"), Value.of(horizon, Format.GENERAL))),
            List.of(),
            List.of(),
            List.of());
    Files.deleteIfExists(file);
    WorkbookFile.create(
        file,
        Stream.concat(
                Stream.of(settings),
                Stream.of(Sites.SHEET, Products.SHEET, Rates.SHEET, Forecast.SHEET)
                    .map(data::sheet))
            .toList());
  }

  private static String name(int product) {
    return "FP-" + (100_000 + product);
  }

  private static CalendarWeek week(int number) {
    return new CalendarWeek(number, CalendarWeek.Style.PLAIN, DayOfWeek.MONDAY);
  }
}
