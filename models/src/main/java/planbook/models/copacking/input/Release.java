package planbook.models.copacking.input;

import planbook.models.Week;

/** An order to a site: on its way if its week is past, and firm otherwise. */
public record Release(int product, int site, Week week, double quantity) {}
