package org.iilasso.tribuo;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.iilasso.InvalidOptionException;
import org.iilasso.Option;
import org.iilasso.SimilarityMatrix;
import org.tribuo.VariableInfo;
import org.tribuo.hash.HashedFeatureMap;

/** Translates the feature names in a property to the hashes by which a hashed domain knows them. */
final class HashedNames {
  private final HashedFeatureMap features;
  private final Set<String> hashes;

  HashedNames(HashedFeatureMap features) {
    this.features = features;
    hashes =
        IntStream.range(0, features.size())
            .mapToObj(id -> features.get(id).getName())
            .collect(Collectors.toUnmodifiableSet());
  }

  /** Returns the same values by hash. Names that share a hash must agree on their value. */
  <V> Map<String, V> byHash(Option option, Map<String, V> byName) {
    Map<String, V> byHash = new HashMap<>();
    Map<String, String> firstName = new HashMap<>();
    new TreeMap<>(byName)
        .forEach(
            (name, value) -> {
              String hash = hash(option, name);
              String first = firstName.computeIfAbsent(hash, unused -> name);
              if (!value.equals(byHash.computeIfAbsent(hash, unused -> value))) {
                throw collision(option, name, first, "give both the same value");
              }
            });
    return byHash;
  }

  /** Returns the same matrix by hash. No two of its names may share a hash. */
  SimilarityMatrix byHash(SimilarityMatrix matrix) {
    List<String> names = matrix.names();
    Map<String, String> nameOfHash = new LinkedHashMap<>();
    double[][] values = new double[names.size()][names.size()];
    for (int j = 0; j < values.length; j++) {
      String name = names.get(j);
      String other = nameOfHash.put(hash(Option.SIMILARITY_FILE, name), name);
      if (other != null) {
        throw collision(Option.SIMILARITY_FILE, name, other, "leave one out of the matrix");
      }
      for (int k = 0; k < values.length; k++) {
        values[j][k] = matrix.value(j, k);
      }
    }
    return SimilarityMatrix.of(List.copyOf(nameOfHash.keySet()), values);
  }

  /** A name that is no feature's, but is itself one of the hashes, stands for that hash. */
  private String hash(Option option, String name) {
    VariableInfo feature = features.get(name);
    if (feature != null) {
      return feature.getName();
    }
    if (!hashes.contains(name)) {
      throw new InvalidOptionException(option, name, "no feature had that name before hashing");
    }
    return name;
  }

  private static InvalidOptionException collision(
      Option option, String name, String other, String remedy) {
    return new InvalidOptionException(
        option,
        name,
        "hashing merges it with '" + other + "'; " + remedy + ", or hash to more features");
  }
}
