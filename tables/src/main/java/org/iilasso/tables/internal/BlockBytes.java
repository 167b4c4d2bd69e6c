package org.iilasso.tables.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a block during one pass. A pass reads every block into the same array, as garbage of
 * the file's size would cost more time than the reading. The few lines that outlive their turn read
 * their block again.
 */
final class BlockBytes {
  final TextBlock block;
  private byte @Nullable [] bytes;

  /** Reads the first block of a pass. */
  BlockBytes(TextBlock block) throws IOException {
    this(block, null);
  }

  private BlockBytes(TextBlock block, byte @Nullable [] room) throws IOException {
    this.block = block;
    bytes = block.bytes(room);
  }

  /** Reads another block in this one's place. */
  BlockBytes then(TextBlock next) throws IOException {
    byte[] room = bytes;
    bytes = null;
    return new BlockBytes(next, room);
  }

  /**
   * Returns the bytes, which a line break follows.
   *
   * @throws UncheckedIOException if they must be read again, and cannot be
   */
  byte[] get() {
    if (bytes == null) {
      try {
        bytes = block.bytes(null);
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
    }
    return bytes;
  }
}
