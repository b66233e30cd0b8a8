package planbook.templates.promising.input;

import static planbook.templates.promising.schema.PromisingSheets.ACCURACY;
import static planbook.templates.promising.schema.PromisingSheets.CUSTOMERS;
import static planbook.templates.promising.schema.PromisingSheets.FOR_PRODUCT;
import static planbook.templates.promising.schema.PromisingSheets.LEAD_TIME;
import static planbook.templates.promising.schema.PromisingSheets.NAME;
import static planbook.templates.promising.schema.PromisingSheets.PROFIT;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import planbook.io.cells.NameList;
import planbook.io.schema.Field;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.models.promising.input.Customer;

/** The rows of Customers: the customers, and their terms for each product. */
public final class CustomerRows {
  private static final String ANY_PRODUCT = "";

  private final NameList names = new NameList();

  /** By customer, then product. */
  private final Map<String, Map<String, Values>> rows = new HashMap<>();

  private final Map<String, Integer> places = new HashMap<>();

  CustomerRows(Input input, NameList products) {
    Table table = input.table(CUSTOMERS);
    for (int index = 0; index < table.size(); index++) {
      Optional<String> name = table.key(index, NAME).map(names::merge);
      String product = table.key(index, FOR_PRODUCT).map(products::merge).orElse(ANY_PRODUCT);
      if (name.isPresent()) {
        places.putIfAbsent(name.get(), places.size());
        Values row = table.row(index);
        Values first =
            rows.computeIfAbsent(name.get(), key -> new HashMap<>()).putIfAbsent(product, row);
        if (first != null) {
          InputChecks.sameButForZeros(first, row, List.of(NAME, FOR_PRODUCT), input.findings());
        }
      }
    }
  }

  public NameList names() {
    return names;
  }

  /** Sorts customers as on the sheet, which also orders those with equal scores. */
  Comparator<String> inOrder() {
    return Comparator.comparing(name -> places.getOrDefault(name, 0));
  }

  /** The products for which a customer has a row of its own. */
  Stream<String> productsOf(String customer) {
    return rowsOf(customer).keySet().stream().filter(product -> !product.equals(ANY_PRODUCT));
  }

  public boolean buys(String customer, String product) {
    return rowsOf(customer).containsKey(product) || rowsOf(customer).containsKey(ANY_PRODUCT);
  }

  public static String noTerms(String customer, String product) {
    return "Customer "
        + customer
        + " is in Customers, but not for the product "
        + product
        + "; add a row for it there, or one with a blank Product";
  }

  /** The product's own row comes first; what it leaves blank is taken from the general one. */
  public Customer terms(String customer, String product) {
    Map<String, Values> own = rowsOf(customer);
    Function<Field<Double>, OptionalDouble> find =
        field ->
            Stream.of(own.get(product), own.get(ANY_PRODUCT))
                .filter(Objects::nonNull)
                .flatMap(row -> row.find(field).stream())
                .mapToDouble(Double::doubleValue)
                .findFirst();
    return new Customer(
        customer,
        find.apply(PROFIT).orElseThrow(),
        find.apply(ACCURACY),
        find.apply(LEAD_TIME),
        own.containsKey(product));
  }

  private Map<String, Values> rowsOf(String customer) {
    return rows.getOrDefault(customer, Map.of());
  }
}
