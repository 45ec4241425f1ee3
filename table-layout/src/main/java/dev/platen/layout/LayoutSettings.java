package dev.platen.layout;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Layout.Builder} was told, as every stage reads it.
 *
 * @param escape gives the final text of each cell, for a markup
 * @param nesting how many tables lie around this one
 * @param shortSample set when a stream starts on fewer rows than it wanted, which say little of
 *     later ones
 * @param outlines set when nested objects were too wide as tables
 */
record LayoutSettings(
    @Nullable Borders borders,
    @Nullable Function<CellLayout, String> escape,
    int headerMargin,
    boolean spans,
    boolean raw,
    ColorDepth colorDepth,
    DisplayWidth displayWidth,
    Charset charset,
    List<Fit> fits,
    int nesting,
    boolean shortSample,
    boolean outlines) {
  private static final int DEEPEST_NESTING = 100;
  private static final List<Fit> ARRANGEMENTS =
      List.of(Fit.VERTICAL, Fit.HIDE_BY_PRIORITY, Fit.PANELS, Fit.AUTO);

  /** Tells whether cells may be laid out again for a width. */
  boolean draws() {
    return borders != null && escape == null;
  }

  boolean has(Fit fit) {
    return fits.contains(fit);
  }

  boolean canEncode(String text) {
    return encodesAll() || (charset.canEncode() && charset.newEncoder().canEncode(text));
  }

  boolean encodesAll() {
    return charset.equals(StandardCharsets.UTF_8);
  }

  String ellipsis() {
    return canEncode("…") ? "…" : "...";
  }

  /** Returns the fit that says what becomes of a table that is too wide. */
  Fit arrangement() {
    for (int i = 0; i < ARRANGEMENTS.size() && !fits.isEmpty(); i++) {
      if (has(ARRANGEMENTS.get(i))) {
        return ARRANGEMENTS.get(i);
      }
    }
    return Fit.WRAP;
  }

  /** Tells whether the table is arranged in another way before its words are broken. */
  boolean keepsWords() {
    return arrangement() != Fit.WRAP;
  }

  /** Returns the settings for a table that has no width to meet. */
  LayoutSettings withoutFit() {
    return with(
        has(Fit.TRUNCATE) ? List.of(Fit.TRUNCATE) : List.of(),
        nesting,
        shortSample,
        spans,
        outlines);
  }

  /** A stream has no marker for its last columns. */
  LayoutSettings forStream(boolean isShort) {
    List<Fit> kept = new ArrayList<>(fits);
    kept.remove(Fit.HIDE_COLUMNS);
    return with(kept, nesting, isShort, spans, outlines);
  }

  LayoutSettings forNestedTable() {
    if (nesting == DEEPEST_NESTING) {
      throw new IllegalArgumentException(
          "the data has a cycle, or tables nest deeper than " + DEEPEST_NESTING + " levels");
    }
    List<Fit> kept = new ArrayList<>(withoutFit().fits);
    if (keepsWords()) {
      kept.add(Fit.AUTO);
    }
    return with(kept, nesting + 1, false, true, outlines);
  }

  LayoutSettings withoutSpans() {
    return with(fits, nesting, shortSample, false, outlines);
  }

  LayoutSettings withOutlines(boolean wanted) {
    return with(fits, nesting, shortSample, spans, wanted);
  }

  private LayoutSettings with(
      List<Fit> fits, int nesting, boolean shortSample, boolean spans, boolean outlines) {
    return new LayoutSettings(
        borders,
        escape,
        headerMargin,
        spans,
        raw,
        colorDepth,
        displayWidth,
        charset,
        fits,
        nesting,
        shortSample,
        outlines);
  }
}
