package dev.platen.template.internal.parse;

import dev.platen.template.internal.source.Fault;
import dev.platen.template.internal.source.Source;
import dev.platen.template.internal.source.Spelling;
import dev.platen.template.spi.Mistake;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses what is inside an action: pipelines, commands and operands. */
final class PipelineParser {
  private final Source source;
  private final Syntax syntax;
  private final Set<String> functions;
  private final Tokens tokens;
  private final Nesting nesting;
  private final boolean dotIsOperator;
  private Variables variables = new Variables();

  PipelineParser(
      Source source, Syntax syntax, Set<String> functions, Tokens tokens, Nesting nesting) {
    this.source = source;
    this.syntax = syntax;
    this.functions = functions;
    this.tokens = tokens;
    this.nesting = nesting;
    this.dotIsOperator = syntax.links().containsKey(".");
  }

  Variables variables() {
    return variables;
  }

  void useVariables(Variables replacement) {
    variables = replacement;
  }

  /** Parses up to the closing token, and leaves it. Only a loop may have two variables. */
  Pipeline pipeline(String context, Token closer, boolean loop) {
    int start = tokens.start();
    List<Term.Variable> targets = startsWithTarget() ? targets(loop) : List.of();
    boolean assigns = !targets.isEmpty() && tokens.skip(Token.ASSIGN);
    if (!targets.isEmpty() && !assigns) {
      tokens.skip(Token.DECLARE);
    }
    var commands = new ArrayList<List<Term>>(2);
    while (tokens.kind() != closer) {
      if (tokens.kind() == Token.END) {
        throw new Fault(
            source.at(start - 1),
            closer == Token.CLOSE ? "unclosed left parenthesis" : "unclosed left bracket");
      }
      List<Term> command = command(closer);
      if (!commands.isEmpty() && isConstant(command.get(0))) {
        throw new Fault(
            source.at(command.get(0).start()),
            "a value cannot be piped into something that is not a function");
      }
      commands.add(command);
      tokens.skip(Token.PIPE);
    }
    if (commands.isEmpty()) {
      throw new Fault(tokens.place(), "missing value for " + context);
    }
    return new Pipeline(start, tokens.previousEnd(), targets, assigns, commands);
  }

  private boolean startsWithTarget() {
    Token next = tokens.nextKind();
    return tokens.kind() == Token.VARIABLE
        && (next == Token.DECLARE || next == Token.ASSIGN || next == Token.COMMA);
  }

  private List<Term.Variable> targets(boolean loop) {
    var targets = new ArrayList<Term.Variable>(2);
    while (startsWithTarget()) {
      var target = new Term.Variable(tokens.start(), tokens.text());
      targets.add(target);
      // As in Go, assigning to an undeclared variable parses, and fails only when it runs.
      variables.declare(target.name());
      tokens.advance();
      if (tokens.kind() != Token.COMMA) {
        break;
      } else if (!loop || targets.size() == 2) {
        throw new Fault(
            tokens.place(), "too many variables: range sets up to two, and other actions one");
      }
      tokens.advance();
      if (tokens.kind() != Token.VARIABLE) {
        throw tokens.unexpected("where a variable should be");
      }
    }
    return targets;
  }

  private List<Term> command(Token closer) {
    var terms = new ArrayList<Term>(3);
    do {
      terms.add(expression());
      if (tokens.kind() == Token.PIPE || tokens.kind() == closer || tokens.kind() == Token.END) {
        return terms;
      }
    } while (!tokens.isJoined());
    throw tokens
        .unexpected("in operand")
        .withHint(tokens.text().startsWith(".") ? "read an element of a list with index" : null);
  }

  private Term expression() {
    Term left = operand();
    if (tokens.kind() != Token.INFIX) {
      return left;
    }
    int symbolStart = tokens.start();
    String symbol = tokens.text();
    nesting.enter();
    tokens.advance();
    Term right = expression();
    nesting.leave(1);
    return new Term.Infix(left.start(), symbolStart, symbol, left, right);
  }

