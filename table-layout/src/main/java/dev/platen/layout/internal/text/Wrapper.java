package dev.platen.layout.internal.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a line greedily, as python-tabulate does: at spaces and hyphens, and inside a word only
 * when it is wider than a whole line. The spaces at a break are dropped.
 */
public final class Wrapper {
  // Thai is the first script that is written without spaces.
  static final char FIRST_UNSPACED = 0x0E00;

  private final Measure measure;
  private final boolean breakLongWords;
  private final boolean breakOnHyphens;
  private final boolean atJoints;

  public Wrapper(Measure measure, boolean breakLongWords, boolean breakOnHyphens) {
    this(measure, breakLongWords, breakOnHyphens, false);
  }

  private Wrapper(
      Measure measure, boolean breakLongWords, boolean breakOnHyphens, boolean atJoints) {
    this.atJoints = atJoints;
    this.measure = measure;
    this.breakLongWords = breakLongWords;
    this.breakOnHyphens = breakOnHyphens;
  }

  /** Returns a wrapper that breaks only words wider than a line, and those after punctuation. */
  public static Wrapper keepingWords(Measure measure, boolean breakLongWords) {
    return new Wrapper(measure, breakLongWords, false, true);
  }

  /** Adds one or more lines to {@code out}. Only what cannot be broken is wider than asked. */
  public void wrap(Line line, int width, List<Line> out) {
    if (line.width() <= width) {
      out.add(line);
      return;
    }
    int before = out.size();
    new Pass(line, Math.max(1, width), out).run();
    if (out.size() == before) {
      out.add(Line.EMPTY);
    }
  }

  /** Returns the least width that wrapping can bring the line to. */
  public int narrowest(Line line) {
    return breakLongWords ? measure.widestCluster(line.text()) : widestWord(line);
  }

  /** Returns the least width at which no word of the line has to be broken. */
  public int widestWord(Line line) {
    String plain = Escapes.strip(line.text());
    int widest = 0;
    for (int at = 0; at < plain.length(); ) {
      long chunk = chunk(plain, at);
      if (!isSpace(plain, at)) {
        widest = Math.max(widest, Clusters.width(chunk));
      }
      at = Clusters.end(chunk);
    }
    return widest;
  }

  /** Scans a run of spaces, or a word up to its first break, in the packing of Clusters. */
  private long chunk(String plain, int start) {
    boolean spaces = isSpace(plain, start);
    int at = start;
    int width = 0;
    do {
      long cluster = measure.next(plain, at);
      at = Clusters.end(cluster);
      width += Clusters.width(cluster);
    } while (at < plain.length()
        && isSpace(plain, at) == spaces
        && (spaces || !breakOnHyphens || !Hyphens.allowBreak(plain, at)));
    return Clusters.pack(at, width);
  }

  /** A space that carries a combining mark is a glyph like any other. */
  private boolean isSpace(String plain, int at) {
    return plain.charAt(at) == ' ' && Clusters.end(measure.next(plain, at)) == at + 1;
  }

  /** The state of one line's wrapping. */
  private final class Pass {
    private final Slicer slicer;
    private final String plain;
    private final int limit;
    private final List<Line> out;
    private @Nullable ScriptBreaks scriptBreaks;
    private int lineStart;
    private int used;
    private int wordsEnd;
    private int wordsWidth;

    Pass(Line line, int limit, List<Line> out) {
      this.slicer = new Slicer(line.text());
      this.plain = slicer.plain();
      this.limit = limit;
      this.out = out;
    }

    void run() {
      for (int at = 0; at < plain.length(); ) {
        long chunk = chunk(plain, at);
        int end = Clusters.end(chunk);
        if (!isSpace(plain, at)) {
          word(at, end, Clusters.width(chunk));
        } else if (used + Clusters.width(chunk) <= limit) {
          used += Clusters.width(chunk);
        } else {
          breakLine(end);
        }
        at = end;
      }
      breakLine(plain.length());
    }

    private void word(int start, int end, int width) {
      if (width > limit && breakLongWords) {
        longWord(start, end, width);
        return;
      }
      if (used + width > limit) {
        breakLine(start);
      }
      take(end, width);
    }

    private void longWord(int start, int end, int width) {
      int at = start;
      int rest = width;
      while (at < end && used + rest > limit) {
        long piece = piece(at, end);
        if (Clusters.end(piece) > at) {
          at = Clusters.end(piece);
          rest -= Clusters.width(piece);
          take(at, Clusters.width(piece));
        }
        if (at < end) {
          breakLine(at);
        }
      }
      take(end, rest);
    }

    /** Scans as much of a long word as goes on this line: on an empty one, at least a cluster. */
    private long piece(int start, int end) {
      int cut = start;
      int width = 0;
      while (cut < end) {
        long cluster = measure.next(plain, cut);
        // What takes no room stays even on a line that one wide glyph has overfilled.
        int more = Clusters.width(cluster);
        if (more > 0 && used + width + more > limit && used + width > 0) {
          break;
        }
        cut = Clusters.end(cluster);
        width += more;
      }
      if (cut > start && cut < end && isUnspaced(cut)) {
        long allowed = scriptBreaks().lastBreak(plain, start, cut, measure);
        if (Clusters.width(allowed) > 0 || wordsEnd > lineStart) {
          return allowed;
        }
      } else if (atJoints && cut < end) {
        int joint = Joints.last(plain, start, cut);
        if (joint > start || wordsEnd > lineStart) {
          return Clusters.pack(joint, measure.width(plain, start, joint));
        }
      }
      return Clusters.pack(cut, width);
    }

    private boolean isUnspaced(int cut) {
      return plain.charAt(cut - 1) >= FIRST_UNSPACED || plain.charAt(cut) >= FIRST_UNSPACED;
    }

    private ScriptBreaks scriptBreaks() {
      if (scriptBreaks == null) {
        scriptBreaks = new ScriptBreaks();
      }
      return scriptBreaks;
    }

    private void take(int end, int width) {
      used += width;
      wordsEnd = end;
      wordsWidth = used;
    }

    private void breakLine(int nextStart) {
      if (wordsEnd > lineStart) {
        out.add(new Line(slicer.slice(lineStart, wordsEnd), wordsWidth));
      }
      lineStart = nextStart;
      used = 0;
    }
  }
}
