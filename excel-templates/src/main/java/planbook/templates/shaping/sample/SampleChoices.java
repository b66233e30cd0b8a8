package planbook.templates.shaping.sample;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import planbook.io.report.Format;
import planbook.io.report.Value;
import planbook.templates.model.TemplateData;
import planbook.templates.shaping.schema.ChoiceSheets.Attributes;
import planbook.templates.shaping.schema.ChoiceSheets.Choices;

/** The sample's order history: quotes of a few drives each, at prices that vary. */
final class SampleChoices {
  private static final int CUSTOMERS_PER_TYPE = 100;
  private static final int QUOTES_PER_CUSTOMER = 8;
  private static final int DRIVES_PER_QUOTE = 4;
  private static final String PRICE = "Price";
  private static final String CAPACITY = "Capacity";
  private static final String SPEED = "Fast";
  private static final String SAS = "SAS";

  private final TemplateData data;
  private final List<SampleProduct> drives;
  private final Random random;
  private int quotes;

  private SampleChoices(TemplateData data, List<SampleProduct> drives, Random random) {
    this.data = data;
    this.drives = new ArrayList<>(drives);
    this.random = random;
  }

  static void add(TemplateData data, List<SampleProduct> drives, Random random) {
    attribute(data, PRICE, "negative lognormal");
    attribute(data, CAPACITY, "normal");
    attribute(data, SPEED, "normal");
    attribute(data, SAS, "normal");
    SampleChoices history = new SampleChoices(data, drives, random);
    int customer = 1000;
    for (SampleCustomerType type : SampleCustomerType.ALL) {
      for (int count = 0; count < CUSTOMERS_PER_TYPE; count++) {
        SampleCustomerType.Customer weights = type.draw(random);
        customer++;
        for (int quote = 0; quote < QUOTES_PER_CUSTOMER; quote++) {
          history.addQuote(type, "C" + customer, weights);
        }
      }
    }
  }

  private static void attribute(TemplateData data, String name, String distribution) {
    data.add(Attributes.SHEET)
        .set(Attributes.ATTRIBUTE, name)
        .set(Attributes.DISTRIBUTION, distribution);
  }

  static TemplateData.Row describe(TemplateData.Row row, SampleProduct drive) {
    return row.set(CAPACITY, drive.terabytes())
        .set(SPEED, drive.fast() ? 1 : 0)
        .set(SAS, drive.sas() ? 1 : 0);
  }

  private void addQuote(
      SampleCustomerType type, String customer, SampleCustomerType.Customer weights) {
    Collections.shuffle(drives, random);
    quotes++;
    double best = gumbelError();
    TemplateData.Row chosen = null;
    for (SampleProduct drive : drives.subList(0, Math.min(DRIVES_PER_QUOTE, drives.size()))) {
      double quoted = Math.rint(drive.price() * (1.1 - 0.35 * random.nextDouble()));
      TemplateData.Row row =
          describe(data.add(Choices.SHEET), drive)
              .set(Choices.CHOICE, "Q" + (10_000 + quotes))
              .set(Choices.CUSTOMER, customer)
              .set(Choices.PRODUCT, drive.name())
              .set(Choices.CHOSEN, Value.of(0, Format.GENERAL))
              .set(Choices.TYPE, type.name())
              .set(PRICE, quoted);
      double utility = weights.utility(drive, quoted) + gumbelError();
      if (utility > best) {
        best = utility;
        chosen = row;
      }
    }
    if (chosen != null) {
      chosen.set(Choices.CHOSEN, Value.of(1, Format.GENERAL));
    }
  }

  /** The logit's extreme-value error. */
  private double gumbelError() {
    return -StrictMath.log(-StrictMath.log(random.nextDouble()));
  }
}