  private Term operand() {
    int start = tokens.start();
    if (tokens.kind() == Token.FIELD) {
      return chain(new Term.Dot(start));
    }
    Term head = term();
    if (!isLink()) {
      return head;
    } else if (isConstant(head) && (tokens.kind() == Token.FIELD || !(head instanceof Term.Dot))) {
      throw tokens.unexpected("after " + source.slice(start, tokens.start()));
    }
    return chain(head);
  }

  private Term chain(Term head) {
    var links = new ArrayList<Term.Link>(2);
    int operators = 0;
    do {
      if (dotIsOperator || tokens.kind() != Token.FIELD) {
        nesting.enter();
        operators++;
      }
      links.add(link());
    } while (isLink());
    nesting.leave(operators);
    return new Term.Chain(head.start(), head, links);
  }

  private boolean isLink() {
    Token kind = tokens.kind();
    return (kind == Token.FIELD || kind == Token.LINK || kind == Token.OPEN_KEY)
        && tokens.isJoined();
  }

  private Term.Link link() {
    int start = tokens.start();
    int end = tokens.end();
    String symbol = tokens.kind() == Token.FIELD ? "." : syntax.symbolAt(source.text(), start);
    if (tokens.kind() == Token.OPEN_KEY) {
      Term.Group key = group("key", Token.CLOSE_KEY);
      return new Term.Link(
          start, tokens.previousEnd(), symbol, source.slice(end, tokens.previousEnd() - 1), key);
    }
    tokens.advance();
    return new Term.Link(start, end, symbol, source.slice(start + symbol.length(), end), null);
  }

  private Term term() {
    if (tokens.kind() == Token.OPEN) {
      return group("parentheses", Token.CLOSE);
    }
    Term term =
        switch (tokens.kind()) {
          case DOT -> new Term.Dot(tokens.start());
          case VARIABLE -> variable();
          case WORD -> word();
          case NUMBER, CHARACTER, STRING -> new Term.Literal(tokens.start(), literal());
          default -> throw tokens.unexpected("where a value should be");
        };
    tokens.advance();
    return term;
  }

  private Term.Group group(String context, Token closer) {
    int start = tokens.start();
    nesting.enter();
    tokens.advance();
    Pipeline pipeline = pipeline(context, closer, false);
    tokens.advance();
    nesting.leave(1);
    return new Term.Group(start, pipeline);
  }

  private Term variable() {
    String name = tokens.text();
    if (variables.slotOf(name) < 0) {
      throw new Fault(tokens.place(), "undefined variable " + name)
          .withHint(Spelling.hint(name, variables.names()));
    }
    return new Term.Variable(tokens.start(), name);
  }

  private Term word() {
    String word = tokens.text();
    if (functions.contains(word)) {
      return new Term.Identifier(tokens.start(), word);
    } else if (word.equals("true") || word.equals("false")) {
      return new Term.Literal(tokens.start(), word.equals("true"));
    } else if (word.equals("nil")) {
      return new Term.Nil(tokens.start());
    } else if (Syntax.isReserved(word) || syntax.keywords().contains(word)) {
      throw tokens.unexpected("inside a pipeline");
    }
    throw new Fault(tokens.place(), "function \"" + word + "\" is not defined")
        .withHint(Spelling.hint(word, functions))
        .being(Mistake.Type.UNKNOWN_FUNCTION, word);
  }

  /** Returns the value of the current token, which is a literal. */
  Object literal() {
    try {
      return switch (tokens.kind()) {
        case NUMBER -> NumberLiteral.parse(tokens.text());
        case CHARACTER -> QuotedLiteral.character(tokens.text());
        default -> QuotedLiteral.string(tokens.text());
      };
    } catch (IllegalArgumentException e) {
      var fault = new Fault(tokens.place(), String.valueOf(e.getMessage()));
      boolean bareSign = tokens.kind() == Token.NUMBER && tokens.text().length() == 1;
      throw bareSign ? fault.being(Mistake.Type.UNEXPECTED_TOKEN, tokens.text()) : fault;
    }
  }

  private static boolean isConstant(Term term) {
    return term instanceof Term.Literal || term instanceof Term.Nil || term instanceof Term.Dot;
  }
}
