package org.iilasso.tables.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The content of a gzip file. Such a file may have several members, and the JDK's reader ends in
 * silence at one whose header is damaged or cut short. So this checks what follows the last.
 */
final class Gzip extends GZIPInputStream {
  private static final int TRAILER = 8;

  /** The header of bgzip's blocks. Their last is empty, so that even a cut between two shows. */
  private static final Pattern BLOCKED = Pattern.compile("(?s)...\004.{8}BC");

  private final SeekableByteChannel file;
  private final long limit;
  private long total;

  /** The place in the file up to which the inflater has been fed. */
  private long fed;

  private boolean ended;

  private Gzip(SeekableByteChannel file, long limit) throws IOException {
    super(Channels.newInputStream(file), 1 << 16);
    this.file = file;
    this.limit = limit;
  }

  /** Opens a file, which may unpack to so many bytes at most. */
  static InputStream open(Path path, long limit) throws IOException {
    SeekableByteChannel file = Files.newByteChannel(path);
    try {
      return new Gzip(file, limit);
    } catch (IOException e) {
      file.close();
      throw damaged(e);
    }
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    fed = file.position();
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count;
    try {
      count = super.read(buffer, offset, length);
    } catch (EOFException | ZipException e) {
      throw damaged(e);
    }
    total += Math.max(0, count);
    if (total > limit) {
      throw Limits.tooLarge(limit);
    }
    if (count < 0 && !ended) {
      checkEnd();
      ended = true;
    }
    return count;
  }

  private void checkEnd() throws IOException {
    file.position(0);
    String header = new String(in.readNBytes(14), ISO_8859_1);
    if (BLOCKED.matcher(header).matches() && inf.getBytesWritten() > 0) {
      throw damaged(null);
    }
    file.position(fed - inf.getRemaining() + TRAILER);
    // Tapes pad a file with zeros, and some downloads end it with a line break.
    InputStream rest = new BufferedInputStream(in);
    for (int next = rest.read(); next >= 0; next = rest.read()) {
      if (next != 0 && next != '\n' && next != '\r') {
        throw damaged(null);
      }
    }
  }

  private static IOException damaged(@Nullable IOException cause) {
    return new IOException(
        "The gzip file is damaged or cut short. Copy or download it again.", cause);
  }
}
