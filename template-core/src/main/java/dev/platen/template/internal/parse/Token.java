package dev.platen.template.internal.parse;

/** The kinds of token inside an action. */
enum Token {
  FIELD,
  VARIABLE,
  WORD,
  DOT,
  NUMBER,
  CHARACTER,
  STRING,
  PIPE,
  OPEN,
  CLOSE,
  COMMA,
  DECLARE,
  ASSIGN,
  /** An added link symbol with the name after it. */
  LINK,
  /** An added link symbol with the bracket after it. */
  OPEN_KEY,
  CLOSE_KEY,
  INFIX,
  END;

  boolean startsOperand() {
    return switch (this) {
      case FIELD, VARIABLE, WORD, DOT, NUMBER, CHARACTER, STRING, OPEN -> true;
      default -> false;
    };
  }
}
