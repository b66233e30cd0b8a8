package planbook.templates.promising;

import static planbook.templates.promising.PromisingSheets.CONFIRMED;
import static planbook.templates.promising.PromisingSheets.CONFIRMED_ORDER;
import static planbook.templates.promising.PromisingSheets.CUSTOMER;
import static planbook.templates.promising.PromisingSheets.CUSTOMERS;
import static planbook.templates.promising.PromisingSheets.FORECAST;
import static planbook.templates.promising.PromisingSheets.ORDER;
import static planbook.templates.promising.PromisingSheets.ORDERS;
import static planbook.templates.promising.PromisingSheets.PARAMETERS;
import static planbook.templates.promising.PromisingSheets.PRODUCT;
import static planbook.templates.promising.PromisingSheets.RESERVED;
import static planbook.templates.promising.PromisingSheets.SUPPLY;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.schema.SheetSpec;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.models.promising.ProductBook;

/** A promising workbook, sorted by product and checked across its sheets. */
final class Workbook {
  private final Input input;
  private final Findings findings;
  private final NameList productNames = new NameList();
  private final Map<String, ProductRows> products = new LinkedHashMap<>();
  private final Accounts accounts;

  /** Records what is wrong among the input's findings. */
  Workbook(Input input) {
    this.input = input;
    findings = input.findings();
    input
        .table(SUPPLY)
        .rows()
        .forEach(row -> product(row).ifPresent(product -> product.supply.add(row)));
    accounts = new Accounts(input, productNames);
    if (input.table(CUSTOMERS).size() == 0 && input.hasSheet(CUSTOMERS)) {
      findings.problem(
          CellAddress.wholeSheet(input.table(CUSTOMERS).sheet()),
          "the sheet has no customers below a header; fill it in");
    }
    for (String customer : accounts.names().all()) {
      accounts.productsOf(customer).sorted().forEach(name -> named(name).customers.add(customer));
    }
    sort(FORECAST, product -> product.forecasts);
    sort(RESERVED, product -> product.reservations);
    sort(ORDERS, product -> product.orders);
    input.table(CONFIRMED).rows().forEach(this::sortConfirmed);
    input.table(PARAMETERS).rows().forEach(this::sortParameters);
    new InputChecks(input).check(products.values());
  }

  private ProductRows named(String name) {
    return products.computeIfAbsent(name, ProductRows::new);
  }

  private Optional<ProductRows> product(Values row) {
    return row.find(PRODUCT).map(productNames::add).map(this::named);
  }

  private void sort(SheetSpec sheet, Function<ProductRows, List<ProductRows.Row>> list) {
    input
        .table(sheet)
        .rows()
        .forEach(
            row -> {
              Optional<ProductRows> product = product(row);
              Optional<String> customer = customer(row);
              if (product.isPresent() && customer.isPresent()) {
                if (!accounts.buys(customer.get(), product.get().name)) {
                  findings.problem(
                      row.at(CUSTOMER), Accounts.noTerms(customer.get(), product.get().name));
                }
                product.get().customers.add(customer.get());
                list.apply(product.get()).add(new ProductRows.Row(row, customer.get()));
              }
            });
  }

  private Optional<String> customer(Values row) {
    NameList names = accounts.names();
    Optional<String> typed = row.find(CUSTOMER);
    Optional<String> known = typed.flatMap(names::find);
    // Without any customers, that one problem says it all.
    if (typed.isPresent() && known.isEmpty() && !names.all().isEmpty()) {
      findings.problem(
          row.at(CUSTOMER),
          "Customer "
              + typed.get()
              + " is not in Customers"
              + names.advice(typed.get(), "add it there or remove this row"));
    }
    return known;
  }

  private void sortConfirmed(Values row) {
    row.find(CONFIRMED_ORDER)
        .map(input.table(ORDERS)::row)
        .filter(order -> order.find(ORDER).isPresent())
        .ifPresent(
            order ->
                product(order)
                    .ifPresent(
                        product ->
                            product
                                .confirmed
                                .computeIfAbsent(order.get(ORDER), key -> new ArrayList<>())
                                .add(row)));
  }

  private void sortParameters(Values row) {
    row.find(PRODUCT)
        .ifPresent(
            typed ->
                productNames
                    .find(typed)
                    .ifPresentOrElse(
                        name -> named(name).parameters = Optional.of(row),
                        () ->
                            findings.problem(
                                row.at(PRODUCT),
                                "Product "
                                    + typed
                                    + " is on no other sheet"
                                    + productNames.advice(typed, "remove this row"))));
  }

  /** Throws all problems found so far, so a task makes its own checks first. */
  List<ProductBook> books() throws BadInputException {
    findings.throwIfAny();
    return products.values().stream().map(rows -> rows.book(accounts, input.settings())).toList();
  }

  NameList productNames() {
    return productNames;
  }

  Accounts accounts() {
    return accounts;
  }
}
