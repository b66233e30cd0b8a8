package planbook.io.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Passes workbooks through a real LibreOffice. */
public final class LibreOffice {
  private LibreOffice() {}

  /** Opens a workbook in LibreOffice, saves it into a new folder, and returns that copy. */
  public static Path resave(Path workbook) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(workbook.getParent(), "resaved");
    Processes.output(
        new ProcessBuilder(
            Prerequisites.program("soffice"),
            "-env:UserInstallation=" + workbook.resolveSibling("profile").toUri(),
            "--headless",
            "--convert-to",
            "xlsx",
            "--outdir",
            folder.toString(),
            workbook.toString()));
    return folder.resolve(workbook.getFileName());
  }
}
