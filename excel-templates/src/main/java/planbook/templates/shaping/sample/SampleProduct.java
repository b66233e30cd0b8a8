package planbook.templates.shaping.sample;

import java.util.ArrayList;
import java.util.List;

/** A hard drive of the sample: a bare drive, on the carrier of its interface. */
record SampleProduct(String series, int terabytes, boolean fast, boolean sas, double markup) {
  private static final int[] CAPACITIES = {2, 4, 6, 8};
  private static final int PER_SERIES = 16;

  /** All combinations of capacity, speed and interface, in as many series as it takes. */
  static List<SampleProduct> range(int count) {
    List<SampleProduct> drives = new ArrayList<>();
    for (int at = 0; at < count; at++) {
      int series = at / PER_SERIES;
      drives.add(
          new SampleProduct(
              count <= PER_SERIES ? "" : " S" + (series + 1),
              CAPACITIES[at % 4],
              at / 4 % 2 == 1,
              at / 8 % 2 == 1,
              1 + 0.01 * series));
    }
    return drives;
  }

  String name() {
    return terabytes + "TB " + (fast ? "10K " : "7K ") + connector() + series;
  }

  String component() {
    return "Drive " + name();
  }

  String carrier() {
    return "Carrier " + connector();
  }

  private String connector() {
    return sas ? "SAS" : "SATA";
  }

  double price() {
    return Math.rint(markup * (90 + 25 * terabytes + (fast ? 45 : 0) + (sas ? 30 : 0)));
  }

  double margin() {
    return Math.rint(price() * (0.3 + 0.005 * terabytes));
  }
}
