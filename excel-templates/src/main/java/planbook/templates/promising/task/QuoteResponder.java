package planbook.templates.promising.task;

import static planbook.templates.promising.task.QuoteTask.CUSTOMER;
import static planbook.templates.promising.task.QuoteTask.PRODUCT;
import static planbook.templates.promising.task.QuoteTask.QUANTITY;
import static planbook.templates.promising.task.QuoteTask.WEEK;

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
import planbook.models.promising.input.Amounts;
import planbook.models.promising.input.Customer;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.result.Answer;
import planbook.models.promising.result.OrderBook;
import planbook.templates.model.EnquiryTask;
import planbook.templates.model.Outcome;
import planbook.templates.promising.input.CustomerRows;
import planbook.templates.promising.input.InputChecks;
import planbook.templates.promising.input.InputMapping;
import planbook.templates.promising.input.Labels;
import planbook.templates.promising.input.ProductRows;
import planbook.templates.promising.report.QuoteReport;
import planbook.templates.promising.schema.PromisingSettings;

/** Answers enquiries. A product's open orders are promised when it is first asked for. */
final class QuoteResponder implements EnquiryTask.Responder {
  private final Map<String, ProductInput> products = new HashMap<>();
  private final Map<String, OrderBook> promised = new ConcurrentHashMap<>();
  private final NameList productNames;
  private final CustomerRows customerRows;
  private final Labels labels;

  QuoteResponder(Input input) throws BadInputException {
    InputMapping mapping = new InputMapping(input);
    mapping.products().forEach(product -> products.put(product.name(), product));
    productNames = mapping.productNames();
    customerRows = mapping.customerRows();
    labels = mapping.labels();
  }

  @Override
  public Outcome answer(Values enquiry, Findings findings) throws BadInputException {
    Optional<ProductInput> product =
        known(enquiry, PRODUCT, productNames, "on any sheet", findings).map(products::get);
    Optional<String> customer =
        known(enquiry, CUSTOMER, customerRows.names(), "in Customers", findings);
    if (product.isPresent()
        && customer.isPresent()
        && !customerRows.buys(customer.get(), product.get().name())) {
      findings.problem(null, CustomerRows.noTerms(customer.get(), product.get().name()));
    }
    enquiry
        .find(WEEK)
        .flatMap(this::weekProblem)
        .ifPresent(problem -> findings.problem(null, problem));
    findings.throwIfAny();

    OrderBook result = withCustomer(product.orElseThrow(), customer.orElseThrow());
    Answer answer =
        result.quote(
            position(result.product(), customer.orElseThrow()),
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

  private Optional<String> weekProblem(CalendarWeek week) {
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

  private static int position(ProductInput product, String customer) {
    return product.customers().stream().map(Customer::name).toList().indexOf(customer);
  }

  /**
   * The order book with this customer. A new customer shifts the others' scores, as an order would.
   */
  private OrderBook withCustomer(ProductInput product, String customer) {
    if (position(product, customer) >= 0) {
      return promised.computeIfAbsent(product.name(), name -> new OrderBook(product, labels.now()));
    }
    List<Customer> customers = new ArrayList<>(product.customers());
    customers.add(customerRows.terms(customer, product.name()));
    return new OrderBook(product.withCustomers(customers), labels.now());
  }
}
