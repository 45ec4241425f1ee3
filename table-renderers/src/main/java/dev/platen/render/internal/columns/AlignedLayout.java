package dev.platen.render.internal.columns;

import dev.platen.layout.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the first lines of a text show of its aligned columns, its header and its title. */
public final class AlignedLayout {
  private static final int LONGEST_TITLE = 6;

  private final List<Words> lines;
  private final Columns columns;
  private final String rule;
  private final int start;
  private final boolean headless;
  private final boolean fits;

  /** The lines are those from {@code start} on, without rules and blank ones. */
  private AlignedLayout(
      List<Words> lines, List<Span> spans, int start, String rule, boolean headless) {
    this.lines = lines;
    this.start = start;
    this.rule = rule;
    this.headless = headless;
    boolean underlined = Rules.spans(rule).size() > 1;
    List<Words> rows = headless || lines.isEmpty() ? lines : lines.subList(1, lines.size());
    columns = new Columns(spans, underlined ? lines : rows, underlined);
    int pro = 0;
    int contra = 0;
    for (Words row : rows) {
      int vote = columns.vote(row);
      pro += vote > 0 ? 1 : 0;
      contra += vote < 0 ? 1 : 0;
    }
    fits = spans.size() > 1 && (rows.isEmpty() || 2 * pro > 3 * contra || (underlined && pro > 0));
  }

  /** Finds the layout of any lines. Where none fits, it makes do with the first line's words. */
  public static AlignedLayout of(List<String> lines) {
    AlignedLayout ruled = ruled(lines);
    if (ruled != null) {
      return ruled;
    }
    SecondTable second = SecondTable.find(lines);
    AlignedLayout all = ofOneTable(lines);
    // The first table must not pass for the second one's title, nor be cut by its columns.
    boolean firstAlone = second != null && (second.isCertain() || all.start >= second.start());
    return second != null && firstAlone ? ofOneTable(lines.subList(0, second.start())) : all;
  }

  private static AlignedLayout ofOneTable(List<String> lines) {
    int top = nextFilled(lines, 0);
    AlignedLayout whole = unruled(lines, top);
    boolean doubtful = !whole.lines.isEmpty() && !whole.needsNoTitle();
    int start = nextFilled(lines, top + 1);
    for (int above = 1; above <= LONGEST_TITLE && start < lines.size(); above++) {
      if (doubtful || lines.get(start - 1).isBlank()) {
        AlignedLayout below = unruled(lines, start);
        if (below.fits && below.canFollowTitle(above, whole)) {
          return below;
        }
      }
      start = nextFilled(lines, start + 1);
    }
    return whole;
  }

  /** Tells whether a rule without joints underlines columns in these lines. */
  public static boolean hasRuledTable(List<String> lines) {
    return ruled(lines) != null;
  }

  private static @Nullable AlignedLayout ruled(List<String> lines) {
    int at = Rules.first(lines);
    if (at < 0 || Rules.hasJoints(lines.get(at))) {
      return null;
    }
    String rule = lines.get(at).stripTrailing();
    int last = lines.size() - 1;
    while (lines.get(last).isBlank()) {
      last--;
    }
    boolean closed = last > at && lines.get(last).stripTrailing().equals(rule);
    List<Span> spans = Rules.spans(rule);
    boolean onTop =
        at == 0
            || lines.get(at - 1).isBlank()
            || (closed && new Words(lines.get(at - 1)).count() < spans.size());
    boolean headerBelow = at + 2 < last && lines.get(at + 2).stripTrailing().equals(rule);
    int start = onTop ? at : at - 1;
    List<Words> rows = words(lines, start, rule);
    boolean titled = nextFilled(lines, 0) < start;
    boolean headless = onTop && !headerBelow;
    if (spans.size() == 1 && !rows.isEmpty()) {
      spans = headless ? Gutters.columns(rows) : spansUnderHeader(rows);
    }
    AlignedLayout layout = new AlignedLayout(rows, spans, start, rule, headless);
    // A row of dashes that stand for no value is not the rule of the row above it.
    boolean sure = !titled || (layout.fits && spans.get(0).width() > 2);
    return sure && layout.isUnderlined() ? layout : null;
  }

