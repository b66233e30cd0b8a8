package planbook.io.cells;

import java.util.List;
import java.util.Optional;

/** A workbook's cells, wherever they come from. */
public interface SheetSource {
  /** All sheets that hold cells, in order. */
  List<String> sheetNames();

  Grid read(String sheetName) throws BadInputException;

  /** Refuses sheets that hold too many cells together, if that can be told without reading them. */
  default void refuseIfTooLarge(List<String> sheets) throws BadInputException {}

  /** Whether dates count from 1904, as in old Mac workbooks. */
  default boolean uses1904Dates() {
    return false;
  }

  /**
   * The sheet that takes the result of this name: another one when the user's own is in the way.
   */
  default String placeOf(String resultName) {
    return resultName;
  }

  /** The result of this name from an earlier run. */
  default Optional<Grid> earlierResult(String resultName) throws BadInputException {
    return Optional.empty();
  }
}
