package org.iilasso.weka.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Writes files so that a failure leaves the earlier ones of the same name whole. */
final class OutputFiles {
  private OutputFiles() {}

  /** Refuses, before any long work, files that cannot be written or that would replace an input. */
  static void check(List<Path> outputs, List<Path> inputs) throws IOException {
    Set<Path> taken = new HashSet<>();
    for (Path input : inputs) {
      taken.add(resolve(input));
    }
    for (Path output : outputs) {
      Path file = resolve(output);
      Path folder = file.getParent();
      if (Files.isDirectory(file) || folder == null || !Files.isDirectory(folder)) {
        throw new IOException(
            "Cannot write "
                + output
                + ": "
                + (Files.isDirectory(file) ? "it is a folder." : "its folder does not exist."));
      }
      if (!Files.isWritable(Files.exists(file) ? file : folder)) {
        throw new IOException("Cannot write " + output + ": there is no permission.");
      }
      if (!taken.add(file)) {
        throw new IOException(
            "Cannot write " + output + ": this command also reads or writes it as another file.");
      }
    }
  }

  private static Path resolve(Path file) throws IOException {
    return Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath().normalize();
  }

  /** Writes each file beside its place, and moves them into place once all are complete. */
  static void write(Map<Path, byte[]> contents) throws IOException {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, byte[]> entry : contents.entrySet()) {
        draft(resolve(entry.getKey()), entry.getValue(), drafts);
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        Files.move(draft.getValue(), draft.getKey(), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      for (Path draft : drafts.values()) {
        Files.deleteIfExists(draft);
      }
    }
  }

  private static void draft(Path file, byte[] content, Map<Path, Path> drafts) throws IOException {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe is written to, and never replaced.
        Files.write(file, content);
        return;
      }
      Path draft = file.resolveSibling(".iilasso-" + UUID.randomUUID() + ".tmp");
      drafts.put(file, draft);
      Files.createFile(draft);
      if (Files.exists(file)
          && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      Files.write(draft, content);
    } catch (IOException e) {
      throw new IOException("Cannot write " + file + " (" + e.getMessage() + ").", e);
    }
  }
}
