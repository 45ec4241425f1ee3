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
    boolean shortSample) {
  private static final int DEEPEST_NESTING = 100;

  /** Tells whether cells may be laid out again for a width. */
  boolean draws() {
    return borders != null && escape == null;
  }

  boolean has(Fit fit) {
    return fits.contains(fit);
  }

  boolean canEncode(String text) {
    return charset.equals(StandardCharsets.UTF_8)
        || (charset.canEncode() && charset.newEncoder().canEncode(text));
  }

  String ellipsis() {
    return canEncode("…") ? "…" : "...";
  }

  /** A stream hides no column, since it cannot know what later rows hold. */
  LayoutSettings forStream(boolean isShort) {
    List<Fit> kept = new ArrayList<>(fits);
    kept.remove(Fit.HIDE_COLUMNS);
    return with(kept, nesting, isShort);
  }

  LayoutSettings forNestedTable() {
    if (nesting == DEEPEST_NESTING) {
      throw new IllegalArgumentException(
          "the data has a cycle, or tables nest deeper than " + DEEPEST_NESTING + " levels");
    }
    return with(has(Fit.TRUNCATE) ? List.of(Fit.TRUNCATE) : List.of(), nesting + 1, false);
  }

  private LayoutSettings with(List<Fit> fits, int nesting, boolean shortSample) {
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
        shortSample);
  }
}
