package planbook.templates.promising.input;

import static planbook.templates.promising.schema.PromisingSheets.CONFIRMED;
import static planbook.templates.promising.schema.PromisingSheets.CONFIRMED_ORDER;
import static planbook.templates.promising.schema.PromisingSheets.CUSTOMER;
import static planbook.templates.promising.schema.PromisingSheets.CUSTOMERS;
import static planbook.templates.promising.schema.PromisingSheets.FORECAST;
import static planbook.templates.promising.schema.PromisingSheets.ORDER;
import static planbook.templates.promising.schema.PromisingSheets.ORDERS;
import static planbook.templates.promising.schema.PromisingSheets.PARAMETERS;
import static planbook.templates.promising.schema.PromisingSheets.PRODUCT;
import static planbook.templates.promising.schema.PromisingSheets.RESERVED;
import static planbook.templates.promising.schema.PromisingSheets.SUPPLY;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Findings;
import planbook.io.cells.Key;
import planbook.io.cells.NameList;
import planbook.io.schema.SheetSpec;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.models.promising.input.ProductInput;

/** Groups the tables' rows by product, checks them across sheets, and builds the model's input. */
public final class InputMapping {
  private final Input input;
  private final Findings findings;
  private final NameList productNames = new NameList();
  private final Map<String, ProductRows> rowsByProduct = new LinkedHashMap<>();
  private final CustomerRows customerRows;

  /** Records what is wrong among the input's findings. */
  public InputMapping(Input input) {
    this.input = input;
    findings = input.findings();
    Table supply = input.table(SUPPLY);
    IntStream.range(0, supply.size())
        .forEach(
            row -> product(supply, row).ifPresent(product -> product.supply.add(supply.row(row))));
    customerRows = new CustomerRows(input, productNames);
    if (input.table(CUSTOMERS).size() == 0 && input.hasSheet(CUSTOMERS)) {
      findings.problem(
          input.table(CUSTOMERS).whole(), "the sheet has no customers below a header; fill it in");
    }
    for (String customer : customerRows.names().all()) {
      customerRows
          .productsOf(customer)
          .sorted()
          .forEach(name -> named(name).customers.add(customer));
    }
    groupRows(FORECAST, product -> product.forecasts);
    groupRows(RESERVED, product -> product.reservations);
    groupRows(ORDERS, product -> product.orders);
    input.table(CONFIRMED).rows().forEach(this::addConfirmed);
    IntStream.range(0, input.table(PARAMETERS).size()).forEach(this::addParameters);
    new InputChecks(input).check(rowsByProduct.values());
  }

  private ProductRows named(String name) {
    return rowsByProduct.computeIfAbsent(name, ProductRows::new);
  }

  private Optional<ProductRows> product(Table table, int row) {
    return table.key(row, PRODUCT).map(productNames::merge).map(this::named);
  }

  private void groupRows(SheetSpec sheet, Function<ProductRows, List<ProductRows.Row>> list) {
    Table table = input.table(sheet);
    for (int index = 0; index < table.size(); index++) {
      Values row = table.row(index);
      ProductRows product = product(table, index).orElse(null);
      String customer = customer(table, index).orElse(null);
      if (product != null && customer != null) {
        if (!customerRows.buys(customer, product.name)) {
          findings.problem(row.at(CUSTOMER), CustomerRows.noTerms(customer, product.name));
        }
        product.customers.add(customer);
        boolean asListed =
            row.get(PRODUCT).equals(product.name) && row.get(CUSTOMER).equals(customer);
        list.apply(product).add(new ProductRows.Row(row, customer, asListed));
      }
    }
  }

  private Optional<String> customer(Table table, int row) {
    NameList names = customerRows.names();
    Optional<Key> typed = table.key(row, CUSTOMER);
    Optional<String> known = typed.flatMap(names::find).map(names::name);
    // An empty Customers sheet is reported once, and not again for each row.
    if (typed.isPresent() && known.isEmpty() && !names.all().isEmpty()) {
      findings.problem(
          table.row(row).at(CUSTOMER),
          "Customer "
              + typed.get().name()
              + " is not in Customers"
              + names.advice(typed.get().name(), "add it there or remove this row"));
    }
    return known;
  }

  private void addConfirmed(Values row) {
    Table orders = input.table(ORDERS);
    row.find(CONFIRMED_ORDER)
        .ifPresent(
            index -> {
              Optional<String> number = orders.row(index).find(ORDER);
              Optional<ProductRows> product = product(orders, index);
              if (number.isPresent() && product.isPresent()) {
                product
                    .get()
                    .confirmed
                    .computeIfAbsent(number.get(), key -> new ArrayList<>())
                    .add(row);
              }
            });
  }

  private void addParameters(int index) {
    Values row = input.table(PARAMETERS).row(index);
    Optional<Key> typed = input.table(PARAMETERS).key(index, PRODUCT);
    Optional<ProductRows> product =
        typed.flatMap(productNames::find).map(productNames::name).map(this::named);
    if (product.isPresent()) {
      product
          .get()
          .parameters
          .ifPresent(first -> InputChecks.sameButForZeros(first, row, List.of(PRODUCT), findings));
      product.get().parameters = Optional.of(row);
    } else if (typed.isPresent()) {
      String name = typed.get().name();
      findings.problem(
          row.at(PRODUCT),
          "Product "
              + name
              + " is on no other sheet"
              + productNames.advice(name, "remove this row"));
    }
  }

  /** Throws all problems found so far, so a task makes its own checks first. */
  public List<ProductInput> products() throws BadInputException {
    findings.throwIfAny();
    return rowsByProduct.values().stream()
        .map(rows -> rows.product(customerRows, input.settings()))
        .toList();
  }

  /** The workbook must have no problems. */
  public Labels labels() {
    return new Labels(input, productNames, customerRows.names());
  }

  public NameList productNames() {
    return productNames;
  }

  public CustomerRows customerRows() {
    return customerRows;
  }
}
