package org.iilasso.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.iilasso.Model;
import org.iilasso.Term;

/** A linear model in original units, whoever fitted it. */
final class Coefficients {
  final double[] intercepts;

  /** For each vector, the value of each selected feature. */
  final List<Map<Integer, Double>> vectors;

  Coefficients(int count) {
    intercepts = new double[count];
    vectors = Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(count).toList();
  }

  static Coefficients of(Model model) {
    Coefficients coefficients = new Coefficients(model.equations().size());
    for (int c = 0; c < coefficients.intercepts.length; c++) {
      coefficients.intercepts[c] = model.equations().get(c).intercept();
      for (Term term : model.equations().get(c).terms()) {
        coefficients.vectors.get(c).put(term.attribute(), term.coefficient());
      }
    }
    return coefficients;
  }

  double[] dense(int vector, int features) {
    double[] dense = new double[features];
    vectors.get(vector).forEach((j, value) -> dense[j] = value);
    return dense;
  }

  /** Returns one vector's value for each row. */
  double[] predict(Workload data, int vector) {
    double[] dense = dense(vector, data.features);
    double[] predictions = new double[data.rows()];
    for (int i = 0; i < predictions.length; i++) {
      double sum = intercepts[vector];
      for (int t = 0; t < data.values[i].length; t++) {
        sum += dense[data.feature(i, t)] * data.values[i][t];
      }
      predictions[i] = sum;
    }
    return predictions;
  }
}
