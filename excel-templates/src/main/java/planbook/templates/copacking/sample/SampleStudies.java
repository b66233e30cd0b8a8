package planbook.templates.copacking.sample;

import java.util.Locale;
import java.util.stream.Stream;
import planbook.templates.copacking.schema.CopackingSettings;
import planbook.templates.copacking.schema.CopackingSheets.Calendar;
import planbook.templates.copacking.schema.CopackingSheets.Products;
import planbook.templates.copacking.schema.CopackingSheets.Rates;
import planbook.templates.copacking.schema.CopackingSheets.Sites;
import planbook.templates.copacking.schema.CopackingSheets.Technologies;
import planbook.templates.copacking.schema.TenderSheets.Offers;
import planbook.templates.model.Scenarios;
import planbook.templates.model.TemplateData;

/** The thesis's grid of offers and its sensitivity studies, for the sample's sites. */
final class SampleStudies {
  private static final int[] PERCENTS = {10, 25, 50};

  /** About the weekly load of the whole sample. */
  private static final double SHIFTS = 220;

  private final TemplateData data;

  SampleStudies(TemplateData data) {
    this.data = data;
  }

  /** The first site can make every product. */
  void offers(String first, String second) {
    for (int band : PERCENTS) {
      for (int ramp : PERCENTS) {
        site("One site, band " + band + "%, ramp " + ramp + "%", first, SHIFTS, band, ramp);
      }
    }
    for (int[] bands : new int[][] {{10, 10}, {50, 10}, {50, 50}}) {
      for (int[] ramps : new int[][] {{25, 10}, {50, 10}, {50, 25}}) {
        String name =
            String.format(
                Locale.ROOT,
                "Two sites, bands %d/%d%%, ramps %d/%d%%",
                bands[0],
                bands[1],
                ramps[0],
                ramps[1]);
        site(name, first, SHIFTS / 2, bands[0], ramps[0]);
        site(name, second, SHIFTS / 2, bands[1], ramps[1]);
      }
    }
  }

  private void site(String offer, String site, double shifts, int band, int ramp) {
    double swing = Math.rint(shifts * band / 100);
    data.add(Offers.SHEET)
        .set(Offers.OFFER, offer)
        .set(Offers.SITE, site)
        .set(Offers.MIN, shifts - swing)
        .set(Offers.MAX, shifts + swing)
        .set(Offers.CEILING, shifts + swing + shifts / 10)
        .set(Offers.MAX_INCREASE, ramp / 100.0)
        .set(Offers.MAX_DECREASE, ramp / 100.0);
  }

  void scenarios() {
    Scenarios.compareBy(data, "backtest");
    add("Fixed allocation").setting(CopackingSettings.ALLOCATION, CopackingSettings.FIXED);
    add("Maximum forecast")
        .setting(CopackingSettings.DEMAND_BASIS, CopackingSettings.MAXIMUM_FORECAST);
    newsvendor("Newsvendor");
    for (double factor : new double[] {1.5, 2.25}) {
      newsvendor("Newsvendor, overage x " + factor)
          .setting(CopackingSettings.OVERAGE_FACTOR, factor);
    }
    for (int cut : new int[] {10, 30}) {
      newsvendor("Newsvendor, forecast " + cut + "% lower")
          .setting(CopackingSettings.FORECAST_FACTOR, (100 - cut) / 100.0);
    }
    for (int weeks = 2; weeks <= 3; weeks++) {
      add("Lead time " + weeks + " weeks").set(Sites.SHEET, "", Sites.LEAD_TIME, (double) weeks);
    }
    for (int weeks = 2; weeks <= 3; weeks++) {
      add("Safety time " + weeks + " weeks")
          .set(Products.SHEET, "", Products.SAFETY_TIME, (double) weeks);
    }
    add("Risk surcharge halved").scale(Products.SHEET, "", Products.RISK_SURCHARGE, 0.5);
    add("No risk surcharge").set(Products.SHEET, "", Products.RISK_SURCHARGE, 0.0);
    productivity("Productivity halved", 0.5);
    productivity("Productivity doubled", 2);
  }

  private Scenarios add(String name) {
    return Scenarios.add(data, name);
  }

  private Scenarios newsvendor(String name) {
    return add(name).setting(CopackingSettings.DEMAND_BASIS, CopackingSettings.NEWSVENDOR);
  }

  /** The contracts keep their size in units, so that only the size of a shift changes. */
  private void productivity(String name, double factor) {
    Scenarios scenario = add(name).scale(Rates.SHEET, "", Rates.UNITS_PER_SHIFT, factor);
    Stream.of(Sites.MIN, Sites.MAX, Sites.CEILING, Sites.LAST_WEEK)
        .forEach(column -> scenario.scale(Sites.SHEET, "", column, 1 / factor));
    Stream.of(Sites.OVER_MAX_COST, Sites.UNDER_MIN_COST)
        .forEach(column -> scenario.scale(Sites.SHEET, "", column, factor));
    Stream.of(Calendar.MAX, Calendar.CEILING)
        .forEach(column -> scenario.scale(Calendar.SHEET, "", column, 1 / factor));
    scenario.scale(Technologies.SHEET, "", Technologies.MAX, 1 / factor);
  }
}
