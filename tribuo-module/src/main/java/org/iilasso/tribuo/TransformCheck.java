package org.iilasso.tribuo;

import com.oracle.labs.mlrg.olcut.provenance.ConfiguredObjectProvenance;
import com.oracle.labs.mlrg.olcut.provenance.ListProvenance;
import com.oracle.labs.mlrg.olcut.provenance.MapProvenance;
import com.oracle.labs.mlrg.olcut.provenance.ObjectProvenance;
import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.Map;
import java.util.regex.Pattern;
import org.iilasso.InvalidOptionException;
import org.tribuo.Dataset;
import org.tribuo.provenance.DataProvenance;
import org.tribuo.provenance.DatasetProvenance;

/**
 * Refuses a role whose column was transformed along with the predictors. A standardised offset or a
 * binned subject would train without complaint, and give another model.
 */
final class TransformCheck {
  private TransformCheck() {}

  /** Follows the provenance down through views and copies, as wrapping trainers make them. */
  static void requireUntouched(RoleColumn column, Dataset<?> dataset) {
    DataProvenance source = dataset.getProvenance();
    while (source instanceof DatasetProvenance data) {
      for (ObjectProvenance transformers : data.getTransformationProvenance()) {
        for (Pair<String, Provenance> part : transformers) {
          if (part.getA().equals("transformation-map")
              && part.getB() instanceof ConfiguredObjectProvenance map
              && reaches(map.getConfiguredParameters(), column)) {
            throw new InvalidOptionException(
                column.role().option(),
                column.name(),
                "a transformation of the dataset has changed its values; transform only the"
                    + " predictors, by their names or a pattern");
          }
        }
      }
      source = data.getSourceProvenance();
    }
  }

  /** A transformation that is given for just that feature's name is meant. */
  private static boolean reaches(Map<String, Provenance> map, RoleColumn column) {
    if (map.get("globalTransformations") instanceof ListProvenance<?> global
        && !global.getList().isEmpty()) {
      return true;
    }
    return map.get("featureTransformationList") instanceof MapProvenance<?> byPattern
        && byPattern.getMap().keySet().stream()
            .filter(pattern -> !pattern.equals(column.name()))
            .map(pattern -> Pattern.compile(pattern).asMatchPredicate())
            .anyMatch(matches -> column.features().stream().anyMatch(matches));
  }
}
