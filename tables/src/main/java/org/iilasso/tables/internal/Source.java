package org.iilasso.tables.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.channels.Channels;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** The bytes of a file, unpacked if it is gzipped. They can be read any number of times. */
final class Source {
  private static final int BUFFER = 1 << 16;

  private final Path file;
  private final boolean gzipped;
  private final long limit;

  Source(Path file, long unpackedLimit) throws IOException {
    this.file = file;
    limit = unpackedLimit;
    try (InputStream in = Files.newInputStream(file)) {
      gzipped = in.read() == 0x1F && in.read() == 0x8B;
    }
  }

  Path file() {
    return file;
  }

  boolean isGzipped() {
    return gzipped;
  }

  long unpackedLimit() {
    return limit;
  }

  InputStream open() throws IOException {
    return gzipped ? Gzip.open(file, limit) : Files.newInputStream(file);
  }

  /** Returns a short text that tells this file from others. */
  String checksum() throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      byte[] buffer = new byte[BUFFER];
      long length = 0;
      for (int count; (count = in.read(buffer)) > 0; ) {
        length += count;
      }
      return length + "-" + Long.toHexString(in.getChecksum().getValue());
    }
  }

  /** Reads so many bytes from a place in a file that is not gzipped. */
  void read(long offset, byte[] bytes, int length) throws IOException {
    try (InputStream in = Channels.newInputStream(Files.newByteChannel(file).position(offset))) {
      if (in.readNBytes(bytes, 0, length) < length) {
        throw changed();
      }
    }
  }

  static IOException changed() {
    return new IOException("The file changed while it was being read.");
  }

  byte[] start(int length) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(length);
    }
  }

  /** Opens the text after any byte-order mark. Bytes that the encoding lacks are an error. */
  BufferedReader text(Charset charset) throws IOException {
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(open(), charset.newDecoder()), BUFFER);
    try {
      reader.mark(1);
      if (reader.read() != 0xFEFF) {
        reader.reset();
      }
      return reader;
    } catch (IOException e) {
      reader.close();
      throw e;
    }
  }
}
