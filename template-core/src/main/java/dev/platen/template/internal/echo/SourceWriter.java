package dev.platen.template.internal.echo;

import dev.platen.template.internal.format.Quoting;
import dev.platen.template.internal.parse.Node;
import dev.platen.template.internal.parse.Syntax;
import dev.platen.template.internal.parse.Tag;
import dev.platen.template.internal.parse.Tree;
import dev.platen.template.internal.source.Source;
import java.util.List;

/** Writes template source: actions as they were written, and text so that it stays text. */
final class SourceWriter {
  private final String left;
  private final String right;
  private final StringBuilder source = new StringBuilder();
  private final StringBuilder text = new StringBuilder();

  SourceWriter(Syntax syntax) {
    this.left = syntax.left();
    this.right = syntax.right();
  }

  void text(String plain) {
    text.append(plain);
  }

  /** Adds what another writer has made of a node that is no text. */
  void actions(String written) {
    flushText(left);
    source.append(written);
  }

  void define(Tree tree) {
    action("define " + quoted(tree.name()));
    nodes(tree.body(), tree.place().source());
    action("end");
  }

  void node(Node node, Source from) {
    if (node instanceof Node.Text plain) {
      text(plain.text());
    } else if (node instanceof Node.Action action) {
      tag(action.tag(), from);
    } else if (node instanceof Node.Jump jump) {
      tag(jump.tag(), from);
    } else if (node instanceof Node.Call call) {
      call(call, from);
    } else if (node instanceof Node.Branch branch) {
      tag(branch.tag(), from);
      bodies(branch, from);
      tag(branch.endTag(), from);
    }
  }

  String finish() {
    flushText("");
    return source.toString();
  }

  // A block is written as its call, and its definition follows with the others.
  private void call(Node.Call call, Source from) {
    String keyword = from.text().startsWith("block", call.start()) ? "block" : "template";
    action(
        from.slice(call.tag().start(), call.start())
            + "template"
            + from.slice(call.start() + keyword.length(), call.tag().end()));
  }

  private void bodies(Node.Branch branch, Source from) {
    nodes(branch.body(), from);
    if (branch.elseTag() != null) {
      tag(branch.elseTag(), from);
      if (!branch.otherwise().isEmpty()
          && branch.otherwise().get(0) instanceof Node.Branch next
          && next.chained()) {
        bodies(next, from);
      } else {
        nodes(branch.otherwise(), from);
      }
    }
  }

  private void nodes(List<Node> nodes, Source from) {
    for (Node node : nodes) {
      node(node, from);
    }
  }

  private void tag(Tag tag, Source from) {
    action(from.slice(tag.start(), tag.end()));
  }

  private void action(String inside) {
    flushText(left);
    source.append(left).append(inside).append(right);
  }

  /** Writes the waiting text, quoting each delimiter that it holds or forms with what follows. */
  private void flushText(String following) {
    String plain = text.toString();
    text.setLength(0);
    int from = 0;
    for (int at = plain.indexOf(left); at >= 0; at = plain.indexOf(left, from)) {
      int safeEnd = safeEnd(plain, from, at, left);
      quoteAfter(plain, from, safeEnd, at + left.length());
      from = at + left.length();
    }
    quoteAfter(plain, from, safeEnd(plain, from, plain.length(), following), plain.length());
  }

  /**
   * Returns how far the text can go before it would start a delimiter together with what follows.
   */
  private int safeEnd(String plain, int from, int until, String following) {
    int end = until;
    while (true) {
      int start = Math.max(from, end - left.length() + 1);
      int found = (plain.substring(start, end) + (end == until ? following : left)).indexOf(left);
      if (found < 0 || start + found >= end) {
        return end;
      }
      end = start + found;
    }
  }

  private void quoteAfter(String plain, int from, int safeEnd, int end) {
    source.append(plain, from, safeEnd);
    if (safeEnd < end) {
      source.append(left).append(quoted(plain.substring(safeEnd, end))).append(right);
    }
  }

  private static String quoted(String text) {
    return Quoting.quote(text, '"', false);
  }
}
