package org.iilasso.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The container of an .xls workbook, which is a small file system ([MS-CFB]). A stream is a chain
 * of sectors, and a table gives the next sector of each. A damaged file ends in an {@link
 * IndexOutOfBoundsException}.
 */
final class CompoundFile {
  private static final int ENTRY = 128;
  private static final int MINI_SECTOR = 64;
  private static final int LISTED_IN_HEADER = 109;

  private final ByteBuffer file;
  private final int sector;
  private final ByteBuffer table;
  private final ByteBuffer directory;

  CompoundFile(byte[] bytes) {
    file = littleEndian(bytes);
    sector = file.getShort(0x1E) == 12 ? 4096 : 512;
    int count = Objects.checkIndex(file.getInt(0x2C), bytes.length / sector + 1);
    table = littleEndian(new byte[count * sector]);
    // The list of the table's sectors starts in the header. Each further part ends with a link.
    int at = 0x4C;
    int left = LISTED_IN_HEADER;
    for (int t = 0; t < count; t++, at += 4, left--) {
      if (left == 0) {
        at = (file.getInt(t == LISTED_IN_HEADER ? 0x44 : at) + 1) * sector;
        left = sector / 4 - 1;
      }
      table.put(bytes, (file.getInt(at) + 1) * sector, sector);
    }
    directory = chain(file.getInt(0x30));
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns a stream at the top level, or null. An embedded document has streams of its own. */
  @Nullable ByteBuffer stream(String name) {
    Deque<Integer> siblings = new ArrayDeque<>(List.of(directory.getInt(0x4C)));
    Set<Integer> seen = new HashSet<>();
    while (!siblings.isEmpty()) {
      int at = siblings.pop() * ENTRY;
      if (at < 0 || !seen.add(at)) {
        continue;
      }
      if (UTF_16LE
          .decode(directory.slice(at, 2 * name.length() + 2))
          .toString()
          .equalsIgnoreCase(name + "\0")) {
        int first = directory.getInt(at + 0x74);
        int size = directory.getInt(at + 0x78);
        // Short streams share the root's stream, in small sectors with a table of their own.
        ByteBuffer stream =
            size < file.getInt(0x38)
                ? chain(
                    first, chain(file.getInt(0x3C)), chain(directory.getInt(0x74)), MINI_SECTOR, 0)
                : chain(first);
        return stream.limit(Objects.checkIndex(size, stream.limit() + 1));
      }
      siblings.addAll(List.of(directory.getInt(at + 0x44), directory.getInt(at + 0x48)));
    }
    return null;
  }

  private ByteBuffer chain(int first) {
    return chain(first, table, file, sector, sector);
  }

  private static ByteBuffer chain(
      int first, ByteBuffer next, ByteBuffer store, int size, int start) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int s = first; s >= 0; s = next.getInt(4 * s)) {
      // A chain that outgrows its store runs in a circle.
      Objects.checkIndex(bytes.size(), store.limit());
      int at = Objects.checkIndex(start + s * size, store.limit());
      byte[] part = new byte[Math.min(size, store.limit() - at)];
      store.get(at, part);
      bytes.writeBytes(part);
    }
    return littleEndian(bytes.toByteArray());
  }
}
