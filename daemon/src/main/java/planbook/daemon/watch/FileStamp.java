package planbook.daemon.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Differs between two versions of a file. */
record FileStamp(long size, FileTime modified, @Nullable Object identity) {
  /** Empty when the file is not there, as for a moment during a save. */
  static Optional<FileStamp> of(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return Optional.of(new FileStamp(now.size(), now.lastModifiedTime(), now.fileKey()));
    } catch (IOException gone) {
      return Optional.empty();
    }
  }
}
