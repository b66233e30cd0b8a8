package planbook.templates.copacking.report.cycle;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Names the sites' files, so that each is valid on Windows, macOS and Linux, and has its own. */
final class SiteFileNames {
  /** At four bytes each, this leaves room within every system's 255. */
  private static final int LONGEST_SITE = 48;

  private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N} &(),.'+_-]+");

  private SiteFileNames() {}

  /**
   * One name for each site. Its fixed start keeps a name from being hidden, or reserved as CON is.
   *
   * @param week in letters, digits and dashes
   */
  static List<String> of(String week, List<String> sites) {
    String[] names = new String[sites.size()];
    Set<String> taken = new HashSet<>();
    // Names that needed no change go first, so that no site's file bears another site's name.
    List<Integer> order =
        IntStream.range(0, names.length)
            .boxed()
            .sorted(Comparator.comparing(site -> !safe(sites.get(site)).equals(sites.get(site))))
            .toList();
    for (int site : order) {
      String plain = ("Orders " + week + " " + safe(sites.get(site))).strip();
      String name = plain;
      for (int copy = 2; !taken.add(caseless(name)); copy++) {
        name = plain + " (" + copy + ")";
      }
      names[site] = name + ".xlsx";
    }
    return List.of(names);
  }

  private static String safe(String site) {
    String allowed =
        UNSAFE.matcher(site).replaceAll("-").replaceAll("\\.{2,}", ".").replaceFirst("^[. -]+", "");
    int[] kept = allowed.codePoints().limit(LONGEST_SITE).toArray();
    return new String(kept, 0, kept.length).replaceFirst("[. -]+$", "");
  }

  /** Equal for all names that some disk takes as the same. */
  private static String caseless(String name) {
    return Normalizer.normalize(
        name.toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT), Normalizer.Form.NFKD);
  }
}
