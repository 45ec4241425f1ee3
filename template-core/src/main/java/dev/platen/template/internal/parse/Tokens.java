package dev.platen.template.internal.parse;

import dev.platen.template.internal.source.Fault;
import dev.platen.template.internal.source.Place;
import dev.platen.template.internal.source.Source;
import dev.platen.template.spi.Mistake;
import java.util.Arrays;

/** The tokens of one action, and a cursor over them. The last is always {@link Token#END}. */
final class Tokens {
  private final Source source;
  private final long most;
  private Token[] kinds = new Token[16];
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int size;
  private int cursor;
  private int total;

  /** The most tokens, over all actions, are those that the steps of a run can pay for. */
  Tokens(Source source, long most) {
    this.source = source;
    this.most = most;
  }

  /** Returns how many tokens the source's actions have had so far. */
  int total() {
    return total;
  }

  void clear() {
    size = 0;
    cursor = 0;
  }

  void add(Token kind, int start, int end) {
    if (++total > most) {
      throw new IllegalStateException(
          "compiling the source would go over the run's limit of steps");
    } else if (size == kinds.length) {
      kinds = Arrays.copyOf(kinds, size * 2);
      starts = Arrays.copyOf(starts, size * 2);
      ends = Arrays.copyOf(ends, size * 2);
    }
    kinds[size] = kind;
    starts[size] = start;
    ends[size++] = end;
  }

  /** Returns where the chain starts that the tokens added so far end in, at the given offset. */
  int chainStart(int end) {
    int start = end;
    for (int i = size - 1; i >= 0 && ends[i] == start; i--) {
      if (kinds[i] != Token.FIELD && kinds[i] != Token.VARIABLE) {
        break;
      }
      start = starts[i];
    }
    return start;
  }

  Token kind() {
    return kinds[cursor];
  }

  Token nextKind() {
    return cursor + 1 < size ? kinds[cursor + 1] : Token.END;
  }

  int start() {
    return starts[cursor];
  }

  int end() {
    return ends[cursor];
  }

  int previousEnd() {
    return ends[cursor - 1];
  }

  /** Tells whether no space stands before the current token. */
  boolean isJoined() {
    return starts[cursor] == ends[cursor - 1];
  }

  String text() {
    return source.slice(start(), end());
  }

  Place place() {
    return source.at(start());
  }

  void advance() {
    cursor++;
  }

  boolean skip(Token kind) {
    boolean found = kinds[cursor] == kind;
    if (found) {
      cursor++;
    }
    return found;
  }

  Fault unexpected(String context) {
    String what = kind() == Token.END ? "end of action" : "\"" + text() + "\"";
    return new Fault(place(), "unexpected " + what + " " + context)
        .being(Mistake.Type.UNEXPECTED_TOKEN, text());
  }
}
