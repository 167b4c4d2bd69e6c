package org.iilasso.internal.path;

import org.iilasso.internal.state.Solution;

/** The penalised solutions at one lambda, from which a path can go on without its solvers. */
public final class Checkpoint {
  final double lambda;

  /** The Lasso's, and those of the strengths that follow their own path. */
  final Solution[] solutions;

  Checkpoint(double lambda, Solution[] solutions) {
    this.lambda = lambda;
    this.solutions = solutions;
  }
}
