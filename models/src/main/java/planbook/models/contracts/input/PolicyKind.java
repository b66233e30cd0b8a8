package planbook.models.contracts.input;

/** The ordering policies, from the simplest up. */
public enum PolicyKind {
  OPEN_LOOP,
  BASE_STOCK,
  ROLLING_BASE_STOCK
}
