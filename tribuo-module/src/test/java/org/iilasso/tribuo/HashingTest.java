package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.oracle.labs.mlrg.olcut.config.PropertyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.iilasso.Similarity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tribuo.Model;
import org.tribuo.hash.Hasher;
import org.tribuo.hash.HashingTrainer;
import org.tribuo.hash.MessageDigestHasher;
import org.tribuo.hash.ModHashCodeHasher;
import org.tribuo.regression.Regressor;

/** The data is y = 10 + 3a - b on orthogonal features, so each coefficient has a closed form. */
class HashingTest {
  private static final String SALT = "some long salt";
  private static final Hasher DIGEST = new MessageDigestHasher("SHA-256", SALT);
  private static final Hasher ONE_BUCKET = new ModHashCodeHasher(1, SALT);

  private static Model<Regressor> train(
      IILassoTrainerBuilder<IILassoRegressionTrainer> builder, Hasher hasher) {
    return new HashingTrainer<>(builder.build(), hasher).train(Data.orthogonal());
  }

  private static void assertSlopes(Model<Regressor> model, double a, double b) {
    assertThat(Data.predict(model, Data.query(1, 0))).isCloseTo(10 + a, within(1e-6));
    assertThat(Data.predict(model, Data.query(0, 1))).isCloseTo(10 + b, within(1e-6));
  }

  @Test
  void aPenaltyFactorGoesByTheFeaturesNameOrItsHash() {
    // The factors keep their scale: only b is shrunk, by lambda.
    assertSlopes(train(Data.regressor(0, 0.5).penaltyFactors(Map.of("a", 0.0)), DIGEST), 3, -0.5);
    assertSlopes(
        train(Data.regressor(0, 0.5).penaltyFactors(Map.of(DIGEST.hash("a"), 0.0)), DIGEST),
        3,
        -0.5);
  }

  @Test
  void groupsGoByTheFeaturesNames() {
    var grouped =
        Data.regressor(1, 0.5).similarity(Similarity.GROUPS).groups(Map.of("a", "g", "b", "g"));
    // a = (3 - lambda) / (1 + lambda * alpha), which raises b's threshold above its effect of 1.
    assertSlopes(train(grouped, DIGEST), 2.5 / 1.5, 0);
  }

  @Test
  void anUnknownNameIsRefused() {
    assertThatThrownBy(() -> train(Data.regressor(0, 1).penaltyFactors(Map.of("A", 0.0)), DIGEST))
        .isInstanceOf(PropertyException.class)
        .hasMessageContainingAll("penaltyFactors", "'A'", "before hashing");
  }

  @Test
  void namesThatShareAHashMustAgree() {
    assertThatThrownBy(
            () ->
                train(Data.regressor(0, 1).penaltyFactors(Map.of("a", 0.0, "b", 2.0)), ONE_BUCKET))
        .isInstanceOf(PropertyException.class)
        .hasMessageContainingAll("penaltyFactors", "'b'", "merges it with 'a'");
    // The one feature is a + b + c, whose least-squares slope is (3 - 1) / 3.
    assertSlopes(
        train(Data.regressor(0, 1).penaltyFactors(Map.of("a", 0.0, "b", 0.0)), ONE_BUCKET),
        2.0 / 3,
        2.0 / 3);
  }

  @Test
  void aSimilarityFileGoesByTheFeaturesNames(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("similarity.csv"), ",b,a\nb,0,0\na,0,0.5\n");
    var builder = Data.regressor(1, 0.5).similarity(Similarity.MATRIX).similarityFile(file);
    // a = (3 - lambda) / (1 + lambda * alpha * 0.5)
    assertSlopes(train(builder, DIGEST), 2, -0.5);
    assertThatThrownBy(() -> train(builder, ONE_BUCKET))
        .isInstanceOf(PropertyException.class)
        .hasMessageContainingAll("similarityFile", "'a'", "merges it with 'b'");
  }
}
