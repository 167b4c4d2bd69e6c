package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A fit in a small heap finishes with the same bytes, or is refused with the heap that it needs.
 */
class SmallHeapTest {
  /** Takes the rows, features and classes, and prints the model's checksum or the refusal. */
  public static void main(String[] arguments) {
    int[] shape = Arrays.stream(arguments).mapToInt(Integer::parseInt).toArray();
    try {
      Model model =
          Sample.random(1, shape[0], shape[1], shape[2], 1)
              .fit(Options.builder().numLambdas(8).folds(3).alpha(0, 0.1));
      System.out.print("model " + Arrays.hashCode(model.toBytes()));
    } catch (IllegalArgumentException e) {
      System.out.print(e.getMessage());
    }
  }

  private static String fit(String heap, String... shape) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                heap,
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeapTest.class.getName()));
    command.addAll(List.of(shape));
    return new String(
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .start()
            .getInputStream()
            .readAllBytes(),
        StandardCharsets.UTF_8);
  }

  @Test
  void theHeapDoesNotChangeOneByte() throws IOException {
    assertThat(fit("-Xmx48m", "600", "500", "0"))
        .startsWith("model ")
        .isEqualTo(fit("-Xmx1g", "600", "500", "0"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xmx32m", "-Xmx56m"})
  void manyClassesBeyondTheHeapAreRefused(String heap) throws IOException {
    assertThat(fit(heap, "20000", "10", "30"))
        .matches("Not enough memory: 20,000 rows by 10 features .*-Xmx\\d+m or more.");
  }
}
