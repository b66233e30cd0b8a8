package planbook.io.xlsx;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import planbook.io.report.Tab;

/** Chooses where new sheets go. The pane's tabs.js follows the same rules. */
final class TabOrder {
  private final SheetList sheets;

  /** By the sheets' names. A sheet whose role cannot be told is not among them. */
  private final Map<String, Tab> roles = new HashMap<>();

  /** For each role, the report's latest sheet that has it. */
  private final Map<Tab, String> latest = new EnumMap<>(Tab.class);

  TabOrder(Parts parts, SheetList sheets) throws IOException {
    this.sheets = sheets;
    for (SheetList.Entry entry : sheets.entries()) {
      // Excel does not tell the pane the colour of a hidden sheet.
      if (sheets.isVisible(entry)) {
        String colour = new SheetHead(parts, entry.part()).tabColour();
        Arrays.stream(Tab.values())
            .filter(tab -> tab.rgb().equals(colour))
            .findFirst()
            .or(
                () ->
                    entry.result().isEmpty()
                        ? Optional.of(entry.name().equals("Guide") ? Tab.GUIDE : Tab.INPUT)
                        : Optional.empty())
            .ifPresent(tab -> roles.put(entry.name(), tab));
      }
    }
  }

  /** After the report's last sheet of this role, or else before the first sheet of a later role. */
  int positionFor(Tab tab) {
    List<String> names = sheets.entries().stream().map(SheetList.Entry::name).toList();
    if (latest.containsKey(tab)) {
      return names.indexOf(latest.get(tab)) + 1;
    }
    return (int)
        names.stream().takeWhile(name -> roles.getOrDefault(name, tab).compareTo(tab) <= 0).count();
  }

  /** Takes note of one of the report's sheets, new or not. */
  void written(String name, Tab tab) {
    roles.put(name, tab);
    latest.put(tab, name);
  }
}
