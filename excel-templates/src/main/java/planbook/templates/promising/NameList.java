package planbook.templates.promising;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import planbook.io.cells.Names;
import planbook.io.report.Value;

/** Products or customers, each under the spelling in which it first appeared. */
final class NameList {
  /** Each suggestion compares with every name, so a wholly wrong sheet must not get one per row. */
  private static final int MAX_SUGGESTIONS = 200;

  private static final Pattern DIGITS = Pattern.compile("0*(\\d+)");

  private final List<String> names = new ArrayList<>();
  private final Map<String, Key> byName = new HashMap<>();
  private final Map<String, List<Key>> byNumber = new HashMap<>();
  private final Map<String, String> advice = new HashMap<>();

  /** The name as the list has it, after adding it if it is new. */
  String add(Key key) {
    return find(key).orElseGet(() -> addNew(key));
  }

  private String addNew(Key key) {
    names.add(key.name());
    byName.put(Names.fold(key.name()), key);
    number(key.name())
        .ifPresent(number -> byNumber.computeIfAbsent(number, n -> new ArrayList<>()).add(key));
    return key.name();
  }

  Optional<String> find(Key key) {
    return find(key.name(), key.isNumber());
  }

  /** For a name from no sheet, whose leading zeros may have been left out. */
  Optional<String> findTyped(String name) {
    return find(name, !name.startsWith("0"));
  }

  private Optional<String> find(String name, boolean asNumber) {
    Key known = byName.get(Names.fold(name));
    if (known != null) {
      return Optional.of(known.name());
    }
    // A key stored as a number has lost its leading zeros. Two texts must agree on them.
    List<Key> alike = alike(name);
    return alike.size() == 1 && (asNumber || alike.get(0).isNumber())
        ? Optional.of(alike.get(0).name())
        : Optional.empty();
  }

  /** The names that differ from this one in leading zeros at most. */
  private List<Key> alike(String name) {
    return number(name).map(byNumber::get).orElse(List.of());
  }

  /** For a name as the list has it. */
  Value stored(String name) {
    return Objects.requireNonNull(byName.get(Names.fold(name))).stored();
  }

  /** The end of a message about a name that is not in the list. */
  synchronized String advice(String name, String otherwise) {
    if (!alike(name).isEmpty()) {
      return alike(name).stream()
          .map(Key::name)
          .collect(Collectors.joining(" or ", "; did you mean ", "?"));
    }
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
