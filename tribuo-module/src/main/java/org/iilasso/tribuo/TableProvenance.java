package org.iilasso.tribuo;

import com.oracle.labs.mlrg.olcut.provenance.ListProvenance;
import com.oracle.labs.mlrg.olcut.provenance.MapProvenance;
import com.oracle.labs.mlrg.olcut.provenance.ObjectProvenance;
import com.oracle.labs.mlrg.olcut.provenance.PrimitiveProvenance;
import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import com.oracle.labs.mlrg.olcut.provenance.ProvenanceUtil;
import com.oracle.labs.mlrg.olcut.provenance.impl.SkeletalConfiguredObjectProvenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.HashProvenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.StringProvenance;
import com.oracle.labs.mlrg.olcut.util.Pair;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.iilasso.Role;
import org.jspecify.annotations.Nullable;
import org.tribuo.provenance.ConfiguredDataSourceProvenance;

/**
 * The provenance of a {@link TableDataSource}: its properties, the hash of its file, how it was
 * read, and the labels and units of its columns. It loads without the table reader, and so does a
 * model that holds it.
 */
public final class TableProvenance extends SkeletalConfiguredObjectProvenance
    implements ConfiguredDataSourceProvenance {
  private static final long serialVersionUID = 1L;
  private static final String COLUMNS = "columns";
  private static final String READING = "reading";

  private final HashProvenance hash;
  private final StringProvenance columns;
  private final StringProvenance reading;

  TableProvenance(
      TableDataSource<?> source, Path file, List<TrainedColumn> columns, String reading) {
    super(source, "DataSource");
    this.reading = new StringProvenance(READING, reading);
    // A pipe cannot be read a second time.
    hash =
        new HashProvenance(
            DEFAULT_HASH_TYPE,
            RESOURCE_HASH,
            Files.isRegularFile(file) ? ProvenanceUtil.hashResource(DEFAULT_HASH_TYPE, file) : "");
    this.columns =
        new StringProvenance(
            COLUMNS, columns.stream().map(TrainedColumn::text).collect(Collectors.joining(" ")));
  }

  /** Rebuilds a stored provenance. Tribuo calls this. */
  public TableProvenance(Map<String, Provenance> stored) {
    super(extract(stored));
    hash = part(stored, RESOURCE_HASH, HashProvenance.class);
    columns = part(stored, COLUMNS, StringProvenance.class);
    reading = part(stored, READING, StringProvenance.class);
  }

  private static ExtractedInfo extract(Map<String, Provenance> stored) {
    Map<String, Provenance> properties = new HashMap<>(stored);
    properties
        .keySet()
        .removeAll(List.of(CLASS_NAME, HOST_SHORT_NAME, RESOURCE_HASH, COLUMNS, READING));
    return new ExtractedInfo(
        part(stored, CLASS_NAME, StringProvenance.class).getValue(),
        part(stored, HOST_SHORT_NAME, StringProvenance.class).getValue(),
        properties,
        Map.of());
  }

  private static <P extends Provenance> P part(
      Map<String, Provenance> stored, String key, Class<P> type) {
    return ObjectProvenance.checkAndExtractProvenance(
        new HashMap<>(stored), key, type, TableProvenance.class.getSimpleName());
  }

  /** Returns the table behind a dataset, through any splits, views and transformations. */
  static Optional<TableProvenance> behind(Provenance data) {
    if (data instanceof TableProvenance table) {
      return Optional.of(table);
    }
    Optional<TableProvenance> found = Optional.empty();
    if (data instanceof ObjectProvenance object) {
      for (Pair<String, Provenance> part : object) {
        found = found.or(() -> behind(part.getB()));
      }
    } else if (data instanceof ListProvenance<?> list) {
      for (Provenance part : list) {
        found = found.or(() -> behind(part));
      }
    }
    return found;
  }

  /** Returns the target, and then each column that has labels or a unit. */
  List<TrainedColumn> columns() {
    return Arrays.stream(columns.getValue().split(" ", -1)).map(TrainedColumn::parse).toList();
  }

  /** Returns what a prediction must know about how the table was read. */
  String reading() {
    return reading.getValue();
  }

  /** Returns the columns that were loaded as the subject or as ignored, and so hold codes. */
  List<String> coded() {
    return getConfiguredParameters().get("roles") instanceof MapProvenance<?> roles
        ? roles.getMap().entrySet().stream()
            .filter(
                role ->
                    role.getValue() instanceof PrimitiveProvenance<?> word
                        && Role.valueOf(word.getValue().toString().toUpperCase(Locale.ROOT))
                            .isPrivate())
            .map(Map.Entry::getKey)
            .toList()
        : List.of();
  }

  @Override
  public Map<String, PrimitiveProvenance<?>> getInstanceValues() {
    Map<String, PrimitiveProvenance<?>> values = new HashMap<>(super.getInstanceValues());
    values.put(RESOURCE_HASH, hash);
    values.put(COLUMNS, columns);
    values.put(READING, reading);
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TableProvenance table
        && super.equals(other)
        && hash.equals(table.hash)
        && columns.equals(table.columns)
        && reading.equals(table.reading);
  }

  @Override
  public int hashCode() {
    return Objects.hash(super.hashCode(), hash);
  }
}
