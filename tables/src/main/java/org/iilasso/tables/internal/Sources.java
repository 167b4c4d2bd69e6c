package org.iilasso.tables.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Opens the files of one reading, and deletes any copies that it had to make of them. */
final class Sources implements Closeable {
  private final List<Path> copies = new ArrayList<>();

  Source open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder, not a file.");
    }
    if (!Files.exists(file)) {
      throw new IOException("There is no file " + file.toAbsolutePath() + ".");
    }
    // A pipe can be read only once, and the reader makes several passes.
    return Files.isRegularFile(file)
        ? new Source(file, Limits.UNPACKED_BYTES)
        : copy(Files.newInputStream(file));
  }

  /** Returns the same content in a file that is not gzipped, as a zip archive must be. */
  Source unpacked(Source source) throws IOException {
    return source.isGzipped() ? copy(source.open()) : source;
  }

  private Source copy(InputStream content) throws IOException {
    try (content) {
      Path copy = Files.createTempFile("iilasso", null);
      copies.add(copy);
      try (OutputStream out = Files.newOutputStream(copy)) {
        content.transferTo(out);
      }
      return new Source(copy, Limits.UNPACKED_BYTES);
    }
  }

  @Override
  public void close() throws IOException {
    for (Path copy : copies) {
      Files.delete(copy);
    }
  }
}
