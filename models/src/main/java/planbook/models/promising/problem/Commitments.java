package planbook.models.promising.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;
import planbook.models.Week;
import planbook.models.promising.input.Delivery;
import planbook.models.promising.input.Order;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.input.Supply;

/**
 * What confirmed promises and past orders leave of a product's supply, and which confirmed promises
 * the supply no longer covers.
 */
public final class Commitments {
  /** Supply that is set aside for a confirmed delivery still to come. */
  public record Peg(int customer, Week supplyWeek, long amount) {}

  /**
   * A confirmed delivery that cannot be made in full in its week.
   *
   * @param coveredIn the week by which later supply makes up for it, if it ever does
   */
  public record Risk(Order order, Delivery delivery, long missing, Optional<Week> coveredIn) {}

  private static final class PendingDelivery {
    final Order order;
    final Delivery delivery;
    long covered;

    PendingDelivery(Order order, Delivery delivery) {
      this.order = order;
      this.delivery = delivery;
    }
  }

  private final NavigableMap<Week, Long> free = new TreeMap<>();
  private final List<Peg> pegs = new ArrayList<>();
  private final List<Risk> risks = new ArrayList<>();

  public Commitments(ProductInput product, Week now) {
    product.supply().forEach(supply -> free.merge(supply.week(), supply.amount(), Long::sum));
    List<PendingDelivery> pending = new ArrayList<>();
    for (Order order : product.orders()) {
      for (Delivery delivery : order.confirmed()) {
        if (delivery.week().since(now) < 0) {
          takeInTime(delivery, delivery.amount(), (week, amount) -> {});
        } else {
          pending.add(new PendingDelivery(order, delivery));
        }
      }
    }
    cover(pending);
    setAside(pending);
    // With no record of what a past order got, it is taken to have got all there was.
    product.orders().stream()
        .filter(order -> !order.isAnswered() && !order.isOpen(now))
        .sorted(Comparator.comparing(Order::due))
        .forEach(order -> take(free.headMap(order.due(), true), order.amount(), (w, a) -> {}));
    free.values().removeIf(amount -> amount == 0);
  }

  /**
   * Decides who is covered. A promise whose own supply is intact comes first; the others get what
   * any supply up to their week can spare, in order of arrival.
   */
  private void cover(List<PendingDelivery> pending) {
    Map<Week, Long> named = new HashMap<>(free);
    NavigableMap<Week, Long> balance = new TreeMap<>(free);
    for (PendingDelivery part : pending) {
      Week source = part.delivery.supplyWeek();
      part.covered = Math.min(part.delivery.amount(), named.getOrDefault(source, 0L));
      named.merge(source, -part.covered, Long::sum);
      balance.merge(part.delivery.week(), -part.covered, Long::sum);
    }
    for (PendingDelivery part : pending) {
      long more = part.delivery.amount() - part.covered;
      if (more > 0) {
        long stock = 0;
        for (Map.Entry<Week, Long> week : balance.entrySet()) {
          stock += week.getValue();
          more = week.getKey().since(part.delivery.week()) < 0 ? more : Math.min(more, stock);
        }
        part.covered += more;
        balance.merge(part.delivery.week(), -more, Long::sum);
      }
    }
  }

  private void setAside(List<PendingDelivery> pending) {
    // In order of delivery, no promise can take supply that a later one could not replace.
    pending.sort(Comparator.comparing(part -> part.delivery.week()));
    pending.forEach(part -> takeInTime(part.delivery, part.covered, pegFor(part)));
    for (PendingDelivery part : pending) {
      long missing = part.delivery.amount() - part.covered;
      if (missing > 0) {
        // The promise stands, so it gets later supply before any new order does.
        boolean madeUp = take(free, missing, pegFor(part)) == 0;
        Optional<Week> week =
            madeUp ? Optional.of(pegs.get(pegs.size() - 1).supplyWeek()) : Optional.empty();
        risks.add(new Risk(part.order, part.delivery, missing, week));
      }
    }
  }

  private ObjLongConsumer<Week> pegFor(PendingDelivery part) {
    return (week, amount) -> pegs.add(new Peg(part.order.customer(), week, amount));
  }

  private void takeInTime(Delivery delivery, long amount, ObjLongConsumer<Week> taken) {
    Week named = delivery.supplyWeek();
    long rest = take(free.subMap(named, true, named, true), amount, taken);
    take(free.headMap(delivery.week(), true).descendingMap(), rest, taken);
  }

  /** Returns what could not be taken. */
  private static long take(Map<Week, Long> weeks, long amount, ObjLongConsumer<Week> taken) {
    long rest = amount;
    for (var entries = weeks.entrySet().iterator(); rest > 0 && entries.hasNext(); ) {
      Map.Entry<Week, Long> week = entries.next();
      long part = Math.min(rest, week.getValue());
      rest -= part;
      if (part > 0) {
        taken.accept(week.getKey(), part);
      }
      if (part == week.getValue()) {
        entries.remove();
      } else {
        week.setValue(week.getValue() - part);
      }
    }
    return rest;
  }

  /** What is left to promise, by the week it arrives or arrived in. */
  public List<Supply> free() {
    return free.entrySet().stream()
        .map(week -> new Supply(week.getKey(), week.getValue()))
        .toList();
  }

  public List<Peg> pegs() {
    return pegs;
  }

  public List<Risk> risks() {
    return risks;
  }
}
