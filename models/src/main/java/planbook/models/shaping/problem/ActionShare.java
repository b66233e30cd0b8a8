package planbook.models.shaping.problem;

/** A decision: this share of the action's segment gets the offer this week. */
public record ActionShare(int action, double share) {}
