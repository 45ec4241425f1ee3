package dev.platen.template.internal.parse;

import dev.platen.template.internal.source.Place;
import dev.platen.template.internal.source.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * One parsed template.
 *
 * @param nesting how deeply its blocks and parentheses go
 */
public record Tree(String name, Place place, List<Node> body, int nesting) {
  /** Tells whether it is only white space and comments, and so gives way to another of its name. */
  public boolean isBlank() {
    for (Node node : body) {
      if (!(node instanceof Node.Text text) || !isSpace(text.text())) {
        return false;
      }
    }
    return true;
  }

  /** Returns the chains of fields that it reads, in the order they are written. */
  public List<Reference> references() {
    var references = new ArrayList<Reference>();
    forEachTerm(
        body,
        new Consumer<>() {
          @Override
          public void accept(Term term) {
            if (term instanceof Term.Chain chain) {
              references.add(chain.reference(place.source(), chain.links().size() - 1));
            }
          }
        });
    return references;
  }

  private static void forEachTerm(List<Node> nodes, Consumer<Term> visitor) {
    for (Node node : nodes) {
      if (node instanceof Node.Action action) {
        action.pipeline().forEachTerm(visitor);
      } else if (node instanceof Node.Call call && call.pipeline() != null) {
        call.pipeline().forEachTerm(visitor);
      } else if (node instanceof Node.Branch branch) {
        branch.pipeline().forEachTerm(visitor);
        forEachTerm(branch.body(), visitor);
        forEachTerm(branch.otherwise(), visitor);
      }
    }
  }

  private static boolean isSpace(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isSpaceChar(c) && !(c >= '\t' && c <= '\r') && c != 0x85) {
        return false;
      }
    }
    return true;
  }
}
