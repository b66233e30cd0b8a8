package planbook.io.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.TransformerException;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.apache.poi.util.XMLHelper;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The XML of a workbook's small parts, which are edited as documents. */
final class Xml {
  static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  static final String RELATIONSHIP =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  static final String DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";
  static final String DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

  private Xml() {}

  static Element parse(InputStream in) throws IOException {
    try {
      return DocumentHelper.readDocument(in).getDocumentElement();
    } catch (SAXException e) {
      throw new IOException("broken XML: " + e.getMessage(), e);
    }
  }

  static Element parse(String xml) {
    try {
      return parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void write(Element root, OutputStream out) throws IOException {
    try {
      root.getOwnerDocument().setXmlStandalone(true);
      var transformer = XMLHelper.newTransformer();
      // Into text first: a document that was read as UTF-16 would be written back as that.
      transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      StringWriter text = new StringWriter();
      transformer.transform(new DOMSource(root), new StreamResult(text));
      out.write((DECLARATION + text).getBytes(UTF_8));
    } catch (TransformerException e) {
      throw new IOException(e);
    }
  }

  static List<Element> children(Element parent) {
    List<Element> found = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element element) {
        found.add(element);
      }
    }
    return found;
  }

  static Optional<Element> child(Element parent, String name) {
    return children(parent).stream()
        .filter(element -> name.equals(element.getLocalName()))
        .findFirst();
  }

  /** The children of the named child. */
  static List<Element> items(Element parent, String name) {
    return child(parent, name).map(Xml::children).orElse(List.of());
  }

  static List<Element> descendants(Element parent, String name) {
    NodeList nodes = parent.getElementsByTagNameNS("*", name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  /** Appends an element in the parent's namespace. Attributes come as name, value, name, value. */
  static Element append(Element parent, String name, String... attributes) {
    String prefix = parent.getPrefix() == null ? "" : parent.getPrefix() + ":";
    Element element =
        parent.getOwnerDocument().createElementNS(parent.getNamespaceURI(), prefix + name);
    for (int i = 0; i < attributes.length; i += 2) {
      // With a namespace, if a null one, so that it equals the same attribute when parsed.
      element.setAttributeNS(null, attributes[i], attributes[i + 1]);
    }
    parent.appendChild(element);
    return element;
  }

  /** The named child, created if need be. Excel insists on the order, so name what comes later. */
  static Element ensure(Element parent, String name, List<String> later) {
    return child(parent, name)
        .orElseGet(
            () -> {
              Element next =
                  children(parent).stream()
                      .filter(element -> later.contains(element.getLocalName()))
                      .findFirst()
                      .orElse(null);
              return (Element) parent.insertBefore(append(parent, name), next);
            });
  }

  static void remove(Element element) {
    element.getParentNode().removeChild(element);
  }

  /** For element text and attribute values. Characters that XML cannot hold become U+FFFD. */
  static String escape(String text) {
    return isPlain(text) ? text : escapeEach(text);
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c >= 0xD800 || c == '&' || c == '<' || c == '>' || c == '"') {
        return false;
      }
    }
    return true;
  }

  private static String escapeEach(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\n' -> out.append("&#10;");
        default ->
            out.appendCodePoint(
                (c < ' ' && c != '\t') || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF
                    ? 0xFFFD
                    : c);
      }
    }
    return out.toString();
  }
}
