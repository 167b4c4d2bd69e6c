package org.iilasso.weka.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each sample in the manual's walk is what the command before it prints. */
class WalkthroughTest {
  private static final Pattern STEP =
      Pattern.compile("(?s)```sh\njava -jar \\S+ (.*?)\n```.*?```\n(.*?)\n```");

  @Test
  void everyLineIsPrinted(@TempDir Path folder) throws IOException {
    Matcher step =
        STEP.matcher(Files.readString(Path.of("../docs/walkthrough.md")).replace("\r", ""));
    int steps = 0;
    for (; step.find(); steps++) {
      Run run =
          Run.of(
              Arrays.stream(step.group(1).split(" ", -1))
                  .map(word -> word.startsWith("examples/") ? "../" + word : word)
                  .map(
                      word ->
                          word.matches(".*\\.(model|html)")
                              ? folder.resolve(word).toString()
                              : word)
                  .toArray());
      assertThat(run.code()).as(run.err()).isZero();
      assertThat(run.out().lines())
          .containsSubsequence(step.group(2).lines().filter(line -> !line.isEmpty()).toList());
    }
    assertThat(steps).isEqualTo(4);
  }
}
