package planbook.models.copacking.result;

import java.util.List;

/**
 * What more of a short material would save. The savings are estimates: its products are planned
 * anew one by one, with their shifts at the solver's prices and what they need of other materials
 * taken from the products that miss it least.
 *
 * @param heldUp the cost of the shortages that it is the cause of
 * @param savingWithEnough if it never ran out
 * @param missing how much more would be used then, at the most
 * @param firstMissing the first week in which more would be used; -1 for none
 * @param savingPerUnit on average for each unit of the material, in its best use
 * @param savingIfSooner if all its receipts came a week sooner, and its lead time were a week
 *     shorter
 * @param products those that it holds up, the most costly first
 * @param alsoShort the other materials that those products lack
 */
public record MaterialValue(
    int material,
    double heldUp,
    double savingWithEnough,
    double missing,
    int firstMissing,
    double savingPerUnit,
    double savingIfSooner,
    List<Integer> products,
    List<Integer> alsoShort) {}
