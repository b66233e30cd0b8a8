package planbook.io.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import planbook.io.cells.BadInputException;
import planbook.io.report.Report;
import planbook.io.report.Sheet;
import planbook.io.xlsx.XlsxWorkbook;

/** A workbook on disk. It is read once, and replaced whole or not at all. */
public final class WorkbookFile {
  private static final int PLACES_TRIED = 20;

  /**
   * Where results went.
   *
   * @param notice why they are not where they were asked for; empty when they are
   */
  public record Saved(Path path, String notice) {}

  private final Path path;
  private final byte[] bytes;
  private @Nullable XlsxWorkbook workbook;

  private WorkbookFile(Path path, byte[] bytes) {
    this.path = path;
    this.bytes = bytes;
  }

  public static WorkbookFile open(Path path) throws BadInputException {
    try {
      if (Files.isDirectory(path)) {
        throw new BadInputException(path + " is a folder; name a workbook in it");
      }
      if (Files.size(path) > XlsxWorkbook.MAX_FILE_BYTES) {
        throw new BadInputException(
            path
                + " is larger than the limit of "
                + (XlsxWorkbook.MAX_FILE_BYTES >> 20)
                + " MB; remove the sheets that are not needed");
      }
      return new WorkbookFile(path.toRealPath(), Files.readAllBytes(path));
    } catch (NoSuchFileException e) {
      throw new BadInputException(path + " does not exist");
    } catch (IOException e) {
      throw new BadInputException(path + " cannot be read: " + reason(e));
    }
  }

  /** Writes a new workbook. It never replaces a file. */
  public static void create(Path path, List<Sheet> sheets) throws BadInputException, IOException {
    requireTarget(path, "xlsx");
    try (Staging staging = new Staging(path.toAbsolutePath())) {
      XlsxWorkbook.create(sheets, staging.file());
      staging.publishAsNew();
    } catch (FileAlreadyExistsException e) {
      throw new BadInputException(path + " already exists; choose another name");
    } catch (IOException e) {
      throw new IOException(path + " could not be written: " + reason(e), e);
    }
  }

  public Path path() {
    return path;
  }

  /** The file as it was when it was opened. */
  public InputStream content() {
    return new ByteArrayInputStream(bytes);
  }

  public XlsxWorkbook workbook() throws BadInputException {
    if (workbook == null) {
      workbook = new XlsxWorkbook(bytes);
    }
    return workbook;
  }

  /** Refuses, before any work is done, a place to which this workbook's results cannot go. */
  public void requireTarget(Path target) throws BadInputException {
    requireTarget(target, FilenameUtils.getExtension(path.toString()));
  }

  private static void requireTarget(Path target, String extension) throws BadInputException {
    Path folder = target.toAbsolutePath().getParent();
    if (Files.isDirectory(target) || folder == null) {
      throw new BadInputException(target + " is a folder; name a file in it");
    }
    if (!Files.isDirectory(folder)) {
      throw new BadInputException("the folder " + folder + " does not exist");
    }
    if (!FilenameUtils.getExtension(target.toString()).equalsIgnoreCase(extension)) {
      throw new BadInputException(
          target + " must end in ." + extension + ", or Excel will not open it");
    }
  }

  /**
   * Writes the workbook with its results and edits to the target, after a backup of what is there.
   * A target that is in use or has changed since it was read is left alone, and the results go
   * beside it.
   */
  public Saved save(Report report, Path target) throws IOException, BadInputException {
    XlsxWorkbook source = workbook();
    return this.<BadInputException>publish(file -> source.writeWith(report, file), target);
  }

  /** The same, in place, for a copy of this workbook that was solved elsewhere. */
  public Saved replaceWith(Path solved) throws IOException {
    return publish(file -> Files.write(file, Files.readAllBytes(solved)), path);
  }

  private interface Content<E extends Exception> {
    void writeTo(Path file) throws IOException, E;
  }

  private <E extends Exception> Saved publish(Content<E> content, Path target)
      throws IOException, E {
    Path wanted = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
    try (Staging staging = new Staging(wanted)) {
      content.writeTo(staging.file());
      String obstacle = tryToPublish(staging, wanted);
      if (obstacle.isEmpty()) {
        return new Saved(wanted, "");
      }
      String name = wanted.getFileName().toString();
      for (int n = 1; n <= PLACES_TRIED; n++) {
        Path beside =
            wanted.resolveSibling(
                FilenameUtils.getBaseName(name)
                    + " (results"
                    + (n == 1 ? "" : " " + n)
                    + ")."
                    + FilenameUtils.getExtension(name));
        if (tryToPublish(staging, beside).isEmpty()) {
          return new Saved(
              beside,
              name + " " + obstacle + ", so the results are in " + beside.getFileName() + ".");
        }
      }
      throw new IOException("it " + obstacle);
    } catch (IOException e) {
      throw new IOException(
          "The results could not be written to "
              + wanted
              + ": "
              + reason(e)
              + ". The workbook is as it was.",
          e);
    }
  }

  /** Returns what stands in the way; empty when the file is in place. */
  private String tryToPublish(Staging staging, Path target) throws IOException {
    staging.flush();
    String obstacle = obstacle(target);
    if (obstacle.isEmpty() && Files.exists(target)) {
      Backups.keep(target);
      // The backup took time, in which the user may have saved.
      obstacle = obstacle(target);
    }
    try {
      if (obstacle.isEmpty()) {
        staging.replace(target);
      }
      return obstacle;
    } catch (FileSystemException refused) {
      return "could not be replaced (" + reason(refused) + ")";
    }
  }

  /** Whether Excel or LibreOffice has left its lock beside the file. */
  public static boolean isOpenElsewhere(Path file) {
    String name = file.getFileName().toString();
    return Files.exists(file.resolveSibling("~$" + name))
        || Files.exists(file.resolveSibling(".~lock." + name + "#"));
  }

  /** Whether the file has the name of results that were written beside a workbook. */
  public static boolean isResultsCopy(Path file) {
    return FilenameUtils.getBaseName(file.toString()).matches(".* \\(results( \\d+)?\\)");
  }

  private String obstacle(Path target) throws IOException {
    if (isOpenElsewhere(target)) {
      return "is open in another program";
    }
    if (Files.exists(target) && !(Files.isRegularFile(target) && Files.isWritable(target))) {
      return "is read-only";
    }
    boolean changed =
        target.equals(path)
            && !(Files.exists(path) && Arrays.equals(Files.readAllBytes(path), bytes));
    return changed ? "was changed during the solve" : "";
  }

  static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException failed ? failed.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, e.toString());
  }
}
