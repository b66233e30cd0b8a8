package planbook.daemon.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import planbook.io.cells.BadInputException;
import planbook.io.cells.SheetSource;
import planbook.templates.Catalog;
import planbook.templates.model.Model;
import planbook.templates.testing.InputVariant;
import planbook.templates.testing.SampleCells;

/** An untidy workbook that the pane posts as JSON gives the values of the clean one. */
class CellsReaderTest {
  static List<String> models() {
    return Catalog.models().stream().map(Model::name).toList();
  }

  @ParameterizedTest
  @MethodSource("models")
  void eachVariantAndManyAtOnceGiveTheSameValues(String model) throws Exception {
    SampleCells sample = new SampleCells(Catalog.named(model, null)).truncated();
    for (InputVariant variant : InputVariant.values()) {
      assertSameValues(sample.copy(), List.of(variant));
    }
    assertSameValues(new SampleCells(Catalog.named(model, null)), InputVariant.COMBINABLE);
  }

  private static void assertSameValues(SampleCells book, List<InputVariant> variants)
      throws Exception {
    variants.forEach(variant -> variant.setUp(book));
    String clean = book.fingerprintOf(book.inMemory());
    assertThat(book.fingerprintOf(posted(book))).as("before %s", variants).isEqualTo(clean);

    variants.forEach(variant -> variant.apply(book));

    assertThat(book.fingerprintOf(posted(book))).as("after %s", variants).isEqualTo(clean);
  }

  private static SheetSource posted(SampleCells book) throws IOException, BadInputException {
    List<Map<String, Object>> sheets = new ArrayList<>();
    book.values().forEach((name, rows) -> sheets.add(Map.of("name", name, "rows", rows)));
    byte[] json =
        Json.MAPPER.writeValueAsBytes(Map.of("date1904", book.uses1904Dates(), "sheets", sheets));
    return CellsReader.read(new ByteArrayInputStream(json));
  }
}
