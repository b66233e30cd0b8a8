package planbook.templates.shaping;

import java.util.List;
import planbook.io.tables.Values;
import planbook.models.shaping.problem.Campaign;
import planbook.models.shaping.substitution.Offer;

/**
 * The rows of Actions that one segment is offered together.
 *
 * @param firstRow for messages
 */
record ListedAction(
    Campaign campaign, int type, int product, List<Offer> offers, Values firstRow) {}
