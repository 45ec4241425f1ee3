package dev.platen.functions.internal.yaml;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.DocumentEndEvent;
import org.yaml.snakeyaml.events.DocumentStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ImplicitTuple;
import org.yaml.snakeyaml.events.MappingEndEvent;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceEndEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.events.StreamEndEvent;
import org.yaml.snakeyaml.events.StreamStartEvent;
import org.yaml.snakeyaml.parser.Parser;

/** The YAML 1.2 parser, with the events of the 1.1 one, so that one class builds values of both. */
final class EngineEvents implements Parser {
  private static final int SMALLEST_BLOCK = 1024;
  private static final int[] NO_EXCERPT = {};

  private final StreamReader stream;
  private final ParserImpl engine;
  private final String lastLine;
  private @Nullable Event ahead;

  EngineEvents(DocumentTexts.Piece piece) {
    // The parser copies its look-ahead for each block, so a long line needs long blocks.
    int block = Math.max(SMALLEST_BLOCK, piece.longestLine() / 4);
    LoadSettings settings =
        LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).setBufferSize(block).build();
    String text = piece.text();
    lastLine = text.substring(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
    stream = new StreamReader(settings, text);
    engine = new ParserImpl(settings, stream);
  }

  @Override
  public boolean checkEvent(Event.ID choice) {
    return peekEvent().is(choice);
  }

  @Override
  public Event peekEvent() {
    if (ahead == null) {
      ahead = read();
    }
    return ahead;
  }

  @Override
  public Event getEvent() {
    Event event = peekEvent();
    ahead = null;
    return event;
  }

  private Event read() {
    try {
      return convert(engine.next());
    } catch (MarkedYamlEngineException e) {
      Mark at = mark(e.getProblemMark());
      throw new YamlException(at.getLine() + 1, at.getColumn() + 1, e.getProblem());
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw new YamlException(
          stream.getLine() + 1, stream.getColumn() + 1, String.valueOf(e.getMessage()));
    }
  }

  private Event convert(org.snakeyaml.engine.v2.events.Event event) {
    Mark at = mark(event.getStartMark());
    return switch (event.getEventId()) {
      case StreamStart -> new StreamStartEvent(at, at);
      case DocumentStart -> new DocumentStartEvent(at, at, false, null, null);
      case DocumentEnd -> new DocumentEndEvent(at, at, false);
      case Alias -> new AliasEvent(anchor(event), at, at);
      case Scalar -> scalar((org.snakeyaml.engine.v2.events.ScalarEvent) event, at);
      case MappingStart ->
          new MappingStartEvent(anchor(event), tag(event), true, at, at, FlowStyle.AUTO);
      case MappingEnd -> new MappingEndEvent(at, at);
      case SequenceStart ->
          new SequenceStartEvent(anchor(event), tag(event), true, at, at, FlowStyle.AUTO);
      case SequenceEnd -> new SequenceEndEvent(at, at);
      default -> new StreamEndEvent(at, at);
    };
  }

  private Event scalar(org.snakeyaml.engine.v2.events.ScalarEvent scalar, Mark at) {
    return new ScalarEvent(
        anchor(scalar),
        scalar.getTag().orElse(null),
        new ImplicitTuple(scalar.isPlain(), !scalar.isPlain()),
        text(scalar),
        at,
        at,
        scalar.isPlain()
            ? DumperOptions.ScalarStyle.PLAIN
            : DumperOptions.ScalarStyle.DOUBLE_QUOTED);
  }

  /** The parser gives a block a last line break that the file lacks. Go's and Python's do not. */
  private String text(org.snakeyaml.engine.v2.events.ScalarEvent scalar) {
    String text = scalar.getValue();
    boolean added =
        (scalar.isLiteral() || scalar.isFolded())
            && text.endsWith("\n")
            && !lastLine.isBlank()
            && stream.peek() == 0
            && mark(scalar.getEndMark()).getLine() == stream.getLine()
            && text.endsWith(lastLine.stripLeading() + "\n");
    return added ? text.substring(0, text.length() - 1) : text;
  }

  private static @Nullable String anchor(org.snakeyaml.engine.v2.events.Event event) {
    return ((NodeEvent) event).getAnchor().map(Anchor::getValue).orElse(null);
  }

  private static @Nullable String tag(org.snakeyaml.engine.v2.events.Event event) {
    return ((CollectionStartEvent) event).getTag().orElse(null);
  }

  private Mark mark(Optional<org.snakeyaml.engine.v2.exceptions.Mark> place) {
    int line = place.isPresent() ? place.get().getLine() : stream.getLine();
    int column = place.isPresent() ? place.get().getColumn() : stream.getColumn();
    return new Mark("", 0, line, column, NO_EXCERPT, 0);
  }
}
