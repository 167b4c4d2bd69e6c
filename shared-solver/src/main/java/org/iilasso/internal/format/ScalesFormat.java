package org.iilasso.internal.format;

import java.util.List;
import java.util.stream.Stream;
import org.iilasso.Equation;
import org.iilasso.Scale;
import org.iilasso.Term;
import org.iilasso.Transform;
import org.iilasso.internal.model.Core;

/** The section that holds the scale of each term, in the order of the equations. */
final class ScalesFormat {
  private ScalesFormat() {}

  static Stream<Scale> of(Core core) {
    return core.equations().stream()
        .flatMap(equation -> equation.terms().stream())
        .map(Term::scale);
  }

  static void write(Core core, StoredOutput out) {
    of(core)
        .forEach(
            scale -> {
              out.text(scale.transform().name());
              out.list(scale.quantiles(), out::numbers);
              scale.ranks().forEach(out::numbers);
            });
  }

  /** Returns the equations with their scales. */
  static List<Equation> read(List<Equation> equations, StoredInput in) {
    return equations.stream()
        .map(
            equation ->
                new Equation(
                    equation.name(),
                    equation.baseline(),
                    equation.terms().stream().map(term -> on(term, scale(in))).toList()))
        .toList();
  }

  private static Scale scale(StoredInput in) {
    Transform transform = Transform.valueOf(in.text());
    double[] quantiles = in.array(in.length());
    return switch (transform) {
      case NONE -> Scale.NONE;
      case LOG -> Scale.LOG;
      case RANK -> Scale.ofRanks(quantiles, in.array(quantiles.length));
    };
  }

  private static Term on(Term term, Scale scale) {
    return new Term(
        term.name(),
        term.attribute(),
        term.label(),
        term.coefficient(),
        term.standardised(),
        term.mean(),
        term.imputed(),
        term.standIns(),
        scale);
  }
}
