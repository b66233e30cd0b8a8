package planbook.templates.copacking.report.cycle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.study.cycle.ClosedWeek;
import planbook.templates.copacking.input.Labels;
import planbook.templates.model.Words;

/** What the sites are told: this week's orders, and the load to expect after it. */
public final class SiteSheets {
  public static final String ORDERS = "Site orders";
  public static final String OUTLOOK = "Site outlook";

  private record Slot(int site, int week) {}

  private final CopackingInput model;
  private final Labels labels;
  private final ClosedWeek thisWeek;
  private final Map<Slot, List<Release>> bySlot;

  /** The model holds this week's releases; the later ones are only planned. */
  public SiteSheets(CopackingInput model, List<Release> later, Labels labels) {
    this.model = model;
    this.labels = labels;
    thisWeek = ClosedWeek.of(model);
    bySlot =
        Stream.concat(thisWeek.releases().stream(), later.stream())
            .filter(release -> release.quantity() > 0)
            .collect(
                Collectors.groupingBy(release -> new Slot(release.site(), ahead(release.week()))));
  }

  ClosedWeek thisWeek() {
    return thisWeek;
  }

  private int ahead(Week week) {
    return week.since(model.currentWeek());
  }

  private List<Release> in(Slot slot) {
    return bySlot.getOrDefault(slot, List.of());
  }

  private Rate rate(Release release) {
    return model.products().get(release.product()).rateAt(release.site()).orElseThrow();
  }

  private double shifts(Release release) {
    return rate(release).shifts(release.quantity());
  }

  String overview() {
    return IntStream.range(0, model.sites().size())
        .mapToObj(
            site ->
                labels.site(site)
                    + " gets "
                    + (in(new Slot(site, 0)).isEmpty()
                        ? "no order."
                        : Words.count(in(new Slot(site, 0)).size(), "order")
                            + ", "
                            + Words.count(thisWeek.loads()[site], "shift")
                            + " in all."))
        .collect(Collectors.joining(" "));
  }

  public Sheet orders() {
    List<Release> bySite =
        thisWeek.releases().stream().sorted(Comparator.comparingInt(Release::site)).toList();
    SheetBuilder<Release> sheet =
        new SheetBuilder<>(ORDERS, bySite)
            .text("Site", release -> labels.site(release.site()))
            .value("Week", release -> labels.week(0))
            .text("Product", release -> labels.product(release.product()))
            .text("Description", release -> labels.description(release.product()))
            .number("Quantity", Format.WHOLE, Release::quantity)
            .number("Shifts", Format.DECIMAL, this::shifts)
            .value("Arrives", release -> labels.week(ahead(model.arrivalOf(release))))
            .number("Unit cost", Format.GENERAL, release -> rate(release).unitCost())
            .number(
                "Cost", Format.DECIMAL, release -> rate(release).unitCost() * release.quantity());
    if (model.products().stream().anyMatch(Product::hasSetups)) {
      sheet.number("Setup cost", Format.DECIMAL, release -> rate(release).lots().setupCost());
    }
    OrderWeek week = new OrderWeek(model, labels);
    return sheet
        .text("Order number", release -> week.orderNumber(release.product()))
        .remarks(bySite.isEmpty() ? List.of("Nothing to release") : List.of())
        .build();
  }

  public Sheet outlook() {
    int lastArrival = model.rules().horizonWeeks() - 1 + model.shortestLeadTime();
    List<Slot> slots = new ArrayList<>();
    for (int site = 0; site < model.sites().size(); site++) {
      for (int week = 0; week + model.sites().get(site).leadTime() <= lastArrival; week++) {
        slots.add(new Slot(site, week));
      }
    }
    Function<Slot, ShiftBand> band =
        slot -> model.sites().get(slot.site).bandIn(model.currentWeek().plus(slot.week));
    return new SheetBuilder<>(OUTLOOK, slots)
        .text("Site", slot -> labels.site(slot.site))
        .value("Week", slot -> labels.week(slot.week))
        .text("Status", slot -> slot.week == 0 ? "released" : "planned")
        .number("Shifts", Format.DECIMAL, slot -> in(slot).stream().mapToDouble(this::shifts).sum())
        .number("Products", Format.WHOLE, slot -> in(slot).size())
        .quantity("Min shifts", slot -> band.apply(slot).min())
        .quantity("Max shifts", slot -> band.apply(slot).max())
        .quantity("Ceiling shifts", slot -> band.apply(slot).ceiling())
        .build();
  }
}
