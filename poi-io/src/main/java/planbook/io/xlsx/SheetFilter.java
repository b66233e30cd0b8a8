package planbook.io.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.function.Function;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.poi.util.XMLHelper;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Rewrites a sheet by streaming its XML through a filter. */
final class SheetFilter {
  private SheetFilter() {}

  /** Returns the filter, which is made around the given parser. */
  static <F extends XMLReader> F apply(
      Parts parts, SheetList.Entry sheet, Function<XMLReader, F> around) throws IOException {
    ByteArrayOutputStream patched = new ByteArrayOutputStream();
    try (InputStream in = parts.openEdited(sheet.part());
        Writer out = new BufferedWriter(new OutputStreamWriter(patched, UTF_8))) {
      F filter = around.apply(XMLHelper.newXMLReader());
      Transformer copier = XMLHelper.newTransformer();
      copier.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      out.write(Xml.DECLARATION);
      copier.transform(new SAXSource(filter, new InputSource(in)), new StreamResult(out));
      parts.put(sheet.part(), "", patched::writeTo);
      return filter;
    } catch (SAXException | ParserConfigurationException | TransformerException e) {
      throw new IOException("sheet " + sheet.name() + " could not be changed", e);
    }
  }
}
