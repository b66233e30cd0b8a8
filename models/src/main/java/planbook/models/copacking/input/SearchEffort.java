package planbook.models.copacking.input;

/**
 * How long the solver goes on when its first plan misses the target gap. A greater effort does all
 * that a smaller one does, and then more.
 */
public enum SearchEffort {
  QUICK,
  NORMAL,
  THOROUGH
}
