package planbook.templates.promising;

import static planbook.templates.promising.QuoteTask.CUSTOMER;
import static planbook.templates.promising.QuoteTask.PRODUCT;
import static planbook.templates.promising.QuoteTask.QUANTITY;
import static planbook.templates.promising.QuoteTask.WEEK;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Findings;
import planbook.io.cells.NameList;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.models.promising.Amounts;
import planbook.models.promising.Customer;
import planbook.models.promising.ProductBook;
import planbook.models.promising.plan.Answer;
import planbook.models.promising.plan.OrderBook;
import planbook.templates.model.EnquiryTask;
import planbook.templates.model.Outcome;

/** Answers enquiries. A product's open orders are promised when it is first asked for. */
final class QuoteCounter implements EnquiryTask.Responder {
  private final Map<String, ProductBook> books = new HashMap<>();
  private final Map<String, OrderBook> promised = new ConcurrentHashMap<>();
  private final NameList products;
  private final Accounts accounts;
  private final Labels labels;

  QuoteCounter(Input input) throws BadInputException {
    Workbook workbook = new Workbook(input);
    workbook.books().forEach(book -> books.put(book.name(), book));
    products = workbook.productNames();
    accounts = workbook.accounts();
    labels = workbook.labels();
  }

  @Override
  public Outcome answer(Values enquiry, Findings findings) throws BadInputException {
    Optional<ProductBook> book =
        known(enquiry, PRODUCT, products, "on any sheet", findings).map(books::get);
    Optional<String> customer =
        known(enquiry, CUSTOMER, accounts.names(), "in Customers", findings);
    if (book.isPresent()
        && customer.isPresent()
        && !accounts.buys(customer.get(), book.get().name())) {
      findings.problem(null, Accounts.noTerms(customer.get(), book.get().name()));
    }
    enquiry.find(WEEK).flatMap(this::fault).ifPresent(fault -> findings.problem(null, fault));
    findings.throwIfAny();

    OrderBook result = withCustomer(book.orElseThrow(), customer.orElseThrow());
    Answer answer =
        result.quote(
            position(result.book(), customer.orElseThrow()),
            ProductRows.week(enquiry, WEEK),
            Math.max(1, Amounts.of(enquiry.get(QUANTITY))));
    return QuoteReport.of(result, answer, labels);
  }

  private static Optional<String> known(
      Values enquiry, Field<String> field, NameList names, String where, Findings findings) {
    Optional<String> typed = enquiry.find(field);
    Optional<String> name = typed.flatMap(names::find).map(names::name);
    if (typed.isPresent() && name.isEmpty()) {
      findings.problem(
          null,
          field.name()
              + " "
              + typed.get()
              + " is not "
              + where
              + names.advice(typed.get(), "check its spelling"));
    }
    return name;
  }

  private Optional<String> fault(CalendarWeek week) {
    CalendarWeek now = labels.calendar(labels.now());
    if ((week.style() == CalendarWeek.Style.PLAIN) != (now.style() == CalendarWeek.Style.PLAIN)) {
      return Optional.of(
          "Week "
              + week.label()
              + " cannot be placed; write it like the current week, "
              + now.label());
    }
    return week.index() - now.index() > PromisingSettings.MAX_WEEKS
        ? Optional.of(InputChecks.tooFar(WEEK.name(), week))
        : Optional.empty();
  }

  private static int position(ProductBook book, String customer) {
    return book.customers().stream().map(Customer::name).toList().indexOf(customer);
  }

  /** A first-time buyer shifts the others' scores, just as its order would. */
  private OrderBook withCustomer(ProductBook book, String customer) {
    if (position(book, customer) >= 0) {
      return promised.computeIfAbsent(book.name(), name -> new OrderBook(book, labels.now()));
    }
    List<Customer> customers = new ArrayList<>(book.customers());
    customers.add(accounts.terms(customer, book.name()));
    return new OrderBook(book.withCustomers(customers), labels.now());
  }
}
