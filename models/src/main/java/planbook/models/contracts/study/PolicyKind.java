package planbook.models.contracts.study;

/** The ways to run a contract, from the simplest up. */
public enum PolicyKind {
  OPEN_LOOP,
  BASE_STOCK,
  ROLLING_BASE_STOCK
}
