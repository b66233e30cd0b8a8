package planbook.io.report;

import java.util.List;

/**
 * A workbook of its own that a task hands over, such as a supplier's orders.
 *
 * @param name a file name without a folder, which is valid on every system
 */
public record Attachment(String name, List<Sheet> sheets) {}
