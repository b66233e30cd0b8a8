package planbook.templates.copacking.report.cycle;

import java.util.List;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.input.ShiftBand;
import planbook.templates.copacking.input.Labels;

/**
 * One site's part of a release. Its file is made from this alone, and so tells of no other site.
 *
 * @param lines of this week and later ones, by product
 * @param weeks how many the outlook covers, from the current one
 */
record SiteShare(
    CopackingInput model, int site, List<Release> lines, int weeks, Labels labels, OrderWeek week) {
  String name() {
    return labels.site(site);
  }

  int leadTime() {
    return model.sites().get(site).leadTime();
  }

  ShiftBand band(int ahead) {
    return model.sites().get(site).bandIn(model.currentWeek().plus(ahead));
  }

  List<Release> in(int ahead) {
    return lines.stream().filter(line -> labels.weeksAhead(line.week()) == ahead).toList();
  }

  List<Release> orders() {
    return in(0);
  }

  Rate rate(Release line) {
    return model.products().get(line.product()).rateAt(site).orElseThrow();
  }

  double shifts(Release line) {
    return rate(line).shifts(line.quantity());
  }

  double load(int ahead) {
    return in(ahead).stream().mapToDouble(this::shifts).sum();
  }

  /** With any setup, and without the contract's charges for the load. */
  double amount(Release line) {
    // In cents, so that the lines as they are shown add up to the total.
    return Math.round(
            100 * (rate(line).unitCost() * line.quantity() + rate(line).lots().setupCost()))
        / 100.0;
  }
}
