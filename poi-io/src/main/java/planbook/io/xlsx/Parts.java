package planbook.io.xlsx;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.w3c.dom.Element;

/**
 * The parts of a workbook's zip package, and the edits to them. A part that is not edited is copied
 * byte for byte, which is how the user's charts, pivots and macros survive.
 */
final class Parts {
  private static final String CONTENT_TYPES = "[Content_Types].xml";

  /** Writes a part's content when the package is saved. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Content> edited = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Element> documents = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private String last = "";

  /** The zip is in memory, so there is nothing to close. */
  Parts(byte[] file) throws IOException {
    zip = ZipFile.builder().setByteArray(file).get();
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      if (!entry.isDirectory() && entries.put(entry.getName(), entry) != null) {
        throw new IOException("two parts are called " + entry.getName());
      }
    }
  }

  /** As declared. Reading stops at each part's declared size, so a false one gains nothing. */
  double expandedSize() {
    return entries.values().stream().mapToDouble(entry -> (double) entry.getSize()).sum();
  }

  double expandedSize(String part) {
    ZipArchiveEntry entry = entries.get(part);
    return entry == null ? 0 : (double) entry.getSize();
  }

  boolean has(String part) {
    return entries.containsKey(part) || edited.containsKey(part);
  }

  /** The part as it is in the file. */
  InputStream open(String part) throws IOException {
    ZipArchiveEntry entry = entries.get(part);
    if (entry == null) {
      throw new IOException("part " + part + " is missing");
    }
    return BoundedInputStream.builder()
        .setInputStream(zip.getInputStream(entry))
        .setMaxCount(Math.max(0, entry.getSize()))
        .get();
  }

  /** The part as it will be saved. */
  InputStream openEdited(String part) throws IOException {
    Content content = edited.get(part);
    if (content == null) {
      return open(part);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    content.writeTo(bytes);
    return new ByteArrayInputStream(bytes.toByteArray());
  }

  /** For a part that grows while the others are written. */
  void writeLast(String part) {
    last = part;
  }

  /** The part as a document, which is saved only after {@link #edit}. */
  Element document(String part) throws IOException {
    Element root = documents.get(part);
    if (root == null) {
      try (InputStream in = open(part)) {
        root = Xml.parse(in);
      }
      documents.put(part, root);
    }
    return root;
  }

  Element edit(String part) throws IOException {
    Element root = document(part);
    edited.put(part, out -> Xml.write(root, out));
    return root;
  }

  /** Adds a document to edit. An empty content type is for parts that their extension covers. */
  Element create(String part, String contentType, String xml) throws IOException {
    Element root = Xml.parse(xml);
    put(part, contentType, out -> Xml.write(root, out));
    documents.put(part, root);
    return root;
  }

  void put(String part, String contentType, Content content) throws IOException {
    edited.put(part, content);
    if (!contentType.isEmpty()) {
      removeContentType(part);
      Xml.append(
          edit(CONTENT_TYPES), "Override", "PartName", "/" + part, "ContentType", contentType);
    }
  }

  void remove(String part) throws IOException {
    entries.remove(part);
    edited.remove(part);
    documents.remove(part);
    removeContentType(part);
  }

  private void removeContentType(String part) throws IOException {
    Xml.children(edit(CONTENT_TYPES)).stream()
        .filter(type -> type.getAttribute("PartName").equalsIgnoreCase("/" + part))
        .forEach(Xml::remove);
  }

  /** The first free name such as {@code xl/charts/chart3.xml}. */
  String freeName(String stem) {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> stem + n + ".xml")
        .filter(name -> !has(name))
        .findFirst()
        .orElseThrow();
  }

  /** Writes the package into an empty file. */
  void writeTo(Path file) throws IOException {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    names.addAll(entries.keySet());
    names.addAll(edited.keySet());
    // A file, not a stream: sizes then go into the entries' headers, and no Zip64 is needed.
    try (var out = new ZipArchiveOutputStream(file)) {
      out.setLevel(3);
      for (String name :
          names.stream().sorted(Comparator.comparing(last::equalsIgnoreCase)).toList()) {
        Content content = edited.get(name);
        ZipArchiveEntry old = entries.get(name);
        ZipArchiveEntry entry = new ZipArchiveEntry(name);
        if (content != null) {
          entry.setMethod(ZipEntry.DEFLATED);
          out.putArchiveEntry(entry);
          content.writeTo(out);
          out.closeArchiveEntry();
        } else if (old != null) {
          entry.setMethod(old.getMethod());
          entry.setTime(old.getTime());
          entry.setCrc(old.getCrc());
          entry.setSize(old.getSize());
          entry.setCompressedSize(old.getCompressedSize());
          out.addRawArchiveEntry(entry, zip.getRawInputStream(old));
        }
      }
    }
  }
}
