package planbook.io.xlsx;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.poi.ss.util.CellRangeAddress;
import planbook.io.report.Sheet;
import planbook.io.schema.EntryCheck;

/** The hints, drop-downs and checks of an input sheet. */
final class ValidationXml {
  /** Excel offers to repair a file whose validation titles or texts are longer than these. */
  private static final int LONGEST_TITLE = 32;

  private static final int LONGEST_TEXT = 255;

  private ValidationXml() {}

  static String of(List<Sheet.EntryRule> rules) {
    return rules.isEmpty()
        ? ""
        : rules.stream()
            .map(ValidationXml::of)
            .collect(Collectors.joining("", "<dataValidations>", "</dataValidations>"));
  }

  private static String of(Sheet.EntryRule rule) {
    String type = "none";
    String formulas = "";
    String error = "";
    if (rule.check() instanceof EntryCheck.Between range) {
      type = range.whole() ? "whole" : "decimal";
      formulas = formula(1, RowsXml.digits(range.min())) + formula(2, RowsXml.digits(range.max()));
      error = "This is outside the usual range.";
    } else if (rule.check() instanceof EntryCheck.OneOf choice) {
      type = "list";
      formulas = formula(1, '"' + String.join(",", choice.choices()) + '"');
      error = "Pick a value from the list.";
    } else if (rule.check() instanceof EntryCheck.KeyOf keys) {
      type = "list";
      formulas = formula(1, ReportWriter.reference(keys.sheet(), 0, 1, 0, Sheet.MAX_ROWS));
      error = "This is not on the sheet " + keys.sheet() + " yet.";
    }
    String cells =
        new CellRangeAddress(rule.firstRow(), rule.lastRow(), rule.column(), rule.column())
            .formatAsString();
    // A warning and not a stop: the planner may be about to add the product, and a check follows.
    return "<dataValidation type=\""
        + type
        + "\" errorStyle=\"warning\" allowBlank=\"1\" showInputMessage=\"1\" showErrorMessage=\"1\""
        + attribute("error", error, LONGEST_TEXT)
        + attribute("promptTitle", rule.hint().isEmpty() ? "" : rule.title(), LONGEST_TITLE)
        + attribute("prompt", rule.hint(), LONGEST_TEXT)
        + " sqref=\""
        + cells
        + "\">"
        + formulas
        + "</dataValidation>";
  }

  private static String formula(int number, String text) {
    return "<formula" + number + ">" + Xml.escape(text) + "</formula" + number + ">";
  }

  private static String attribute(String name, String text, int longest) {
    String kept = text.length() <= longest ? text : text.substring(0, longest - 1) + "…";
    return text.isEmpty() ? "" : " " + name + "=\"" + Xml.escape(kept) + "\"";
  }
}
