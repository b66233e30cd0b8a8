package planbook.io.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import planbook.io.cells.CellAddress;
import planbook.io.schema.Field;

/** The typed settings of a workbook, with any overrides applied. */
public final class Settings implements Values {
  private final String sheet;
  private final Map<Field<?>, Object> values = new HashMap<>();
  private final Map<Field<?>, CellAddress> addresses = new HashMap<>();

  private final Map<Field<?>, List<Settings>> itemRows = new HashMap<>();

  Settings(String sheet) {
    this.sheet = sheet;
  }

  void put(Field<?> field, CellAddress address, @Nullable Object value) {
    addresses.put(field, address);
    if (value != null) {
      values.put(field, value);
    } else {
      values.remove(field);
    }
  }

  void addItemRow(Field<?> setting, Settings row) {
    itemRows.computeIfAbsent(setting, key -> new ArrayList<>()).add(row);
  }

  /** The rows that give a setting for one item. Each holds that setting and {@code Schema.ITEM}. */
  public List<Settings> itemRows(Field<?> setting) {
    return List.copyOf(itemRows.getOrDefault(setting, List.of()));
  }

  Settings copy() {
    Settings copy = new Settings(sheet);
    copy.values.putAll(values);
    copy.addresses.putAll(addresses);
    itemRows.forEach((setting, rows) -> rows.forEach(row -> copy.addItemRow(setting, row.copy())));
    return copy;
  }

  @Override
  @SuppressWarnings("unchecked") // each value was parsed by its field's type
  public <T> Optional<T> find(Field<T> field) {
    return Optional.ofNullable((T) values.get(field));
  }

  @Override
  public CellAddress at(Field<?> field) {
    return addresses.getOrDefault(field, CellAddress.wholeSheet(sheet));
  }
}
