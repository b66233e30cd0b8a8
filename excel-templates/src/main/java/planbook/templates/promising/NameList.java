package planbook.templates.promising;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import planbook.io.cells.Names;

/** Products or customers, each under the spelling in which it first appeared. */
final class NameList {
  /** Each suggestion compares with every name, so a wholly wrong sheet must not get one per row. */
  private static final int MAX_SUGGESTIONS = 200;

  private static final Pattern DIGITS = Pattern.compile("0*(\\d+)");

  private final List<String> names = new ArrayList<>();
  private final Map<String, String> byName = new HashMap<>();
  private final Map<String, List<String>> byNumber = new HashMap<>();
  private final Map<String, String> advice = new HashMap<>();

  /** The name as the list has it, after adding it if it is new. */
  String add(String name) {
    return find(name)
        .orElseGet(
            () -> {
              names.add(name);
              byName.put(Names.fold(name), name);
              number(name)
                  .ifPresent(
                      number ->
                          byNumber.computeIfAbsent(number, key -> new ArrayList<>()).add(name));
              return name;
            });
  }

  Optional<String> find(String name) {
    String known = byName.get(Names.fold(name));
    if (known != null) {
      return Optional.of(known);
    }
    // A key that one sheet stores as a number has lost its leading zeros there.
    return number(name)
        .map(byNumber::get)
        .filter(alike -> alike.size() == 1)
        .map(alike -> alike.get(0))
        .filter(other -> !(other.startsWith("0") && name.startsWith("0")));
  }

  /** The end of a message about a name that is not in the list; for one thread only. */
  String advice(String name, String otherwise) {
    if (advice.size() < MAX_SUGGESTIONS) {
      advice.computeIfAbsent(name, key -> Names.advice(key, names, otherwise));
    }
    return advice.getOrDefault(name, "; " + otherwise);
  }

  List<String> all() {
    return names;
  }

  private static Optional<String> number(String name) {
    Matcher digits = DIGITS.matcher(name);
    return digits.matches() ? Optional.of(digits.group(1)) : Optional.empty();
  }
}
