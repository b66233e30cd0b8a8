package planbook.templates.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import planbook.io.cells.Names;
import planbook.io.schema.Field;
import planbook.io.tables.Table;

/** Numbers the names of one kind that no sheet lists once each: factories, segments or markets. */
final class NameList {
  private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d+$)");

  /** Each suggestion compares with every name, so a wholly wrong sheet must not get one per row. */
  private static final int MAX_SUGGESTIONS = 200;

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, List<Integer>> withoutZeros = new HashMap<>();
  private final Map<String, String> advice = new HashMap<>();

  NameList(Table table, Field<String> column) {
    table.rows().forEach(row -> row.find(column).ifPresent(this::add));
  }

  int add(String name) {
    return numbers.computeIfAbsent(
        Names.fold(name),
        folded -> {
          withoutZeros.computeIfAbsent(bare(folded), key -> new ArrayList<>()).add(names.size());
          names.add(name);
          return names.size() - 1;
        });
  }

  /** A code that was stored as a number has lost its leading zeros, and still counts. */
  Optional<Integer> find(String name) {
    String folded = Names.fold(name);
    return Optional.ofNullable(numbers.get(folded))
        .or(
            () ->
                Optional.ofNullable(withoutZeros.get(bare(folded)))
                    .filter(alike -> alike.size() == 1)
                    .map(alike -> alike.get(0)));
  }

  /** For a code without leading zeros: another name here that is the same but for them. */
  Optional<String> withZeros(String name) {
    String folded = Names.fold(name);
    return withoutZeros.getOrDefault(folded, List.of()).stream()
        .map(names::get)
        .filter(other -> !Names.fold(other).equals(folded))
        .findFirst();
  }

  private static String bare(String name) {
    return LEADING_ZEROS.matcher(name).replaceFirst("");
  }

  String name(int number) {
    return names.get(number);
  }

  int size() {
    return names.size();
  }

  /** The end of a message about a name that is not here. */
  String advice(String name, String otherwise) {
    if (advice.size() < MAX_SUGGESTIONS) {
      advice.computeIfAbsent(name, key -> Names.advice(name, names, ""));
    }
    String suggestion = advice.getOrDefault(name, "");
    return suggestion.endsWith("?") ? suggestion : "; " + otherwise;
  }
}
