package dev.platen.template.internal.parse;

import dev.platen.template.internal.source.Fault;
import dev.platen.template.internal.source.Place;
import dev.platen.template.internal.source.Source;
import dev.platen.template.spi.LoopAction;
import dev.platen.template.spi.Mistake;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses a source into its templates. Each source gets a parser of its own. */
public final class Parser {
  private final Source source;
  private final Syntax syntax;
  private final Set<String> functions;
  private final Tokens tokens;
  private final Splitter splitter;
  private final Nesting nesting;
  private final PipelineParser pipelines;
  private final Map<String, Tree> trees = new LinkedHashMap<>();
  private int loops;

  public Parser(
      Source source, Syntax syntax, Set<String> functions, int maxDepth, long mostTokens) {
    this.source = source;
    this.syntax = syntax;
    this.functions = functions;
    this.tokens = new Tokens(source, mostTokens);
    this.splitter = new Splitter(source, syntax, tokens);
    this.nesting = new Nesting(tokens, maxDepth);
    this.pipelines = new PipelineParser(source, syntax, functions, tokens, nesting);
  }

  /** Returns the source's definitions, and its own text as a template of its name. */
  public Collection<Tree> templates() {
    var body = new ArrayList<Node>();
    if (nodes(body, true) != null) {
      throw stray("there is no block for it to belong to");
    }
    add(new Tree(source.name(), source.at(0), body, nesting.swapDeepest(0)));
    return trees.values();
  }

  /** Returns how many tokens have been read. */
  public int tokenCount() {
    return tokens.total();
  }

  /** Returns a source that is one pipeline without delimiters as a template of one action. */
  public Tree expression() {
    new Lexer(source, syntax, tokens).readAll();
    var action =
        new Node.Action(
            new Tag(0, source.text().length()), pipelines.pipeline("expression", Token.END, false));
    return new Tree(source.name(), source.at(0), List.of(action), nesting.swapDeepest(0));
  }

  /**
   * Adds nodes up to an {@code end} or an {@code else}, whose keyword is left as the current token.
   *
   * @return that action, or null at the end of the source
   */
  private @Nullable Tag nodes(List<Node> nodes, boolean topLevel) {
    for (Tag tag = splitter.next(nodes); tag != null; tag = splitter.next(nodes)) {
      String word = currentWord();
      if (word.equals("end") || word.equals("else")) {
        return tag;
      } else if (!word.equals("define")) {
        nodes.add(action(word, tag));
      } else if (topLevel) {
        define();
      } else {
        throw new Fault(tokens.place(), "define cannot stand inside another block");
      }
    }
    return null;
  }

  private Node action(String word, Tag tag) {
    return switch (word) {
      case "" -> new Node.Action(tag, pipeline("command"));
      case "if" -> branch(Node.Form.IF, word, tag, false);
      case "with" -> branch(Node.Form.WITH, word, tag, false);
      case "range" -> branch(Node.Form.LOOP, word, tag, false);
      case "template" -> call(tag);
      case "block" -> block(tag);
      default -> otherWord(word, tag);
    };
  }

  private Node otherWord(String word, Tag tag) {
    if (syntax.loops().containsKey(word)) {
      return branch(Node.Form.LOOP, word, tag, false);
    } else if (syntax.blocks().containsKey(word)) {
      return branch(Node.Form.BLOCK, word, tag, false);
    } else if ((word.equals("break") || word.equals("continue")) && !functions.contains(word)) {
      if (loops == 0) {
        throw new Fault(tokens.place(), word + " is outside range");
      }
      finishAfterKeyword(word);
      return new Node.Jump(tag, word.equals("break"));
    }
    return new Node.Action(tag, pipeline("command"));
  }

  private Node.Branch branch(Node.Form form, String keyword, Tag tag, boolean chained) {
    Place opening = tokens.place();
    int mark = pipelines.variables().mark();
    nesting.enter();
    tokens.advance();
    LoopAction added = syntax.loops().get(keyword);
    LoopAction action = added == null ? null : withOptions(added);
    Pipeline pipeline = pipelines.pipeline(keyword, Token.END, form == Node.Form.LOOP);
    int outerLoops = loops;
    // A jump cannot leave an added block, whose action may be halfway through its work.
    loops = form == Node.Form.BLOCK ? 0 : loops + (form == Node.Form.LOOP ? 1 : 0);
    var body = new ArrayList<Node>();
    Tag endTag = body(body, keyword, opening);
    loops = outerLoops;
    Tag elseTag = null;
    List<Node> otherwise = List.of();
    if (form != Node.Form.BLOCK && currentWord().equals("else")) {
      elseTag = endTag;
      otherwise = new ArrayList<>();
      endTag = otherwise(otherwise, form, keyword, elseTag, opening);
    } else {
      end(keyword);
    }
    nesting.leave(1);
    pipelines.variables().forgetSince(mark);
    return new Node.Branch(
        form, keyword, tag, action, pipeline, body, elseTag, otherwise, endTag, chained);
  }

