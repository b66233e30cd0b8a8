package planbook.io.report;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * How a cell looks, apart from its number format. Styles are laid over each other, and each changes
 * only what it names.
 *
 * @param fill as RRGGBB; empty for none
 * @param ink the font's colour; empty for the usual one
 * @param size in points; 0 for the usual one
 */
public record Style(String fill, String ink, int size, Set<Trait> traits) {
  /** Of the three horizontal alignments, the last one named here wins. */
  public enum Trait {
    BOLD,
    UNDERLINED,
    /** Indented, which keeps a text clear of a number in the column before it. */
    LEFT,
    RIGHT,
    CENTRED,
    /** In the middle of its height, and not at the top. */
    MIDDLE,
    WRAPPED,
    /** The font shrinks if the text does not fit. */
    SHRUNK,
    /** With a line above. */
    RULED,
    /** With a faint line to the left of each cell. */
    DIVIDED,
    /** With a white edge on the right, which parts it from a filled neighbour. */
    SPACED
  }

  public static final String NAVY = "1F3A56";
  public static final String GREY = "66707A";
  public static final String RED = "C00000";

  /** A title is known by its size when a result is marked as outdated. */
  public static final int TITLE_SIZE = 14;

  public static final Style PLAIN = of("", "", 0);
  public static final Style TEXT = of("", "", 0, Trait.LEFT);
  public static final Style PARAGRAPH = of("", "", 0, Trait.LEFT, Trait.WRAPPED);
  public static final Style TITLE = of("", NAVY, TITLE_SIZE, Trait.BOLD, Trait.LEFT);
  public static final Style LINK = of("", "0B5CAD", 0, Trait.UNDERLINED);
  public static final Style NOTICE = TITLE.with(of("", RED, 0));
  public static final Style OUTDATED_HEADER = of("D9D9D9", RED, 0, Trait.BOLD);

  public static Style of(String fill, String ink, int size, Trait... traits) {
    Set<Trait> set = EnumSet.noneOf(Trait.class);
    Collections.addAll(set, traits);
    return new Style(fill, ink, size, set);
  }

  public static Style header(boolean muted, boolean right) {
    return of(
        muted ? "DCE6F0" : NAVY,
        muted ? NAVY : "FFFFFF",
        0,
        Trait.BOLD,
        Trait.WRAPPED,
        right ? Trait.RIGHT : Trait.LEFT);
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** This style with another laid over it. */
  public Style with(Style top) {
    Set<Trait> both = EnumSet.noneOf(Trait.class);
    both.addAll(traits);
    both.addAll(top.traits);
    return new Style(
        top.fill.isEmpty() ? fill : top.fill,
        top.ink.isEmpty() ? ink : top.ink,
        top.size == 0 ? size : top.size,
        both);
  }
}
