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
import planbook.models.promising.Delivery;
import planbook.models.promising.Order;
import planbook.models.promising.ProductBook;
import planbook.models.promising.Supply;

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

  private static final class Due {
    final Order order;
    final Delivery delivery;
    long covered;

    Due(Order order, Delivery delivery) {
      this.order = order;
      this.delivery = delivery;
    }
  }

  private final NavigableMap<Week, Long> free = new TreeMap<>();
  private final List<Peg> pegs = new ArrayList<>();
  private final List<Risk> risks = new ArrayList<>();

  public Commitments(ProductBook book, Week now) {
    book.supply().forEach(supply -> free.merge(supply.week(), supply.amount(), Long::sum));
    List<Due> coming = new ArrayList<>();
    for (Order order : book.orders()) {
      for (Delivery delivery : order.confirmed()) {
        if (delivery.week().since(now) < 0) {
          takeInTime(delivery, delivery.amount(), (week, amount) -> {});
        } else {
          coming.add(new Due(order, delivery));
        }
      }
    }
    cover(coming);
    setAside(coming);
    // With no record of what a past order got, it is taken to have got all there was.
    book.orders().stream()
        .filter(order -> !order.isAnswered() && !order.isOpen(now))
        .sorted(Comparator.comparing(Order::due))
        .forEach(order -> take(free.headMap(order.due(), true), order.amount(), (w, a) -> {}));
    free.values().removeIf(amount -> amount == 0);
  }

  /**
   * Decides who is covered. A promise whose own supply is intact comes first; the others get what
   * any supply up to their week can spare, in order of arrival.
   */
  private void cover(List<Due> coming) {
    Map<Week, Long> named = new HashMap<>(free);
    NavigableMap<Week, Long> balance = new TreeMap<>(free);
    for (Due due : coming) {
      Week source = due.delivery.supplyWeek();
      due.covered = Math.min(due.delivery.amount(), named.getOrDefault(source, 0L));
      named.merge(source, -due.covered, Long::sum);
      balance.merge(due.delivery.week(), -due.covered, Long::sum);
    }
    for (Due due : coming) {
      long more = due.delivery.amount() - due.covered;
      if (more > 0) {
        long stock = 0;
        for (Map.Entry<Week, Long> week : balance.entrySet()) {
          stock += week.getValue();
          more = week.getKey().since(due.delivery.week()) < 0 ? more : Math.min(more, stock);
        }
        due.covered += more;
        balance.merge(due.delivery.week(), -more, Long::sum);
      }
    }
  }

  private void setAside(List<Due> coming) {
    // In order of delivery, whatever one takes is no more use to the others than what it leaves.
    coming.sort(Comparator.comparing(due -> due.delivery.week()));
    coming.forEach(due -> takeInTime(due.delivery, due.covered, pegFor(due)));
    for (Due due : coming) {
      long missing = due.delivery.amount() - due.covered;
      if (missing > 0) {
        // The promise stands, so it has the first call on later supply.
        boolean madeUp = take(free, missing, pegFor(due)) == 0;
        Optional<Week> week =
            madeUp ? Optional.of(pegs.get(pegs.size() - 1).supplyWeek()) : Optional.empty();
        risks.add(new Risk(due.order, due.delivery, missing, week));
      }
    }
  }

  private ObjLongConsumer<Week> pegFor(Due due) {
    return (week, amount) -> pegs.add(new Peg(due.order.customer(), week, amount));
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
