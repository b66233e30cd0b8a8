package planbook.benchmarks.copacking;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.SplittableRandom;
import planbook.io.cells.BadInputException;
import planbook.io.files.WorkbookFile;
import planbook.io.report.Format;
import planbook.io.report.Value;
import planbook.io.schema.CalendarWeek;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Material;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.input.Site;
import planbook.models.copacking.input.UnitCosts;
import planbook.templates.Template;
import planbook.templates.copacking.CopackingModel;
import planbook.templates.copacking.schema.CopackingSettings;
import planbook.templates.copacking.schema.CopackingSheets.Forecast;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Products;
import planbook.templates.copacking.schema.CopackingSheets.Rates;
import planbook.templates.copacking.schema.CopackingSheets.Released;
import planbook.templates.copacking.schema.CopackingSheets.Sites;
import planbook.templates.copacking.schema.MaterialSheets.Bill;
import planbook.templates.copacking.schema.MaterialSheets.Materials;
import planbook.templates.copacking.schema.MaterialSheets.Receipts;
import planbook.templates.model.TemplateData;

/**
 * A workbook with several copies of another's products and materials, at sites that many times as
 * large. Each copy's demand and prices differ at random, so that no two are alike.
 */
final class Enlarged {
  private final CopackingInput input;
  private final TemplateData data = new TemplateData();
  private final SplittableRandom random = new SplittableRandom(1);

  private Enlarged(CopackingInput input) {
    this.input = input;
  }

  static void write(Path source, int times, Path target) throws IOException, BadInputException {
    Enlarged large = new Enlarged(CopackingModel.input(WorkbookFile.open(source).workbook()));
    large
        .data
        .set(CopackingSettings.CURRENT_WEEK, week(large.input.currentWeek()))
        .set(CopackingSettings.REALLOCATION_COST, large.input.rules().reallocationCost())
        .set(CopackingSettings.HORIZON, (double) large.input.rules().horizonWeeks());
    large.input.sites().forEach(site -> large.add(site, times));
    for (int copy = 1; copy <= times; copy++) {
      large.addCopy("-" + copy);
    }
    Files.deleteIfExists(target);
    WorkbookFile.create(
        target,
        Template.sheets(
            new CopackingModel(), large.data, "This workbook is generated for a benchmark."));
  }

  private static CalendarWeek week(Week week) {
    return CalendarWeek.of(LocalDate.EPOCH, CalendarWeek.Style.ISO).at(week.index());
  }

  private void add(Site site, int times) {
    data.add(Sites.SHEET)
        .set(Sites.SITE, site.name())
        .set(Sites.LEAD_TIME, site.leadTime())
        .set(Sites.MIN, times * site.band().min())
        .set(Sites.MAX, times * site.band().max())
        .set(Sites.CEILING, times * site.band().ceiling())
        .set(Sites.OVER_MAX_COST, site.costs().overMax())
        .set(Sites.UNDER_MIN_COST, site.costs().underMin())
        .set(Sites.PART_SHIFT_COST, site.costs().partShift())
        .set(Sites.MAX_INCREASE, site.ramp().maxIncrease())
        .set(Sites.MAX_DECREASE, site.ramp().maxDecrease())
        .set(Sites.LAST_WEEK, times * site.lastWeekShifts());
  }

  private void addCopy(String suffix) {
    double[][] demand = input.demand(input.rules().horizonWeeks() + input.shortestLeadTime());
    for (int index = 0; index < demand.length; index++) {
      add(input.products().get(index), demand[index], suffix);
    }
    for (Release release : input.released()) {
      data.add(Released.SHEET)
          .set(Keys.PRODUCT, input.products().get(release.product()).name() + suffix)
          .set(Keys.SITE, input.sites().get(release.site()).name())
          .set(Released.WEEK, week(release.week()))
          .set(Released.QUANTITY, release.quantity());
    }
    input.materials().forEach(material -> add(material, suffix));
  }

  private void add(Product product, double[] demand, String suffix) {
    String name = product.name() + suffix;
    UnitCosts costs = product.costs();
    data.add(Products.SHEET)
        .set(Products.PRODUCT, name)
        .set(Products.STOCK, product.stock())
        .set(Products.LOST_SALE_COST, costs.lostSale())
        .set(Products.HOLDING_COST, costs.holding())
        .set(Products.RISK_SURCHARGE, costs.riskSurcharge())
        .set(Products.SAFETY_TIME, product.safetyTime())
        .set(
            Products.CURRENT_SITE,
            product.currentSite() == Product.NO_SITE
                ? ""
                : input.sites().get(product.currentSite()).name())
        .set(Products.BACKORDER_COST, Value.of(costs.backorder(), Format.GENERAL));
    for (Rate rate : product.rates()) {
      data.add(Rates.SHEET)
          .set(Keys.PRODUCT, name)
          .set(Keys.SITE, input.sites().get(rate.site()).name())
          .set(Rates.UNIT_COST, rate.unitCost() * random.nextDouble(0.9, 1.1))
          .set(Rates.UNITS_PER_SHIFT, rate.unitsPerShift())
          .set(Rates.LOTS.minimum(), (double) rate.lots().minimum())
          .set(Rates.LOTS.multiple(), (double) rate.lots().multiple())
          .set(Rates.LOTS.setupCost(), rate.lots().setupCost())
          .set(Rates.LOTS.setupShifts(), rate.lots().setupShifts());
    }
    for (int week = 0; week < demand.length; week++) {
      if (demand[week] > 0) {
        data.add(Forecast.SHEET)
            .set(Keys.PRODUCT, name)
            .set(Forecast.WEEK, week(input.currentWeek().plus(week)))
            .set(Forecast.QUANTITY, Math.rint(demand[week] * random.nextDouble(0.9, 1.1)));
      }
    }
  }

  private void add(Material material, String suffix) {
    String name = material.name() + suffix;
    TemplateData.Row row =
        data.add(Materials.SHEET)
            .set(Materials.MATERIAL, name)
            .set(Materials.STOCK, material.stock());
    material.leadTime().ifPresent(weeks -> row.set(Materials.LEAD_TIME, weeks));
    material
        .uses()
        .forEach(
            use ->
                data.add(Bill.SHEET)
                    .set(Bill.PRODUCT, input.products().get(use.product()).name() + suffix)
                    .set(Bill.MATERIAL, name)
                    .set(Bill.PER_UNIT, use.perUnit()));
    material
        .receipts()
        .forEach(
            receipt ->
                data.add(Receipts.SHEET)
                    .set(Receipts.MATERIAL, name)
                    .set(Receipts.WEEK, week(receipt.week()))
                    .set(Receipts.QUANTITY, receipt.quantity()));
  }
}
