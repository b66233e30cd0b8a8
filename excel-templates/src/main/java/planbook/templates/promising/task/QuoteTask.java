package planbook.templates.promising.task;

import java.util.List;
import planbook.io.cells.BadInputException;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.Types;
import planbook.io.tables.Input;
import planbook.templates.model.EnquiryTask;
import planbook.templates.model.NamedTask;

/** What one more order would be promised, after all those in the workbook. */
public final class QuoteTask extends NamedTask implements EnquiryTask {
  static final Field<String> PRODUCT = Field.of("Product", Types.text(), "The product asked for.");
  static final Field<String> CUSTOMER =
      Field.of("Customer", Types.text(), "Who asks, as on Customers.");
  static final Field<CalendarWeek> WEEK =
      Field.of("Week", Types.week(), "When it is wanted, written like Current week.");
  static final Field<Double> QUANTITY =
      Field.of("Quantity", Types.number().positive(), "How many units are wanted.");

  public QuoteTask() {
    super("quote", "Quote an enquiry", "Quote");
  }

  @Override
  public List<Field<?>> enquiry() {
    return List.of(PRODUCT, CUSTOMER, WEEK, QUANTITY);
  }

  @Override
  public Responder open(Input input) throws BadInputException {
    return new QuoteResponder(input);
  }
}
