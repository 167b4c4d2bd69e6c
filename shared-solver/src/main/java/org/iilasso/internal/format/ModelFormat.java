package org.iilasso.internal.format;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.iilasso.Scale;
import org.iilasso.Survival;
import org.iilasso.internal.model.Core;
import org.iilasso.internal.model.Fitted;
import org.iilasso.internal.model.Merits;
import org.iilasso.internal.model.SignalValue;
import org.iilasso.internal.model.Sizes;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.performance.PerformanceValue;
import org.iilasso.internal.text.Text;

/**
 * The stored form of a model: "IILM", a version, the content, and a CRC-32 of all that. In version
 * 1 the content is the core alone. In version 2 it is a list of {@link Sections}, so that a later
 * field needs no new version.
 */
public final class ModelFormat {
  private static final int MAGIC = 0x49494C4D;
  private static final int VERSION = 2;

  private static final String CORE = "core";
  private static final String NOTE_KINDS = "note kinds";
  private static final String OPTIONS = "options";
  private static final String SIGNALS = "signals";
  private static final String SIGNAL_DETAILS = "signal details";
  private static final String DEVIATIONS = "effect deviations";
  private static final String POOLS = "pools";
  private static final String OFFSETS = "offsets";
  private static final String SURVIVAL = "survival";
  private static final String EVENT = "event";
  private static final String STRATA = "strata";
  private static final String SPREADS = "spreads";

  private static final String SCALES = "scales";
  private static final String SIZES = "sizes";
  private static final String AT_RISK = "at risk";
  private static final String PERFORMANCE = "performance";
  private static final String MARGINS = "margins";
  private static final String SCATTERS = "scatters";

  private ModelFormat() {}

  public static byte[] write(Fitted fitted) {
    StoredOutput writer = new StoredOutput();
    writer.whole(MAGIC);
    writer.whole(VERSION);
    sections(fitted).write(writer);
    byte[] body = writer.bytes();
    return ByteBuffer.allocate(body.length + Integer.BYTES)
        .put(body)
        .putInt(checksum(body, body.length))
        .array();
  }

  public static Fitted read(byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    if (bytes.length < 3 * Integer.BYTES || buffer.getInt() != MAGIC) {
      throw new IllegalArgumentException(
          "This is not a stored IILasso model, or its beginning is damaged.");
    }
    int end = bytes.length - Integer.BYTES;
    if (buffer.getInt(end) != checksum(bytes, end)) {
      throw new IllegalArgumentException(
          "The stored IILasso model is damaged or cut short: its checksum does not match.");
    }
    int version = buffer.getInt();
    if (version < 1 || version > VERSION) {
      throw new IllegalArgumentException(
          "The IILasso model is stored in format version "
              + version
              + ", but this release reads up to version "
              + VERSION
              + ". Use a later release.");
    }
    buffer.limit(end);
    if (version == 1) {
      return consistent(() -> Fitted.of(new Version1Reader(buffer).model()));
    }
    Sections sections = consistent(() -> Sections.read(new StoredInput(buffer)));
    Fitted fitted = consistent(() -> fitted(sections));
    sections
        .unreadEssential()
        .ifPresent(
            tag -> {
              throw new IllegalArgumentException(
                  "The IILasso model predicts with a part, "
                      + Text.quote(tag)
                      + ", that this release does not know. Use a later release.");
            });
    return fitted;
  }

