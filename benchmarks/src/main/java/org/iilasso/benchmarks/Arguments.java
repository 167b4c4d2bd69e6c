package org.iilasso.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A benchmark's arguments: perhaps a folder, and settings written {@code key=value}. */
record Arguments(List<String> words) {
  Optional<String> value(String key) {
    return words.stream()
        .filter(word -> word.startsWith(key + "="))
        .map(word -> word.substring(key.length() + 1))
        .findFirst();
  }

  int number(String key, int otherwise) {
    return value(key).map(Integer::parseInt).orElse(otherwise);
  }

  /** Returns whether a setting's comma list has a name, or is absent. */
  boolean includes(String key, String name) {
    return value(key).map(list -> List.of(list.split(",", -1)).contains(name)).orElse(true);
  }

  /** Returns the data files in the folder, or none without a folder. */
  List<Path> files() throws IOException {
    Optional<String> folder = words.stream().filter(word -> !word.contains("=")).findFirst();
    if (folder.isEmpty()) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(Path.of(folder.get()))) {
      return files
          .filter(file -> file.toString().matches("(?i).*\\.(arff|csv)(\\.gz)?"))
          .filter(file -> includes("cases", name(file.toString())))
          .map(Path::toAbsolutePath)
          .sorted()
          .toList();
    }
  }

  List<Path> requiredFiles() throws IOException {
    List<Path> files = files();
    if (files.isEmpty()) {
      throw new IllegalArgumentException(
          "This benchmark needs a folder that holds ARFF or CSV files.");
    }
    return files;
  }

  /** Returns a file's name without its folder and endings. */
  static String name(String file) {
    return new File(file).getName().replaceFirst("\\..*", "");
  }
}
