package planbook.io.xlsx;

import java.io.IOException;
import java.io.InputStream;

/** Counts a sheet's filled cells without parsing it, many times faster than it could be read. */
final class CellCount {
  /** As in {@code <c><v>1</v></c>}. */
  static final int LEAST_BYTES = 15;

  private CellCount() {}

  /** Counts the end tags of cells, which empty ones lack, until there are enough. */
  static long upTo(long enough, InputStream sheet) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long count = 0;
    int lastFour = 0;
    int endTag = '<' << 24 | '/' << 16 | 'c' << 8 | '>';
    int afterPrefix = ':' << 16 | 'c' << 8 | '>';
    for (int length; count < enough && (length = sheet.read(buffer)) > 0; ) {
      for (int i = 0; i < length; i++) {
        lastFour = lastFour << 8 | (buffer[i] & 0xFF);
        if (lastFour == endTag || (lastFour & 0xFFFFFF) == afterPrefix) {
          count++;
        }
      }
    }
    return count;
  }
}
