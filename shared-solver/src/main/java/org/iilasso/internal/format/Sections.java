package org.iilasso.internal.format;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A list of tagged sections. A reader skips one that it does not know, unless that is marked
 * essential because predictions depend on it. A section's content never changes: a new field gets a
 * new tag.
 */
final class Sections {
  private record Section(String tag, boolean essential, ByteBuffer content) {}

  private final List<Section> sections = new ArrayList<>();

  void add(String tag, boolean essential, Consumer<StoredOutput> writer) {
    StoredOutput out = new StoredOutput();
    writer.accept(out);
    sections.add(new Section(tag, essential, ByteBuffer.wrap(out.bytes())));
  }

  void write(StoredOutput out) {
    out.list(
        sections,
        section -> {
          out.text(section.tag);
          out.flag(section.essential);
          byte[] content = new byte[section.content.remaining()];
          section.content.get(0, content);
          out.block(content);
        });
  }

  static Sections read(StoredInput in) {
    Sections read = new Sections();
    read.sections.addAll(in.list(() -> new Section(in.text(), in.flag(), in.block())));
    return read;
  }

  /** Removes a section, and returns its content if there is one. */
  Optional<ByteBuffer> take(String tag) {
    Optional<Section> found =
        sections.stream().filter(section -> section.tag.equals(tag)).findFirst();
    found.ifPresent(sections::remove);
    return found.map(Section::content);
  }

  /** Returns the tag of an essential section that has not been taken. */
  Optional<String> unreadEssential() {
    return sections.stream().filter(Section::essential).map(Section::tag).findFirst();
  }
}
