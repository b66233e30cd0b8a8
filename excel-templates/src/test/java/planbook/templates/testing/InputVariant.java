package planbook.templates.testing;

import java.text.Normalizer;
import java.util.List;
import java.util.function.Consumer;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.NumberType;

/** The ways in which ordinary workbooks differ from clean ones, while meaning the same. */
@SuppressWarnings("ImmutableEnumChecker")
public // its functions keep no state
enum InputVariant {
  KEYS_AS_NUMBERS_ON_SOME_SHEETS(ValueRewrites::numberedProducts, ValueRewrites::someKeysAsNumbers),
  KEYS_IN_ANY_SCRIPT(
      book -> ValueRewrites.renameProducts(book, name -> "Crème 製品 " + name),
      book ->
          ValueRewrites.renameProducts(
              book, name -> Normalizer.normalize(name, Normalizer.Form.NFD))),
  ENGLISH_NUMBERS_AS_TEXT(book -> ValueRewrites.numbersAsText(book, ',', '.', "€ ")),
  FRENCH_NUMBERS_AS_TEXT(book -> ValueRewrites.numbersAsText(book, '\u00a0', ',', "")),
  FLOAT_NOISE(
      book ->
          book.replaceValues(
              (position, cell) ->
                  position.field().type() instanceof NumberType
                          && cell instanceof Double number
                          && number == Math.rint(number)
                      ? Math.nextUp(Math.nextUp(number))
                      : cell)),
  COMPACT_WEEKS(
      book ->
          ValueRewrites.weeks(
              book, (week, row) -> ValueRewrites.styled(week, CalendarWeek.Style.COMPACT))),
  WEEKS_AS_DIGITS(
      book ->
          ValueRewrites.weeks(
              book,
              (week, row) ->
                  Double.valueOf(ValueRewrites.styled(week, CalendarWeek.Style.DIGITS)))),
  WEEK_BEFORE_YEAR(
      book ->
          ValueRewrites.weeks(
              book, (week, row) -> ValueRewrites.styled(week, CalendarWeek.Style.WEEK_FIRST))),
  ANY_DAY_OF_THE_WEEK(book -> ValueRewrites.dates(book, false)),
  DAYS_FROM_1904(book -> ValueRewrites.dates(book, true)),
  DAYS_AS_TEXT(book -> ValueRewrites.weeks(book, (week, row) -> week.plusDays(row % 7).toString())),
  ANY_CASE_AND_SPACES(ValueRewrites::upperCaseWithSpaces),
  FORMULAS(book -> book.replaceValues((position, cell) -> new SampleCells.Formula(cell))),
  WEEKS_ACROSS_THE_TOP(
      book -> LayoutRewrites.arrangeWeeks(book, false),
      book -> LayoutRewrites.arrangeWeeks(book, true)),
  TOTALS(LayoutRewrites::addTotalRows),
  OTHER_COLUMNS_IN_ANY_ORDER(LayoutRewrites::reorderAndAddColumns),
  TITLES_GAPS_AND_HIDDEN_ROWS(LayoutRewrites::addTitlesAndGaps);

  /** Variants that can be combined, in an order in which each still finds its cells. */
  public static final List<InputVariant> COMBINABLE =
      List.of(
          KEYS_AS_NUMBERS_ON_SOME_SHEETS,
          FRENCH_NUMBERS_AS_TEXT,
          DAYS_FROM_1904,
          ANY_CASE_AND_SPACES,
          OTHER_COLUMNS_IN_ANY_ORDER,
          TITLES_GAPS_AND_HIDDEN_ROWS);

  private final Consumer<SampleCells> setUp;
  private final Consumer<SampleCells> change;

  InputVariant(Consumer<SampleCells> change) {
    this(book -> {}, change);
  }

  InputVariant(Consumer<SampleCells> groundwork, Consumer<SampleCells> change) {
    this.setUp = groundwork;
    this.change = change;
  }

  /** Prepares the clean workbook, so that the variant has something to change. */
  public void setUp(SampleCells book) {
    setUp.accept(book);
  }

  public void apply(SampleCells book) {
    change.accept(book);
  }
}
