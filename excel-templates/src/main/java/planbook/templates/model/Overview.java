package planbook.templates.model;

/** Where a workbook stands in its model's routine. */
public record Overview(String title) {}
