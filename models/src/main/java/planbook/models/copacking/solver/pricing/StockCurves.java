package planbook.models.copacking.solver.pricing;

import java.util.ArrayList;
import java.util.List;

/**
 * Operations on stock curves. A curve is the least cost of reaching each whole stock level, kept as
 * sorted pieces that do not overlap, so its size does not grow with the quantities. Curves are
 * never changed once built.
 */
final class StockCurves {
  private static final double TIE = 1e-9;

  private StockCurves() {}

  /** The cheaper of two curves at every level; the first wins ties. */
  static List<Piece> cheaper(List<Piece> a, List<Piece> b) {
    if (a.isEmpty() || b.isEmpty()) {
      return a.isEmpty() ? b : a;
    }
    List<Piece> result = new ArrayList<>(a.size() + b.size() + 1);
    long level = Long.MIN_VALUE;
    int i = 0;
    int j = 0;
    while (i < a.size() || j < b.size()) {
      long fromA = i < a.size() ? Math.max(level, a.get(i).first()) : Long.MAX_VALUE;
      long fromB = j < b.size() ? Math.max(level, b.get(j).first()) : Long.MAX_VALUE;
      long end;
      if (fromA < fromB) {
        end = Math.min(a.get(i).last(), fromB - 1);
        append(result, a.get(i), fromA, end);
      } else if (fromB < fromA) {
        end = Math.min(b.get(j).last(), fromA - 1);
        append(result, b.get(j), fromB, end);
      } else {
        end = Math.min(a.get(i).last(), b.get(j).last());
        appendCheaper(result, a.get(i), b.get(j), fromA, end);
      }
      level = end + 1;
      i += i < a.size() && a.get(i).last() < level ? 1 : 0;
      j += j < b.size() && b.get(j).last() < level ? 1 : 0;
    }
    return result;
  }

  private static void appendCheaper(List<Piece> result, Piece a, Piece b, long from, long to) {
    double atFrom = a.label().at(from) - b.label().at(from);
    double atTo = a.label().at(to) - b.label().at(to);
    if (atFrom <= TIE && atTo <= TIE) {
      append(result, a, from, to);
    } else if (atFrom >= -TIE && atTo >= -TIE) {
      append(result, b, from, to);
    } else {
      long crossing =
          Math.min(to - 1, from + (long) (atFrom / (atFrom - atTo) * (double) (to - from)));
      append(result, atFrom < 0 ? a : b, from, crossing);
      append(result, atFrom < 0 ? b : a, crossing + 1, to);
    }
  }

  @SuppressWarnings("ReferenceEquality") // comparing by value would walk both paths
  private static void append(List<Piece> result, Piece piece, long from, long to) {
    int end = result.size() - 1;
    if (end >= 0
        && result.get(end).label() == piece.label()
        && result.get(end).last() == from - 1) {
      result.set(end, new Piece(result.get(end).first(), to, piece.label()));
    } else {
      result.add(piece.within(from, to));
    }
  }

  static List<Piece> shifted(List<Piece> curve, long shift, double cost) {
    if (shift == 0 && cost == 0) {
      return curve;
    }
    List<Piece> result = new ArrayList<>(curve.size());
    for (Piece piece : curve) {
      result.add(piece.shifted(shift, cost, 0));
    }
    return result;
  }

  /**
   * The levels up to {@code top} that a release of any quantity in the slot's range reaches, at a
   * fixed charge.
   *
   * @param smallestCounts false if the smallest quantity is of no interest where no release reaches
   *     the same level
   */
  static List<Piece> plusAnyQuantity(
      List<Piece> curve, Slot slot, double charge, long top, boolean smallestCounts) {
    if (curve.isEmpty()) {
      return curve;
    }
    // The best start is a piece's cheap end, or as near or as far below as the range allows.
    List<Piece> result =
        curve.get(0).first() + slot.most() >= top
            ? plusUnlimited(curve, slot, charge, top)
            : cheaper(
                plusQuantity(curve, slot, slot.most(), charge, top),
                fromCheapEnds(curve, slot, charge, top));
    return smallestCounts
        ? cheaper(result, plusQuantity(curve, slot, slot.least(), charge, top))
        : result;
  }

  private static List<Piece> fromCheapEnds(List<Piece> curve, Slot slot, double charge, long top) {
    if (curve.size() == 1) {
      return plusUnlimited(
          curve,
          slot,
          charge,
          Math.min(top, curve.get(0).cheapestEnd(slot.unitPrice()) + slot.most()));
    }
    int half = curve.size() / 2;
    return cheaper(
        fromCheapEnds(curve.subList(0, half), slot, charge, top),
        fromCheapEnds(curve.subList(half, curve.size()), slot, charge, top));
  }

  private static List<Piece> plusUnlimited(List<Piece> curve, Slot slot, double charge, long top) {
    List<Piece> result = new ArrayList<>();
    Label best = null;
    for (Piece piece : curve) {
      long start = piece.cheapestEnd(slot.unitPrice());
      double cost = piece.label().at(start) + charge;
      if (start + slot.least() <= top && (best == null || cost < best.at(start) - TIE)) {
        if (best != null) {
          result.add(new Piece(best.base() + slot.least(), start + slot.least() - 1, best));
        }
        best = new Label(cost, slot.unitPrice(), start, slot.id(), piece.label().pathAt(start));
      }
    }
    if (best != null) {
      result.add(new Piece(best.base() + slot.least(), top, best));
    }
    return result;
  }

  /** The levels up to {@code top} that a release of exactly this quantity reaches. */
  static List<Piece> plusQuantity(
      List<Piece> curve, Slot slot, long quantity, double charge, long top) {
    List<Piece> result = new ArrayList<>(curve.size());
    for (Piece piece : curve) {
      if (piece.first() + quantity <= top) {
        result.add(
            new Piece(
                piece.first() + quantity,
                Math.min(top, piece.last() + quantity),
                piece.label().plusRelease(slot, quantity, charge)));
      }
    }
    return result;
  }
}
