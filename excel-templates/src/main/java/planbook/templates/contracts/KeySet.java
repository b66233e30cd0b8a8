package planbook.templates.contracts;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.cells.Names;
import planbook.io.schema.Field;
import planbook.io.tables.Values;

/** The items or contracts that a sheet names, each on any number of rows. */
final class KeySet {
  /** Each suggestion compares with every key, so a wholly wrong sheet must not get one per row. */
  private static final int MAX_SUGGESTIONS = 200;

  private final String sheet;
  private final Map<String, String> byName = new LinkedHashMap<>();
  private final Map<String, Set<String>> byNumber = new HashMap<>();
  private int suggestions;

  KeySet(String sheet) {
    this.sheet = sheet;
  }

  /** Returns the name as it was first spelt. */
  String add(String name, CellAddress at, Findings findings) {
    String known = byName.get(Names.fold(name));
    if (known != null) {
      return known;
    }
    find(name)
        .ifPresent(
            alike ->
                findings.note(
                    at,
                    "%s and %s differ only in leading zeros, and count as two. If they are one, spell them alike."
                        .formatted(name, alike)));
    byName.put(Names.fold(name), name);
    if (name.matches("\\d+")) {
      byNumber.computeIfAbsent(withoutZeros(name), key -> new HashSet<>()).add(name);
    }
    return name;
  }

  List<String> names() {
    return List.copyOf(byName.values());
  }

  /** The key that a cell names; empty, with a problem, if there is none. */
  Optional<String> resolve(Values row, Field<String> field, Findings findings) {
    return row.find(field)
        .flatMap(
            name -> {
              Optional<String> key = find(name);
              if (key.isEmpty() && !byName.isEmpty()) {
                String otherwise = "add it there or remove it here";
                findings.problem(
                    row.at(field),
                    field.name()
                        + " "
                        + name
                        + " is not in "
                        + sheet
                        + (suggestions++ < MAX_SUGGESTIONS
                            ? Names.advice(
                                name,
                                byName.values().stream().filter(n -> !n.isEmpty()).toList(),
                                otherwise)
                            : "; " + otherwise));
              }
              return key;
            });
  }

  private Optional<String> find(String name) {
    // A key that is stored as a number on one sheet has lost its leading zeros there.
    String number = withoutZeros(name);
    List<String> alike =
        byNumber.getOrDefault(number, Set.of()).stream()
            .filter(key -> key.equals(number) || name.equals(number))
            .toList();
    return Optional.ofNullable(byName.get(Names.fold(name)))
        .or(() -> alike.size() == 1 ? alike.stream().findFirst() : Optional.empty());
  }

  private static String withoutZeros(String name) {
    return name.replaceFirst("^0+(?=\\d)", "");
  }
}
