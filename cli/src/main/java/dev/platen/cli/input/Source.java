package dev.platen.cli.input;

import dev.platen.cli.data.Cursor;
import dev.platen.cli.data.Data;
import dev.platen.cli.data.Flow;
import dev.platen.layout.Table;
import dev.platen.render.input.CsvRows;
import dev.platen.render.input.InputKind;
import dev.platen.render.input.TextInput;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One input: a file, or standard input. It is opened once, and then knows its kind. */
public final class Source implements Closeable {
  /** A shorter file is sooner held than read twice. */
  private static final long LONG_FILE = 1 << 23;

  private final Reading reading;
  private final InputNotes notes;
  private final String name;
  private final InputStream standardInput;
  private @Nullable InputStream file;
  private volatile @Nullable SeekableByteChannel channel;
  private Reader text = Reader.nullReader();
  private InputKind kind = InputKind.JSON;
  private long bytesRead;

  public Source(String name, InputStream standardInput, Reading reading) {
    this.name = name;
    this.standardInput = standardInput;
    this.reading = reading;
    notes = new InputNotes(label(name), reading.notes());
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
    return RowReaders.reads(kind) ? allRows() : values().all();
  }

  /**
   * Reads an input that will only be drawn as a table, and only while this source is open. That
   * allows the quickest ways: a long CSV file stays on its disk, and JSON objects become rows.
   */
  public Data readToDraw() throws IOException {
    open(null);
    Data.Rows view = view();
    if (view != null) {
      return view;
    }
    return RowReaders.reads(kind) ? allRows() : values().allToDraw();
  }

  private Data.Rows allRows() throws IOException {
    return reading.delimited(reading.rowReaders(kind, notes).read(text));
  }

  private Data.@Nullable Rows view() throws IOException {
    if (kind != InputKind.CSV
        || !reading.takesFilesAsTheyAre()
        || !isRegularFile()
        || new File(name).length() < LONG_FILE) {
      return null;
    }
    SeekableByteChannel opened = Files.newByteChannel(Path.of(name));
    channel = opened;
    Table table = reading.rowReaders(kind, notes).view(opened).orElse(null);
    if (table == null) {
      channel = null;
      opened.close();
    }
    return table == null ? null : reading.delimited(table);
  }

  /** Starts to read the input, and returns as much as is needed to know its shape. */
  public Flow stream(Pace pace) throws IOException {
    open(pace.listener());
    Data.Rows view = pace.takesView() ? view() : null;
    if (view != null) {
      return new Flow.Whole(view);
    }
    return RowReaders.reads(kind) ? streamRows(pace.sampleRows()) : values().flow(pace.eager());
  }

  /** Returns the same file, not yet opened, for a second reading. */
  public Source again() {
    return new Source(name, standardInput, reading.quiet());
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
        reading.delimited(rows.sample(twice ? Pace.FIRST_ROWS : sampleRows)),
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
    if (reading.skip > 0) {
      text = new BlankedLines(text, reading.skip, null);
    }
    kind = reading.kind != null ? reading.kind : detect(!live);
    // The CSV reader skips comments itself, since only it knows which lines are inside quotes.
    if (reading.comment != null && kind != InputKind.CSV) {
      text = new BlankedLines(text, 0, reading.comment);
    }
  }

  private InputKind detect(boolean patient) throws IOException {
    BufferedReader buffered = new BufferedReader(text);
    text = buffered;
    Opening opening = Opening.peek(buffered, patient, reading.skip);
    InputKind found = opening.kind(name, reading.comment);
    if (found == InputKind.CSV && opening.mayBeWords(name, reading.comment)) {
      notes.mayBeWords();
    }
    return found;
  }

  public long bytesRead() {
    SeekableByteChannel viewed = channel;
    try {
      return viewed == null ? bytesRead : viewed.position();
    } catch (IOException closed) {
      return bytesRead;
    }
  }

  private CsvRows rows() throws IOException {
    return reading.rowReaders(kind, notes).open(text);
  }

  private Documents values() {
    return new Documents(text, kind, reading, notes);
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
    SeekableByteChannel viewed = channel;
    if (viewed != null) {
      viewed.close();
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
