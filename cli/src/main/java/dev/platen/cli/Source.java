package dev.platen.cli;

import dev.platen.render.input.CsvRows;
import dev.platen.render.input.TextInput;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** One input: a file, or standard input. It is opened once, and then knows its kind. */
final class Source implements Closeable {
  final Reading reading;

  private final String name;
  private final InputStream standardInput;
  private @Nullable InputStream file;
  private Reader text = Reader.nullReader();
  private InputKind kind = InputKind.JSON;
  private long bytesRead;

  Source(String name, InputStream standardInput, Reading reading) {
    this.name = name;
    this.standardInput = standardInput;
    this.reading = reading;
  }

  static String label(String name) {
    return name.equals("-") ? "stdin" : name;
  }

  /** Tells whether it can be read a second time. */
  boolean isRegularFile() {
    return !name.equals("-") && new File(name).isFile();
  }

  Source again() throws IOException {
    Source again = new Source(name, standardInput, reading);
    again.open(null);
    return again;
  }

  /** With a listener, a pipe is judged by what has arrived, and its pauses are reported. */
  InputKind open(Arrivals.@Nullable Listener listener) throws IOException {
    InputStream in = standardInput;
    if (!name.equals("-")) {
      file = new FileInputStream(name);
      in = file;
    }
    in = new Counted(in);
    boolean live = listener != null && !isRegularFile();
    if (listener != null && live) {
      in = new Arrivals(in, listener);
    }
    text = reading.charset == null ? TextInput.reader(in) : TextInput.reader(in, reading.charset);
    InputKind known = reading.kind != null ? reading.kind : InputKind.ofFile(name);
    if (known == null
        || (reading.kind == null && (known == InputKind.JSON || known == InputKind.JSONL))) {
      BufferedReader buffered = new BufferedReader(text);
      text = buffered;
      Opening opening = Opening.peek(buffered, !live);
      known = known == null ? InputKind.ofContent(opening) : known.correctedBy(opening);
    }
    kind = known;
    return kind;
  }

  Data readAll() throws IOException {
    open(null);
    return kind.isDelimited()
        ? reading.delimited(reading.csvReader(kind).read(text))
        : values().rest();
  }

  long bytesRead() {
    return bytesRead;
  }

  CsvRows rows() throws IOException {
    return reading.csvReader(kind).open(text);
  }

  Documents values() {
    return new Documents(text, kind, reading);
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private final class Counted extends FilterInputStream {
    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int count = in.read(target, offset, length);
      bytesRead += Math.max(count, 0);
      return count;
    }
  }
}
