package planbook.io.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Cell;
import planbook.io.cells.Findings;
import planbook.io.cells.Grid;
import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.Types;

class HeaderTest {
  private static final List<Field<?>> COLUMNS =
      List.of(
          Field.of("Product", Types.text(), "").alsoCalled("SKU"),
          Field.of("Lost sale cost", Types.number(), ""),
          Field.of("Lead time", Types.number(), "").in("weeks"),
          Field.of("Max increase", Types.share(4), "").optional());
  private static final SheetSpec SHEET =
      SheetSpec.of("Products", "", COLUMNS.toArray(Field<?>[]::new));

  private static String respelt(String name, Random random) {
    StringBuilder label = new StringBuilder(random.nextBoolean() ? " " : "");
    for (int place = 0; place < name.length(); place++) {
      char letter = name.charAt(place);
      label.append(
          letter == ' '
              ? List.of(" ", "  ", "\u00a0", "_", "-", "\n").get(random.nextInt(6))
              : String.valueOf(random.nextBoolean() ? Character.toUpperCase(letter) : letter));
    }
    return label + List.of("", " (net)", " [as agreed]", "*", ":").get(random.nextInt(5));
  }

  private static Grid under(int titles, List<String> labels) {
    List<Grid.Line> lines = new ArrayList<>();
    for (int row = 0; row < titles; row++) {
      lines.add(new Grid.Line(row, new Cell[] {new Cell.Text(row == 1 ? "Product" : "Title")}));
    }
    lines.add(new Grid.Line(titles, labels.stream().map(Cell.Text::of).toArray(Cell[]::new)));
    return new Grid("Products", lines);
  }

  @Property(seed = "1")
  void columnsAreFoundInAnySpellingOrderAndPlace(@ForAll long seed) throws BadInputException {
    Random random = new Random(seed);
    List<String> meant = COLUMNS.stream().map(field -> respelt(field.name(), random)).toList();
    List<String> labels = new ArrayList<>(meant);
    labels.addAll(List.of("", "", "Remark", "Cost centre"));
    Collections.shuffle(labels, random);
    int titles = random.nextInt(6);
    Findings findings = new Findings();

    Header header =
        Header.find(SHEET, under(titles, labels), (week, cell) -> false, findings).orElseThrow();

    findings.throwIfAny();
    assertThat(header.line().row()).isEqualTo(titles);
    assertThat(COLUMNS.stream().map(header.columns()::get).map(labels::get)).isEqualTo(meant);
  }

  @Property(seed = "1")
  void aSlipInAnyHeaderIsNamedAndNeverIgnored(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> labels = new ArrayList<>(COLUMNS.stream().map(Field::name).toList());
    int column = random.nextInt(labels.size());
    String meant = labels.get(column);
    labels.set(
        column, new StringBuilder(meant).insert(random.nextInt(meant.length()), 'q').toString());
    Findings findings = new Findings();

    Header.find(SHEET, under(0, labels), (week, cell) -> false, findings);

    assertThatThrownBy(findings::throwIfAny)
        .hasMessageContaining("Products!" + (char) ('A' + column) + "1")
        .hasMessageContaining("did you mean " + meant + "?");
  }
}
