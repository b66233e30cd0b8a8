package planbook.io.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Numbers names of one kind from 0, each under its first spelling. A name that is stored as a
 * number also stands for the one name that differs from it in leading zeros. Two texts must agree
 * on them.
 */
public final class NameList {
  /** Each suggestion compares with every name, so a wholly wrong sheet must not get one per row. */
  private static final int MAX_SUGGESTIONS = 200;

  private static final Pattern DIGITS = Pattern.compile("0*(\\d+)");

  private final List<Key> keys = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> byName = new HashMap<>();
  private final Map<String, List<Integer>> byDigits = new HashMap<>();
  private final Map<String, Optional<String>> suggestions = new HashMap<>();

  /** Returns its number. Names that differ in leading zeros are kept apart. */
  public int add(Key key) {
    return byName.computeIfAbsent(
        Names.fold(key.name()),
        folded -> {
          digits(folded)
              .ifPresent(
                  bare -> byDigits.computeIfAbsent(bare, b -> new ArrayList<>()).add(size()));
          keys.add(key);
          names.add(key.name());
          return size() - 1;
        });
  }

  /** The name as the list has it, after adding it if it stands for none. */
  public String merge(Key key) {
    return name(find(key).orElseGet(() -> add(key)));
  }

  public Optional<Integer> find(Key key) {
    Integer known = byName.get(Names.fold(key.name()));
    if (known != null) {
      return Optional.of(known);
    }
    List<Integer> alike = alike(key.name());
    return alike.size() == 1 && (key.isNumber() || keys.get(alike.get(0)).isNumber())
        ? Optional.of(alike.get(0))
        : Optional.empty();
  }

  /** For a name whose cell is not at hand. */
  public Optional<Integer> find(String name) {
    return find(Key.typed(name));
  }

  /** The other names that differ from this one in leading zeros only. */
  public List<String> twins(String name) {
    return alike(name).stream().map(this::name).filter(other -> !other.equals(name)).toList();
  }

  private List<Integer> alike(String name) {
    return digits(name).map(byDigits::get).orElse(List.of());
  }

  private static Optional<String> digits(String name) {
    Matcher digits = DIGITS.matcher(name);
    return digits.matches() ? Optional.of(digits.group(1)) : Optional.empty();
  }

  public String name(int number) {
    return names.get(number);
  }

  /** For a name as the list has it. */
  public Key key(String name) {
    return keys.get(find(name).orElseThrow());
  }

  public List<String> all() {
    return Collections.unmodifiableList(names);
  }

  public int size() {
    return keys.size();
  }

  /** The end of a message about a name that is not in the list. */
  public synchronized String advice(String name, String otherwise) {
    if (!twins(name).isEmpty()) {
      return "; did you mean " + String.join(" or ", twins(name)) + "?";
    }
    if (suggestions.size() < MAX_SUGGESTIONS) {
      suggestions.computeIfAbsent(name, key -> Names.nearest(name, names));
    }
    return suggestions
        .getOrDefault(name, Optional.empty())
        .filter(near -> !near.isEmpty())
        .map(near -> "; did you mean " + near + "?")
        .orElse("; " + otherwise);
  }
}
