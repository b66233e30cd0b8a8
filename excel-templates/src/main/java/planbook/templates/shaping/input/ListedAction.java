package planbook.templates.shaping.input;

import java.util.List;
import planbook.io.tables.Values;
import planbook.models.shaping.input.Campaign;
import planbook.models.shaping.input.choice.Offer;

/**
 * The rows of Actions that one segment is offered together.
 *
 * @param firstRow for messages
 */
record ListedAction(
    Campaign campaign, int type, int product, List<Offer> offers, Values firstRow) {}
