package org.iilasso.internal.signals;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.iilasso.Options;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.split.Clusters;
import org.iilasso.internal.split.Partition;
import org.iilasso.internal.state.Solution;

/** What weighs the signals of some test data, with its blocks by name. */
final class Scales {
  final Frame frame;
  final Weighing weighing;
  final Partition clusters;

  Scales(Frame frame, Options.Builder options) {
    this.frame = frame;
    TrainingFold whole = frame.whole(options);
    clusters = Clusters.of(whole.spec.data()).rows();
    weighing = new Weighing(whole, clusters);
  }

  Scales(Frame frame, ModelKind kind) {
    this(frame, Frame.options(kind));
  }

  int feature(String name) {
    return weighing.schema.featuresByName().get(name)[0];
  }

  int attribute(String name) {
    return weighing.schema.attributeOf(feature(name));
  }

  /** Returns an attribute in some vectors, or else in the first. */
  Block block(String name, int... vectors) {
    return weighing.block(
        attribute(name),
        vectors.length == 0 ? new int[1] : vectors,
        weighing.training.family.priorDeviation());
  }

  List<Block> blocks(String... names) {
    return Stream.of(names).map(this::block).toList();
  }

  Baseline given(String... names) {
    return Baseline.of(weighing, blocks(names));
  }

  String name(int attribute) {
    return weighing.schema.attributes().get(attribute).name();
  }

  List<String> names(List<Block> blocks) {
    return blocks.stream().map(block -> name(block.attribute)).toList();
  }

  BitSet set(String... names) {
    BitSet set = new BitSet();
    Stream.of(names).forEach(name -> set.set(attribute(name)));
    return set;
  }

  double[][] standardised(String... names) {
    return Stream.of(names)
        .map(name -> Algebra.standardised(frame.column(name)))
        .toArray(double[][]::new);
  }

  /** Returns a model of one vector that selects some features, the first most strongly. */
  Solution selecting(String... names) {
    return new Solution(
        new double[1],
        Stream.of(names).mapToInt(this::feature).toArray(),
        new int[names.length],
        Algebra.vector(names.length, t -> 0.5 / (1 + t)),
        0,
        0,
        true);
  }
}