  private static Sections sections(Fitted fitted) {
    Sections sections = new Sections();
    sections.add(CORE, true, out -> new CoreWriter(out).model(fitted.core()));
    sections.add(NOTE_KINDS, false, out -> ResultsFormat.writeKinds(fitted.core().notes(), out));
    Settings settings = fitted.settings();
    if (settings != null) {
      sections.add(OPTIONS, false, out -> SettingsFormat.write(settings, out));
    }
    if (fitted.signals() != null) {
      List<SignalValue> signals = fitted.signals();
      sections.add(SIGNALS, false, out -> ResultsFormat.writeSignals(signals, out));
      sections.add(SIGNAL_DETAILS, false, out -> ResultsFormat.writeDetails(signals, out));
      sections.add(DEVIATIONS, false, out -> ResultsFormat.writeDeviations(signals, out));
    }
    if (!fitted.pools().isEmpty()) {
      sections.add(POOLS, false, out -> ResultsFormat.writePools(fitted.pools(), out));
    }
    if (!fitted.offsets().isEmpty()) {
      sections.add(OFFSETS, true, out -> ResultsFormat.writeOffsets(fitted.offsets(), out));
    }
    Survival survival = fitted.survival();
    if (survival != null) {
      sections.add(SURVIVAL, true, out -> ResultsFormat.writeSurvival(survival, out));
      sections.add(EVENT, false, out -> out.text(survival.event()));
      sections.add(AT_RISK, false, out -> ResultsFormat.writeAtRisk(survival, out));
      survival
          .strata()
          .ifPresent(
              strata -> sections.add(STRATA, true, out -> ResultsFormat.writeStrata(strata, out)));
    }
    sections.add(SPREADS, false, out -> ResultsFormat.writeSpreads(fitted.spreads(), out));
    if (ScalesFormat.of(fitted.core()).anyMatch(scale -> !scale.equals(Scale.NONE))) {
      sections.add(SCALES, true, out -> ScalesFormat.write(fitted.core(), out));
    }
    sections.add(SIZES, false, out -> ResultsFormat.writeSizes(fitted.sizes(), out));
    Merits merits = fitted.merits();
    PerformanceValue performance = merits.performance();
    if (performance != null) {
      sections.add(PERFORMANCE, false, out -> MeritsFormat.write(performance, out));
      sections.add(MARGINS, false, out -> MeritsFormat.write(merits.margins(), out));
    }
    if (!merits.equals(merits.withoutRows())) {
      sections.add(SCATTERS, false, out -> MeritsFormat.writeScatters(merits, out));
    }
    return sections;
  }

  private static Fitted fitted(Sections sections) {
    Core core = new Version1Reader(sections.take(CORE).orElse(ByteBuffer.allocate(0))).model();
    ResultsFormat results = new ResultsFormat(core);
    Function<String, Optional<StoredInput>> section =
        tag -> sections.take(tag).map(StoredInput::new);
    Survival survival =
        section
            .apply(SURVIVAL)
            .map(
                in ->
                    results.survival(
                        in, section.apply(EVENT), section.apply(STRATA), section.apply(AT_RISK)))
            .orElse(null);
    return new Fitted(
        core.with(
            section
                .apply(SCALES)
                .map(in -> ScalesFormat.read(core.equations(), in))
                .orElse(core.equations()),
            section
                .apply(NOTE_KINDS)
                .map(in -> ResultsFormat.notes(core.notes(), in))
                .orElse(core.notes())),
        section.apply(OPTIONS).flatMap(SettingsFormat::read).orElse(null),
        section
            .apply(SIGNALS)
            .map(
                in -> results.signals(in, section.apply(SIGNAL_DETAILS), section.apply(DEVIATIONS)))
            .orElse(null),
        section.apply(POOLS).map(results::pools).orElse(List.of()),
        section.apply(OFFSETS).map(results::offsets).orElse(List.of()),
        survival,
        section.apply(SPREADS).map(results::spreads).orElse(List.of()),
        section.apply(SIZES).map(results::sizes).orElse(Sizes.NONE),
        MeritsFormat.read(
            core,
            survival,
            section.apply(PERFORMANCE),
            section.apply(MARGINS),
            section.apply(SCATTERS)));
  }

  private static <T> T consistent(Supplier<T> reader) {
    try {
      return reader.get();
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "The stored IILasso model is damaged: its content is not consistent.", e);
    }
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
