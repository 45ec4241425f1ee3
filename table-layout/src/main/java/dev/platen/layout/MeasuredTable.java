package dev.platen.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A table whose cells are measured, before any width is chosen. */
final class MeasuredTable {
  final Table table;
  final LayoutSettings settings;
  final Typesetter typesetter;
  final MeasuredSection header;
  final MeasuredSection body;
  final MeasuredSection footer;
  final @Nullable MeasuredCell title;

  /** The title as a row across all columns, if it is drawn inside the frame. */
  final @Nullable MeasuredCell framedTitle;

  final @Nullable MeasuredCell caption;
  final BorderMetrics metrics;
  final ColumnSizes sizes;

  MeasuredTable(Table table, LayoutSettings settings, NestedContent.Nesting nesting) {
    this.table = table;
    this.settings = settings;
    typesetter = new Typesetter(table, settings, nesting);
    header = cells(Section.HEADER, table.parts.shown(Section.HEADER), 0, Map.of());
    body = cells(Section.BODY, table.parts.shown(Section.BODY), 0, table.parts.separators());
    footer = cells(Section.FOOTER, table.parts.shown(Section.FOOTER), 0, Map.of());
    title = label(Section.TITLE, table.title());
    caption = label(Section.CAPTION, table.caption());
    metrics = new BorderMetrics(settings, typesetter.styles);
    boolean framed =
        title != null
            && metrics.borders.titleInside
            && metrics.columns > 0
            && header.size() + body.size() > 0;
    framedTitle =
        framed ? typesetter.framedTitle(table.title().orElseThrow(), metrics.columns) : null;
    sizes = new ColumnSizes(typesetter, metrics, List.of(header, body, footer), framedTitle);
  }

  /** Measures other parts in the same way. */
  MeasuredTable with(TableParts parts) {
    return with(table.with(parts));
  }

  MeasuredTable with(Table other) {
    return new MeasuredTable(other, settings, typesetter.nesting);
  }

  /** Measures the same table in another way. */
  MeasuredTable with(LayoutSettings other) {
    return new MeasuredTable(table, other, typesetter.nesting);
  }

  /** Measures a row that came later. Values past the last column get lines in the last cell. */
  MeasuredSection laterRow(Section section, int index, @Nullable Object[] values) {
    SectionRows rows = new SectionRows();
    rows.add(Arrays.copyOf(values, values.length, Object[].class));
    int last = table.columnCount() - 1;
    if (rows.columnCount() > last + 1) {
      if (last < 0) {
        throw new IllegalArgumentException("row " + index + " has cells, but there are no columns");
      }
      StringJoiner rest = new StringJoiner("\n");
      for (int column = last; column < rows.columnCount(); column++) {
        Object entry = rows.entry(0, column);
        if (Cell.valueOf(entry) != null) {
          rest.add(typesetter.formatter.text(section, index, column, entry));
        }
      }
      @Nullable Object[] entries = Arrays.copyOf(rows.row(0), last + 1);
      entries[last] = rest.toString();
      rows = new SectionRows();
      rows.addPlaced(entries);
    }
    if (section == Section.BODY) {
      typesetter.styles.styleLaterRow(rows, index, table.names);
    }
    return cells(section, rows, index, Map.of());
  }

  /**
   * Returns this table if it fits with whole words, or else one whose last columns are a marker.
   */
  MeasuredTable abbreviated(int limit) {
    String marker = settings.ellipsis();
    int markerWidth = Math.max(1, typesetter.measure.width(marker));
    MeasuredTable measured = this;
    // The estimate leaves out spans and the marker's own padding, so it can be too hopeful.
    int kept = table.columnCount() > 1 ? sizes.columnsWithin(limit, markerWidth) : 0;
    for (; kept > 0 && measured.sizes.leastTotal(true) > limit; kept--) {
      measured = with(Reshape.abbreviate(table.parts, kept, marker, markerWidth));
    }
    return measured;
  }

  int separatorsAbove(int bodyRow) {
    Map<Integer, Integer> separators = table.parts.separators();
    return separators.isEmpty() || table.parts.hidden().contains(Section.BODY)
        ? 0
        : separators.getOrDefault(bodyRow, 0);
  }

  private MeasuredSection cells(
      Section section, SectionRows rows, int firstRow, Map<Integer, Integer> separators) {
    MeasuredSection cells = new MeasuredSection(typesetter, section, rows, firstRow);
    if (settings.spans()) {
      Spans.join(cells, separators);
    }
    return cells;
  }

  private @Nullable MeasuredCell label(Section section, Optional<String> text) {
    return text.isPresent() ? typesetter.label(section, text.get()) : null;
  }
}
