package dev.platen.helm.internal.load;

import com.google.common.io.ByteStreams;
import dev.platen.helm.internal.base.ChartFault;
import dev.platen.helm.internal.base.ChartFault.Kind;
import dev.platen.template.spi.ByteStrings;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Reads a packaged chart, which is a gzipped tar archive, into memory. Nothing is written. */
public final class ArchiveReader {
  private static final int BLOCK = 512;

  /** Links, devices, folders and pipes have a header and no content. */
  private static final String TYPES_WITHOUT_CONTENT = "123456";

  private final String archive;
  private final InputStream tar;
  private final Allowance allowance;
  private final ChartFiles files = new ChartFiles();

  /** The next entry's name, where a header of its own has given it. */
  private @Nullable String longName;

  private ArchiveReader(String archive, InputStream tar, Allowance allowance) {
    this.archive = archive;
    this.tar = tar;
    this.allowance = allowance;
  }

  /** Reads the archive, which errors call by this name, and leaves the stream open. */
  public static ChartFiles read(String name, InputStream in, Allowance allowance)
      throws IOException {
    var unclosed =
        new FilterInputStream(ByteStreams.limit(in, 2 * Allowance.MOST_BYTES)) {
          @Override
          public void close() {}
        };
    try (var tar = new GZIPInputStream(unclosed, 16 << 10)) {
      return new ArchiveReader(name, tar, allowance).entries();
    } catch (ZipException | EOFException | StackOverflowError e) {
      // The JDK calls itself once for each empty part of a gzip file.
      throw ChartFault.of(Kind.CHART, name, "it is not a gzipped tar archive, or it is damaged");
    }
  }

  private ChartFiles entries() throws IOException {
    for (byte[] header = tar.readNBytes(BLOCK); !isEnd(header); header = tar.readNBytes(BLOCK)) {
      entry(header);
    }
    if (files.byPath().isEmpty()) {
      throw ChartFault.of(Kind.CHART, archive, "the archive holds no files");
    }
    return files;
  }

  private void entry(byte[] header) throws IOException {
    checkSum(header);
    char type = (char) header[156];
    String name = longName != null ? longName : nameIn(header);
    long size = TYPES_WITHOUT_CONTENT.indexOf(type) >= 0 ? 0 : number(header, 124, 12);
    allowance.takeEntry(archive + ": " + name, size);
    byte[] content = new byte[(int) size];
    ByteStreams.readFully(tar, content);
    ByteStreams.skipFully(tar, -size & (BLOCK - 1));
    switch (type) {
      case 'L' -> longName = text(content, 0, content.length);
      case 'x' -> extendedHeader(content);
      case 'g', 'K' -> {}
      default -> {
        longName = null;
        if (type != '5' && !name.endsWith("/")) {
          files.add(pathInChart(name), content);
        }
      }
    }
  }

  /** Every entry is in one top folder, whose name does not matter. */
  private String pathInChart(String name) {
    String path = name.replace('\\', '/');
    int top = path.indexOf('/');
    return ChartFiles.inside(top < 0 ? "" : path.substring(top + 1), archive + ": " + name);
  }

  /** Reads records of the form {@code LENGTH KEY=VALUE\n}, of which only the path matters. */
  private void extendedHeader(byte[] records) throws ZipException {
    String all = new String(records, StandardCharsets.ISO_8859_1);
    for (int at = 0, end; at < all.length(); at = end) {
      int space = all.indexOf(' ', at);
      try {
        end = at + Integer.parseInt(all, at, Math.max(at, space), 10);
      } catch (NumberFormatException e) {
        throw new ZipException("bad record");
      }
      if (end <= space + 1 || end > all.length() || all.charAt(end - 1) != '\n') {
        throw new ZipException("bad record");
      } else if (all.startsWith("path=", space + 1)) {
        int value = space + 1 + "path=".length();
        longName = text(records, value, end - 1 - value);
      }
    }
  }

  private static boolean isEnd(byte[] header) {
    return header.length == 0 || Arrays.equals(header, new byte[BLOCK]);
  }

  private static void checkSum(byte[] header) throws ZipException {
    long sum = 0;
    for (int i = 0; i < header.length; i++) {
      sum += i >= 148 && i < 156 ? ' ' : header[i] & 0xFF;
    }
    if (header.length < BLOCK || sum != number(header, 148, 8)) {
      throw new ZipException("bad header");
    }
  }

  private static String nameIn(byte[] header) {
    String prefix = text(header, 257, 6).equals("ustar") ? text(header, 345, 155) : "";
    return (prefix.isEmpty() ? "" : prefix + "/") + text(header, 0, 100);
  }

  private static long number(byte[] header, int start, int length) throws ZipException {
    try {
      return Long.parseUnsignedLong("0" + text(header, start, length).trim(), 8);
    } catch (NumberFormatException e) {
      throw new ZipException("bad number");
    }
  }

  private static String text(byte[] bytes, int start, int most) {
    int end = start;
    while (end < start + most && bytes[end] != 0) {
      end++;
    }
    return ByteStrings.decode(Arrays.copyOfRange(bytes, start, end));
  }
}
