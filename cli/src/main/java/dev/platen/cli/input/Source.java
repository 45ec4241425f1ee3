package dev.platen.cli.input;

import dev.platen.cli.data.Cursor;
import dev.platen.cli.data.Data;
import dev.platen.cli.data.Flow;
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
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One input: a file, or standard input. It is opened once, and then knows its kind. */
public final class Source implements Closeable {
  private static final int FIRST_ROWS = 1000;

  private final Reading reading;
  private final String name;
  private final InputStream standardInput;
  private @Nullable InputStream file;
  private Reader text = Reader.nullReader();
  private InputKind kind = InputKind.JSON;
  private long bytesRead;

  public Source(String name, InputStream standardInput, Reading reading) {
    this.name = name;
    this.standardInput = standardInput;
    this.reading = reading;
  }

  public static String label(String name) {
    return name.equals("-") ? "stdin" : name;
  }

  /** Tells whether it can be read a second time. */
  public boolean isRegularFile() {
    return !name.equals("-") && new File(name).isFile();
  }

  public Data readAll() throws IOException {
    open(null);
    return kind.isDelimited()
        ? reading.delimited(reading.csvReader(kind).read(text))
        : values().all();
  }

  /** Starts to read the input, and returns as much as is needed to know its shape. */
  public Flow stream(Pace pace) throws IOException {
    open(pace.listener());
    return kind.isDelimited() ? streamRows(pace.sampleRows()) : values().flow(pace.eager());
  }

  /** Returns the same file, not yet opened, for a second reading. */
  public Source again() {
    return new Source(name, standardInput, reading.quiet());
  }

  /** Writes a note about this input to standard error. */
  void note(String text) {
    reading.notes().add(label(name) + ": " + text);
  }

  private Flow streamRows(int sampleRows) throws IOException {
    CsvRows rows = rows();
    boolean twice = sampleRows == Pace.ALL_ROWS && isRegularFile();
    if (twice) {
      try (Source again = again()) {
        again.open(null);
        rows.learnTypes(again.rows());
      }
    }
    return new Flow.Rows(
        reading.delimited(rows.sample(twice ? FIRST_ROWS : sampleRows)),
        new Cursor<List<?>>() {
          @Override
          protected boolean advance() throws IOException {
            return rows.hasNext() && found(reading.numbers(rows.next()));
          }
        });
  }

  /** With a listener, a pipe is judged by what has arrived, and its pauses are reported. */
  private void open(Pace.@Nullable Listener listener) throws IOException {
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
  }

  public long bytesRead() {
    return bytesRead;
  }

  private CsvRows rows() throws IOException {
    return reading.csvReader(kind).open(text);
  }

  private Documents values() {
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
