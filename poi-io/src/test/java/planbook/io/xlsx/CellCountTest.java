package planbook.io.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class CellCountTest {
  @Test
  void filledCellsCountWithOrWithoutAPrefixAndEmptyOnesDoNot() throws IOException {
    String row =
        "<row><c r=\"A1\"><v>1</v></c><c r=\"B1\" s=\"2\"/><x:c r=\"C1\"><x:v>1</x:v></x:c></row>";

    assertThat(
            CellCount.upTo(
                Long.MAX_VALUE, new ByteArrayInputStream(row.repeat(5000).getBytes(UTF_8))))
        .isEqualTo(10_000);
  }
}
