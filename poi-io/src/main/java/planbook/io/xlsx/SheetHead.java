package planbook.io.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The settings at the start of a sheet's XML, which are found without parsing its cells. */
final class SheetHead {
  private static final int BYTES = 1 << 14;
  private static final Pattern CODE_NAME = attribute("sheetPr", "codeName", "[^\"']*");
  private static final Pattern TAB_COLOUR = attribute("tabColor", "rgb", "\\p{XDigit}{8}");
  private static final Pattern SELECTED = attribute("sheetView", "tabSelected", "1|true");

  private final Parts parts;
  private final String part;
  private final byte[] bytes;
  private final Charset charset;

  SheetHead(Parts parts, String part) throws IOException {
    this.parts = parts;
    this.part = part;
    try (InputStream in =
        parts.has(part) ? parts.openEdited(part) : InputStream.nullInputStream()) {
      bytes = in.readNBytes(BYTES);
    }
    int first = bytes.length == 0 ? 0 : Byte.toUnsignedInt(bytes[0]);
    charset = first == 0xFF ? UTF_16LE : first == 0xFE ? UTF_16BE : UTF_8;
  }

  private static Pattern attribute(String element, String name, String value) {
    return Pattern.compile(
        "<(?:\\w+:)?" + element + "\\b[^>]*\\s" + name + "\\s*=\\s*[\"'](" + value + ")[\"']");
  }

  /** Macros know a sheet by this name. */
  String codeName() {
    return find(CODE_NAME);
  }

  /** As RRGGBB; empty for none, and for one of the theme's. */
  String tabColour() {
    String colour = find(TAB_COLOUR);
    return colour.isEmpty() ? "" : colour.substring(2).toUpperCase(Locale.ROOT);
  }

  private String find(Pattern pattern) {
    Matcher found = pattern.matcher(new String(bytes, charset));
    return found.find() ? found.group(1) : "";
  }

  /** Takes the sheet out of the selection, and leaves every other byte of it as it is. */
  void deselect() throws IOException {
    // With a fixed number of bytes to a character, a match tells its place among the bytes.
    Charset fixed = charset.equals(UTF_8) ? ISO_8859_1 : charset;
    byte[] no = "0".getBytes(fixed);
    Matcher selected = SELECTED.matcher(new String(bytes, fixed));
    if (selected.find()) {
      InputStream whole = parts.openEdited(part);
      parts.put(
          part,
          "",
          out -> {
            try (whole) {
              out.write(whole.readNBytes(selected.start(1) * no.length));
              out.write(no);
              whole.skipNBytes((long) selected.group(1).length() * no.length);
              whole.transferTo(out);
            }
          });
    }
  }
}
