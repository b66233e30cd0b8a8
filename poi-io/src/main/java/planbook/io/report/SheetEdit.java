package planbook.io.report;

import java.util.NavigableMap;

/**
 * New values for single cells of one of the user's sheets. All else on it stays as it is.
 *
 * @param cells by row and then by column, counted from 0; a blank value clears its cell
 */
public record SheetEdit(String sheet, NavigableMap<Integer, NavigableMap<Integer, Value>> cells) {}
