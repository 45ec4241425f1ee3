package dev.platen.functions.internal.yaml;

import dev.platen.render.input.InputNote;
import dev.platen.render.internal.values.Remarks;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;

/** Passes a parser's events on, and notes what plain values lose: tags and repeated keys. */
final class NoteTaker implements Parser {
  private static final String STANDARD = "tag:yaml.org,2002:";
  private static final Set<String> UNDERSTOOD =
      Set.of("str", "null", "bool", "int", "float", "binary", "map", "seq", "merge", "timestamp");

  /** A list or a map that is being read. */
  private static final class Open {
    final @Nullable Set<String> keys;
    int nodes;

    Open(boolean map) {
      keys = map ? new HashSet<>() : null;
    }
  }

  private final Parser parser;
  private final int linesAbove;
  private final List<InputNote> notes;
  private final Deque<Open> open = new ArrayDeque<>();

  NoteTaker(Parser parser, int linesAbove, List<InputNote> notes) {
    this.parser = parser;
    this.linesAbove = linesAbove;
    this.notes = notes;
  }

  @Override
  public boolean checkEvent(Event.ID choice) {
    return parser.checkEvent(choice);
  }

  @Override
  public Event peekEvent() {
    return parser.peekEvent();
  }

  @Override
  public Event getEvent() {
    Event event = parser.getEvent();
    if (event instanceof NodeEvent) {
      checkKey(event);
    }
    if (event instanceof ScalarEvent scalar) {
      checkTag(scalar.getTag(), event);
    } else if (event instanceof CollectionStartEvent start) {
      checkTag(start.getTag(), event);
      open.push(new Open(event.is(Event.ID.MappingStart)));
    } else if (event instanceof CollectionEndEvent) {
      open.pop();
    }
    return event;
  }

  private void checkKey(Event node) {
    Open parent = open.peek();
    if (parent != null
        && parent.keys != null
        && parent.nodes++ % 2 == 0
        && node instanceof ScalarEvent key
        && !ScalarValues.isMergeKey(key)
        && !parent.keys.add(key.getValue())) {
      note(InputNote.Kind.REPEATED_KEY, node, Remarks.repeated(key.getValue()));
    }
  }

  private void checkTag(@Nullable String tag, Event node) {
    if (tag == null || tag.equals("!")) {
      return;
    }
    boolean standard = tag.startsWith(STANDARD);
    String name = standard ? tag.substring(STANDARD.length()) : tag;
    if (!standard || !UNDERSTOOD.contains(name)) {
      String shown = standard ? "!!" + name : tag;
      note(InputNote.Kind.TAG, node, "the tag " + shown + " is dropped, and its value kept");
    }
  }

  private void note(InputNote.Kind kind, Event at, String reason) {
    notes.add(InputNote.of(kind, linesAbove + at.getStartMark().getLine() + 1L, reason));
  }
}
