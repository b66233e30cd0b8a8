package planbook.daemon;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import planbook.io.testing.Workbooks;

/** A door whose planner edits a file, with a program other than Planbook. */
public abstract class FileDoor implements Door {
  protected final Path file;

  protected FileDoor(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    this.file = Workbooks.create(file, book -> {});
  }

  @Override
  public void type(String name, int top, int left, List<List<Object>> rows) throws IOException {
    Workbooks.edit(
        file,
        book -> {
          Sheet sheet = book.getSheet(name) == null ? book.createSheet(name) : book.getSheet(name);
          for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
              Cell cell = CellUtil.getCell(CellUtil.getRow(top + row, sheet), left + column);
              Object value = rows.get(row).get(column);
              cell.setBlank();
              if (value instanceof Double number) {
                cell.setCellValue(number);
              } else if (!value.equals("")) {
                cell.setCellValue((String) value);
              }
            }
          }
        });
  }

  @Override
  public Map<String, List<List<Object>>> sheets() throws IOException {
    Map<String, List<List<Object>>> sheets = new TreeMap<>();
    try (XSSFWorkbook book = Workbooks.open(file)) {
      for (Sheet sheet : book) {
        List<List<Object>> rows = new ArrayList<>();
        for (Row row : sheet) {
          for (Cell cell : row) {
            Door.put(
                rows,
                row.getRowNum(),
                cell.getColumnIndex(),
                cell.getCellType() == CellType.NUMERIC
                    ? Double.valueOf(cell.getNumericCellValue())
                    : cell.getStringCellValue());
          }
        }
        sheets.put(sheet.getSheetName(), rows);
      }
    }
    return sheets;
  }
}
