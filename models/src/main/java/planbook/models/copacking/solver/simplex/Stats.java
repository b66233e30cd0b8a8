package planbook.models.copacking.solver.simplex;

public final class Stats {
  public static final java.util.concurrent.ConcurrentSkipListMap<
          String, java.util.concurrent.atomic.LongAdder>
      M = new java.util.concurrent.ConcurrentSkipListMap<>();
  public static final boolean ON = Boolean.getBoolean("stats");

  public static void add(String k, long v) {
    if (ON) M.computeIfAbsent(k, x -> new java.util.concurrent.atomic.LongAdder()).add(v);
  }

  static {
    if (ON) Runtime.getRuntime().addShutdownHook(new Thread(() -> System.err.println(M)));
  }
}