  /** A string takes no arguments, so one that another operand follows can only be an option. */
  private LoopAction withOptions(LoopAction plain) {
    LoopAction action = plain;
    while (tokens.kind() == Token.STRING && tokens.nextKind().startsOperand()) {
      try {
        action = action.withOption((String) pipelines.literal());
      } catch (IllegalArgumentException e) {
        throw new Fault(tokens.place(), String.valueOf(e.getMessage()));
      }
      tokens.advance();
    }
    return action;
  }

  private Tag otherwise(
      List<Node> nodes, Node.Form form, String keyword, Tag elseTag, Place opening) {
    tokens.advance();
    if (form != Node.Form.LOOP && currentWord().equals(keyword)) {
      Node.Branch next = branch(form, keyword, new Tag(tokens.start(), elseTag.end()), true);
      nodes.add(next);
      return next.endTag();
    }
    finish("after the else of " + keyword);
    Tag endTag = body(nodes, keyword, opening);
    end(keyword);
    return endTag;
  }

  private Tag body(List<Node> nodes, String keyword, Place opening) {
    Tag closing = nodes(nodes, false);
    if (closing == null) {
      throw new Fault(
          opening,
          "unexpected end of the template: this "
              + keyword
              + " has no "
              + syntax.left()
              + "end"
              + syntax.right());
    }
    return closing;
  }

  private void end(String keyword) {
    if (!currentWord().equals("end")) {
      throw stray("this " + keyword + " can only be ended here");
    }
    finishAfterKeyword("end");
  }

  private Node call(Tag tag) {
    int start = tokens.start();
    String name = templateName("template");
    return new Node.Call(
        tag, start, name, tokens.kind() == Token.END ? null : pipeline("template"));
  }

  private Node block(Tag tag) {
    Place opening = tokens.place();
    String name = templateName("block");
    var call = new Node.Call(tag, opening.offset(), name, pipeline("block"));
    definition(name, "block", opening);
    return call;
  }

  private void define() {
    Place opening = tokens.place();
    String name = templateName("define");
    finish("after the name in define");
    definition(name, "define", opening);
  }

  private void definition(String name, String keyword, Place opening) {
    Variables outerVariables = pipelines.variables();
    int outerLoops = loops;
    pipelines.useVariables(new Variables());
    loops = 0;
    int outerDeepest = nesting.swapDeepest(0);
    nesting.enter();
    var body = new ArrayList<Node>();
    body(body, keyword, opening);
    end(keyword);
    nesting.leave(1);
    loops = outerLoops;
    pipelines.useVariables(outerVariables);
    add(new Tree(name, opening, body, nesting.swapDeepest(outerDeepest)));
  }

  private void add(Tree tree) {
    Tree earlier = trees.get(tree.name());
    if (earlier == null || earlier.isBlank()) {
      trees.put(tree.name(), tree);
    } else if (!tree.isBlank()) {
      Place later =
          tree.place().offset() > earlier.place().offset() ? tree.place() : earlier.place();
      throw new Fault(later, "template \"" + tree.name() + "\" is defined twice");
    }
  }

  private String templateName(String keyword) {
    tokens.advance();
    if (tokens.kind() != Token.STRING) {
      throw tokens.unexpected("where " + keyword + " needs a name in quotes");
    }
    String name = (String) pipelines.literal();
    tokens.advance();
    return name;
  }

  private Pipeline pipeline(String context) {
    return pipelines.pipeline(context, Token.END, false);
  }

  private String currentWord() {
    return tokens.kind() == Token.WORD ? tokens.text() : "";
  }

  private void finishAfterKeyword(String keyword) {
    tokens.advance();
    if (tokens.kind() != Token.END) {
      throw tokens.unexpected("after " + keyword);
    }
  }

  private void finish(String context) {
    if (tokens.kind() != Token.END) {
      throw tokens.unexpected(context);
    }
  }

  private Fault stray(String why) {
    String word = currentWord();
    return new Fault(
            splitter.tagPlace(), "unexpected " + syntax.left() + word + syntax.right() + ": " + why)
        .being(Mistake.Type.STRAY_END, word);
  }
}
