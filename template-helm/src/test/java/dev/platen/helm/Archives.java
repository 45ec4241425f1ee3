package dev.platen.helm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;

/** Writes a gzipped tar archive, with entries that no well-behaved tool would write. */
final class Archives {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final OutputStream tar;

  private Archives() throws IOException {
    tar = new GZIPOutputStream(bytes);
  }

  /** Starts an archive that holds a Chart.yaml. */
  static Archives ofChart(String name) throws IOException {
    return new Archives().file(name + "/Chart.yaml", "name: " + name + "\nversion: 1.0.0\n");
  }

  Archives file(String name, String text) throws IOException {
    return entry(name, '0', text.getBytes(UTF_8));
  }

  Archives entry(String name, char type, byte[] content) throws IOException {
    header(name, type, content.length);
    tar.write(content);
    tar.write(new byte[-content.length & 511]);
    return this;
  }

  Archives header(String name, char type, long size) throws IOException {
    byte[] header = new byte[512];
    put(header, 0, name);
    put(header, 124, String.format(Locale.ROOT, "%011o", size));
    put(header, 148, " ".repeat(8) + type);
    int sum = 0;
    for (byte part : header) {
      sum += part & 0xFF;
    }
    put(header, 148, String.format(Locale.ROOT, "%06o\0", sum));
    tar.write(header);
    return this;
  }

  byte[] toBytes() throws IOException {
    tar.write(new byte[1024]);
    tar.close();
    return bytes.toByteArray();
  }

  private static void put(byte[] header, int at, String text) {
    byte[] field = text.getBytes(UTF_8);
    System.arraycopy(field, 0, header, at, field.length);
  }
}
