package dev.platen.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a table holds. Nothing here is changed once a table has it, so tables share their parts.
 *
 * @param rules the styles, with their columns looked up
 * @param separators how many separating lines lie above a body row
 */
record TableParts(
    SectionRows header,
    SectionRows body,
    SectionRows footer,
    List<StyleRule> rules,
    Map<Integer, Integer> separators,
    Set<Section> hidden,
    @Nullable String title,
    @Nullable String caption) {

  int columnCount() {
    return Math.max(header.columnCount(), Math.max(body.columnCount(), footer.columnCount()));
  }

  SectionRows rows(Section section) {
    return section == Section.HEADER ? header : section == Section.FOOTER ? footer : body;
  }

  /** Returns a section's rows, or none if it is hidden. */
  SectionRows shown(Section section) {
    return hidden.contains(section) ? new SectionRows() : rows(section);
  }

  TableParts withRows(SectionRows header, SectionRows body, SectionRows footer) {
    return new TableParts(header, body, footer, rules, separators, hidden, title, caption);
  }

  TableParts withRules(List<StyleRule> rules) {
    return new TableParts(header, body, footer, rules, separators, hidden, title, caption);
  }

  TableParts withSeparators(Map<Integer, Integer> separators) {
    return new TableParts(header, body, footer, rules, separators, hidden, title, caption);
  }

  /** Returns a copy for one of several pieces, of which only the first and last have a label. */
  TableParts asPiece(boolean first, boolean last) {
    return new TableParts(
        header,
        body,
        footer,
        rules,
        separators,
        hidden,
        first ? title : null,
        last ? caption : null);
  }

  /** Returns a copy in which a section is not hidden. */
  TableParts showing(Section section) {
    Set<Section> rest = new HashSet<>(hidden);
    rest.remove(section);
    return new TableParts(header, body, footer, rules, separators, rest, title, caption);
  }
}