  private static AlignedLayout unruled(List<String> lines, int start) {
    List<Words> rows = words(lines, start, "");
    if (rows.isEmpty()) {
      return new AlignedLayout(rows, List.of(new Span(0, 1)), start, "", false);
    }
    if (rows.get(0).hasFigure()) {
      AlignedLayout bare = new AlignedLayout(rows, Gutters.columns(rows), start, "", true);
      if (bare.fits) {
        return bare;
      }
    }
    return new AlignedLayout(rows, spansUnderHeader(rows), start, "", false);
  }

  private static List<Span> spansUnderHeader(List<Words> rows) {
    return HeaderSpans.of(rows.get(0), rows.subList(1, rows.size()));
  }

  private static List<Words> words(List<String> lines, int start, String rule) {
    List<Words> rows = new ArrayList<>();
    for (String line : lines.subList(start, lines.size())) {
      Words words = new Words(line);
      if (words.count() > 0 && !isDrawing(line, rule)) {
        rows.add(words);
      }
    }
    return rows;
  }

  private static int nextFilled(List<String> lines, int from) {
    int at = from;
    while (at < lines.size() && lines.get(at).isBlank()) {
      at++;
    }
    return at;
  }

  private static boolean isDrawing(String line, String rule) {
    return !rule.isEmpty() && (line.stripTrailing().equals(rule) || Rules.isRowCount(line));
  }

  private boolean needsNoTitle() {
    return fits && !startsWithLoneCell() && (headless || lines.get(0).isPadded());
  }

  /** Such a line is the {@code total 12} of {@code ls -l}. */
  private boolean startsWithLoneCell() {
    List<String> cells = columns.cells(lines.get(0));
    return cells.size() > 2 && String.join("", cells).equals(cells.get(0));
  }

  /** Lines count as a title only above a clear header, or as a lone cell above many columns. */
  private boolean canFollowTitle(int titleLines, AlignedLayout whole) {
    if (headless || lines.get(0).hasFigure()) {
      return titleLines == 1 && 2 * whole.lines.get(0).count() < columns.count();
    }
    int rival = whole.fits && !whole.startsWithLoneCell() ? whole.columns.count() + 1 : 2;
    return lines.size() > 1 && columns.count() > rival && lines.get(0).isPadded();
  }

  /** Tells whether a rule shows where the header is. */
  public boolean isRuled() {
    return !rule.isEmpty();
  }

  /** A line under a heading is not enough. */
  private boolean isUnderlined() {
    for (Words line : lines) {
      if (line.width() > rule.length()) {
        return fits && Rules.spans(rule).size() > 1;
      }
    }
    return !lines.isEmpty();
  }

  /** Tells whether the lines are plainly columns, and would be misread as words. */
  public boolean isEvident() {
    boolean padded = false;
    boolean sameCount = true;
    boolean cellsAreWords = true;
    boolean flush = true;
    for (Words line : lines) {
      padded |= line.isPadded();
      sameCount &= line.count() == lines.get(0).count();
      cellsAreWords &= line.count() == columns.count() && !columns.cells(line).contains("");
      flush &= columns.vote(line) > 0;
    }
    if (lines.size() == 1) {
      return fits && !headless && isUpperCase(lines.get(0).line()) && padded;
    }
    return fits && (padded || start > 0) && (!sameCount || cellsAreWords || flush);
  }

  private static boolean isUpperCase(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLowerCase(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the index of the table's first line. The lines above it are a title. */
  public int start() {
    return start;
  }

  /** Tells whether the first row is known to be no header. */
  public boolean isHeadless() {
    return headless;
  }

  /** Returns a line's cells, or none for a blank line or a rule. */
  public List<String> cells(String line) {
    Words words = new Words(line);
    return words.count() == 0 || isDrawing(Text.strip(line), rule)
        ? List.of()
        : columns.cells(words);
  }
}
