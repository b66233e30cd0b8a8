package planbook.models.copacking.solver.pricing;

/**
 * A release that pricing may choose. Its quantities count in the product's lot units.
 *
 * @param id {@code site * horizon + week}
 * @param unitPrice with the prices of the shared resources, as is the setup; either can be negative
 * @param partShift what a quantity pays unless it is a multiple of {@code wholeStep}; infinite if
 *     it must be one
 * @param step every quantity is a multiple of this
 * @param visits a bit for each visit of the restriction that this release would make
 * @param kept the last plan's quantity, if releasing that earns a change cost back; or else 0
 * @param keptCharge all that this quantity pays beyond its units, less that refund
 */
record Slot(
    int id,
    int site,
    int week,
    int arrival,
    double unitPrice,
    double setup,
    double partShift,
    long least,
    long most,
    long step,
    long wholeStep,
    boolean required,
    int visits,
    long kept,
    double keptCharge) {}
