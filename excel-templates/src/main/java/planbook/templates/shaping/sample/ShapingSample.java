package planbook.templates.shaping.sample;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import planbook.io.schema.CalendarWeek;
import planbook.templates.model.Scenarios;
import planbook.templates.model.TemplateData;
import planbook.templates.shaping.schema.ShapingSettings;
import planbook.templates.shaping.schema.ShapingSheets.Bom;
import planbook.templates.shaping.schema.ShapingSheets.Components;
import planbook.templates.shaping.schema.ShapingSheets.Forecast;
import planbook.templates.shaping.schema.ShapingSheets.Products;
import planbook.templates.shaping.schema.ShapingSheets.Supply;

/**
 * A range of server hard drives. Supply was ordered to the forecast, but in each series one drive
 * is rationed now, one will be later, and two were overbought.
 */
public final class ShapingSample {
  private static final int WEEKS = 30;
  private static final double UNITS_PER_PRODUCT = 150;
  private static final CalendarWeek NOW =
      CalendarWeek.of(LocalDate.of(2027, 1, 11), CalendarWeek.Style.ISO);

  private final TemplateData data = new TemplateData();
  private final Random random = new Random(8);
  private final List<SampleProduct> drives;
  private final double[][] demand;

  private ShapingSample(int products) {
    drives = SampleProduct.range(products);
    demand = new double[products][WEEKS];
  }

  public static TemplateData generate(int products) {
    ShapingSample sample = new ShapingSample(products);
    sample
        .data
        .set(ShapingSettings.CURRENT_WEEK, NOW)
        .set(ShapingSettings.DEMAND_CV, 0.15)
        .set(ShapingSettings.DEMAND_CORRELATION, Math.ceil(-750.0 / (products - 1)) / 1000)
        .set(ShapingSettings.VOLATILITY_DRIFT, 0.05)
        .set(ShapingSettings.OUTSIDE_OPTION, ShapingSettings.YES);
    SampleChoices.add(sample.data, sample.drives, sample.random);
    SampleCustomerType.ALL.forEach(sample::addForecast);
    IntStream.range(0, products).forEach(sample::addDrive);
    sample.drives.stream().map(SampleProduct::carrier).distinct().forEach(sample::addCarrier);
    sample.addScenarios();
    return sample.data;
  }

  private void addForecast(SampleCustomerType type) {
    double[] shares = type.marketShares(drives, random);
    for (int drive = 0; drive < drives.size(); drive++) {
      for (int week = 0; week < WEEKS; week++) {
        double quarterEnd = 1 + 0.1 * StrictMath.cos(2 * Math.PI * (week - 11) / 13);
        double units =
            Math.rint(
                UNITS_PER_PRODUCT * drives.size() * type.share() * shares[drive] * quarterEnd);
        demand[drive][week] += units;
        data.add(Forecast.SHEET)
            .set(Forecast.TYPE, type.name())
            .set(Forecast.PRODUCT, drives.get(drive).name())
            .set(Forecast.WEEK, NOW.at(NOW.index() + week))
            .set(Forecast.QUANTITY, units);
      }
    }
  }

  private void addDrive(int index) {
    SampleProduct drive = drives.get(index);
    SampleChoices.describe(data.add(Products.SHEET), drive)
        .set(Products.PRODUCT, drive.name())
        .set(Products.PRICE, drive.price())
        .set(Products.MARGIN, drive.margin());
    for (String component : List.of(drive.component(), drive.carrier())) {
      data.add(Bom.SHEET)
          .set(Bom.PRODUCT, drive.name())
          .set(Bom.COMPONENT, component)
          .set(Bom.QUANTITY, 1);
    }
    int model = index % 16;
    double weeksOfStock = model == 2 || model == 13 ? 3 : 0.2;
    addComponent(
        drive.component(),
        weeksOfStock * demand[index][0],
        drive.price() / 100,
        week -> demand[index][week] * delivered(model, week));
  }

  private static double delivered(int model, int week) {
    if (model == 12 && week < 4) {
      return 0.5;
    }
    return model == 3 && week >= 3 && week < 7 ? 0.3 : 1;
  }

  private void addCarrier(String carrier) {
    IntToDoubleFunction use =
        week ->
            IntStream.range(0, drives.size())
                .filter(drive -> drives.get(drive).carrier().equals(carrier))
                .mapToDouble(drive -> demand[drive][week])
                .sum();
    addComponent(carrier, use.applyAsDouble(0), 0.05, use);
  }

  private void addComponent(
      String name, double stock, double holdingCost, IntToDoubleFunction supply) {
    data.add(Components.SHEET)
        .set(Components.COMPONENT, name)
        .set(Components.STOCK, Math.rint(stock))
        .set(Components.HOLDING_COST, holdingCost);
    for (int week = 0; week < WEEKS; week++) {
      data.add(Supply.SHEET)
          .set(Supply.COMPONENT, name)
          .set(Supply.WEEK, NOW.at(NOW.index() + week))
          .set(Supply.QUANTITY, Math.rint(supply.applyAsDouble(week)));
    }
  }

  private void addScenarios() {
    Scenarios.add(data, "Reluctant customers").setting(ShapingSettings.SUBSTITUTION_RATE, 0.4);
    Scenarios.add(data, "Poorer forecast").setting(ShapingSettings.DEMAND_CV, 0.225);
    Scenarios.add(data, "One drive cut by a third")
        .scale(Supply.SHEET, drives.get(0).component(), Supply.QUANTITY, 0.67);
  }
}
