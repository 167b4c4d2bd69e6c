package org.iilasso.tribuo;

import java.util.List;
import org.iilasso.Model;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.Output;
import org.tribuo.provenance.ModelProvenance;

/**
 * All that a model is made of, whether trained, copied or loaded.
 *
 * @param fits one for a classifier, or one for each regression output in the order of their names;
 *     their attribute indices are the feature ids
 */
record ModelParts<T extends Output<T>>(
    String name,
    ModelProvenance provenance,
    ImmutableFeatureMap features,
    ImmutableOutputInfo<T> outputs,
    List<Model> fits) {}
