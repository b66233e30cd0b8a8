package planbook.daemon.worker;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An enquiry as the quote process gets it.
 *
 * @param input the digest of the input, which names it
 * @param file holds the input; null when the client only named it
 * @param cells true when the input is the API's cells, and not a workbook
 * @param task null for the model's first that takes an enquiry
 * @param values the enquiry's fields, and any settings to replace
 */
public record EnquiryRequest(
    String id,
    String input,
    @Nullable String file,
    boolean cells,
    @Nullable String task,
    Map<String, String> values) {}
