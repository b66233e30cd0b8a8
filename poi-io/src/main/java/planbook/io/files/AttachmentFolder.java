package planbook.io.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FilenameUtils;
import planbook.io.cells.BadInputException;
import planbook.io.report.Attachment;
import planbook.io.xlsx.XlsxWorkbook;

/**
 * The folder beside a workbook that takes a task's further files. They are written in full before
 * the workbook is saved, and moved into place after it, so that a failure mostly changes nothing.
 */
public final class AttachmentFolder implements AutoCloseable {
  private final Path workbook;
  private final Path folder;
  private final Map<Path, Staging> staged = new LinkedHashMap<>();
  private boolean created;

  /** For the workbook at this path, which need not exist yet. */
  public AttachmentFolder(Path workbook) throws IOException {
    Path absolute = workbook.toAbsolutePath();
    this.workbook =
        Files.exists(absolute)
            ? absolute.toRealPath()
            : requireNonNull(absolute.getParent()).toRealPath().resolve(absolute.getFileName());
    String name = this.workbook.getFileName().toString();
    String extension = FilenameUtils.getExtension(name);
    folder =
        this.workbook.resolveSibling(
            FilenameUtils.removeExtension(name)
                + (extension.equals("xlsx") ? " (files)" : " (" + extension + " files)"));
  }

  /** Writes the files under temporary names. Without any, it makes no folder. */
  public void stage(List<Attachment> attachments) throws IOException, BadInputException {
    try {
      for (Attachment attachment : attachments) {
        requireFolder();
        Path target = place(attachment.name());
        requireReplaceable(target);
        Staging staging = new Staging(target);
        staged.put(target, staging);
        staging.copyAccess(workbook);
        XlsxWorkbook.create(attachment.sheets(), staging.file());
        staging.flush();
      }
    } catch (IOException e) {
      throw new IOException(
          "The files for "
              + folder
              + " could not be written: "
              + WorkbookFile.reason(e)
              + ". No file was changed.",
          e);
    }
  }

  /** Moves the files into place, over any of the same name, once the workbook has been saved. */
  public List<Path> publish(Path saved) throws IOException {
    List<String> failures = new ArrayList<>();
    for (Map.Entry<Path, Staging> file : staged.entrySet()) {
      try {
        file.getValue().replace(file.getKey());
      } catch (IOException e) {
        failures.add(file.getKey().getFileName() + " (" + WorkbookFile.reason(e) + ")");
      }
    }
    if (!failures.isEmpty()) {
      throw new IOException(
          "The results were saved in "
              + saved
              + ", but "
              + failures.size()
              + " of the "
              + staged.size()
              + " files in "
              + folder
              + " could not be written: "
              + String.join(", ", failures)
              + ". Run the same command on the saved workbook to write them.");
    }
    return List.copyOf(staged.keySet());
  }

  private void requireFolder() throws IOException {
    if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      Files.createDirectory(folder);
      created = true;
    }
    BasicFileAttributes found =
        Files.readAttributes(folder, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    // A junction on Windows counts as a directory, but its real path is elsewhere.
    if (!found.isDirectory()
        || !folder.toRealPath().equals(folder.toRealPath(LinkOption.NOFOLLOW_LINKS))) {
      throw new IOException("a link or a file has that name; rename or remove it");
    }
  }

  private Path place(String name) throws IOException {
    Path target;
    try {
      target = folder.resolve(name);
    } catch (InvalidPathException notInThisLocale) {
      target = folder.resolve(URLEncoder.encode(name, StandardCharsets.UTF_8).replace('+', ' '));
    }
    if (!folder.equals(target.normalize().getParent()) || staged.containsKey(target)) {
      throw new IOException(name + " is not the name of a file of its own in that folder");
    }
    return target;
  }

  private static void requireReplaceable(Path target) throws IOException {
    if (WorkbookFile.isOpenElsewhere(target)) {
      throw new IOException(target.getFileName() + " is open in another program; close it");
    }
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
        && !(Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS) && Files.isWritable(target))) {
      throw new IOException(
          target.getFileName() + " is a link, a folder or read-only; rename or remove it");
    }
  }

  /** Removes what was not published, and the folder if it was made for nothing. */
  @Override
  public void close() {
    staged.values().forEach(Staging::close);
    try {
      if (created) {
        Files.delete(folder);
      }
    } catch (IOException holdsFiles) {
      // Only an empty folder can be deleted, and only that should be.
    }
  }
}
