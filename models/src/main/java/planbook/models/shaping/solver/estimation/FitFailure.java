package planbook.models.shaping.solver.estimation;

import java.util.List;
import planbook.models.shaping.input.choice.Attribute;

/** The choices do not determine the model, so there is no estimate to show. */
public final class FitFailure extends Exception {
  private static final long serialVersionUID = 1;

  /** What went wrong. */
  public enum Reason {
    /** Some attributes predict choices without error, so their weights diverge. */
    PERFECT_PREDICTION,
    /** The choices imply a sign that the lognormal distribution rules out. */
    WRONG_SIGN,
    /** The likelihood is flat in some weights or their spreads. */
    NOT_IDENTIFIED,
    /** A class is empty, repeats another, or has weights that are not identified. */
    TOO_MANY_CLASSES,
    NOT_CONVERGED
  }

  private final Reason reason;
  private final transient List<Attribute> attributes;

  FitFailure(Reason reason, List<Attribute> attributes) {
    super(reason + " " + attributes);
    this.reason = reason;
    this.attributes = List.copyOf(attributes);
  }

  public Reason reason() {
    return reason;
  }

  /** The attributes at fault, if any can be named. */
  public List<Attribute> attributes() {
    return attributes;
  }
}
