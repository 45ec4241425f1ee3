package dev.platen.cli.io;

import static java.util.Objects.requireNonNull;

import dev.platen.render.input.InputException;
import dev.platen.template.TemplateException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** Why the command stops, in words for its user, and with which exit status. */
public final class Failure extends RuntimeException {
  public static final int RUN = 1;
  public static final int USAGE = 2;
  public static final int SYNTAX = 3;

  private static final long serialVersionUID = 1L;

  public final int status;

  public Failure(int status, @Nullable String message) {
    super(message, null, false, false);
    this.status = status;
  }

  public static Failure usage(String message) {
    return new Failure(USAGE, message + "\nTry 'platen --help'.");
  }

  /** Returns what to tell the user about anything that a run throws. */
  public static Failure explaining(Throwable thrown) {
    if (thrown instanceof Failure failure) {
      return failure;
    }
    if (thrown instanceof TemplateException fault) {
      boolean parsing = fault.phase() == TemplateException.Phase.PARSE;
      return new Failure(parsing ? SYNTAX : RUN, inFlags(fault.getMessage()));
    }
    if (thrown instanceof OutOfMemoryError) {
      return new Failure(
          RUN,
          "out of memory; print rows as they come with --stream, or allow more with PLATEN_OPTS=-Xmx8g");
    }
    if (thrown instanceof StackOverflowError) {
      return new Failure(RUN, "the data or a pattern nests too deeply for the stack");
    }
    boolean worded =
        thrown instanceof IllegalArgumentException || thrown instanceof IllegalStateException;
    return new Failure(
        RUN, worded ? inFlags(thrown.getMessage()) : "unexpected failure: " + thrown);
  }

  /** Names the file, the line where one is known, the cause, and a flag that would settle it. */
  public static Failure of(String file, Exception thrown) {
    IOException cause = checked(thrown);
    if (cause instanceof InputException input) {
      String place = file + ":" + input.line() + ": ";
      return new Failure(RUN, place + input.reason() + remedy(input.kind()));
    }
    return new Failure(RUN, file + ": " + reason(cause));
  }

  /** Returns the I/O failure that a library threw, whether it wrapped it or not. */
  public static IOException checked(Exception thrown) {
    return (IOException)
        (thrown instanceof UncheckedIOException ? requireNonNull(thrown.getCause()) : thrown);
  }

  /** The libraries advise programmers. A user of the command needs the flag, if there is one. */
  private static String inFlags(@Nullable String message) {
    return String.valueOf(message)
        .replaceAll("PackOptions' allowEnv enables it.*", "--allow-env enables it")
        .replace("PackOptions' hostResolver enables it", "the command never does so")
        .replaceAll("; a getter that leads back.*", "");
  }

  private static String remedy(InputException.Kind kind) {
    return switch (kind) {
      case ENCODING -> "; name its encoding with --encoding, such as windows-1250 or Shift_JIS";
      case DELIMITER -> "; name the delimiter with -r csv --sep CHAR";
      case MALFORMED -> "";
    };
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    if (cause instanceof FileNotFoundException && reason != null && reason.endsWith(")")) {
      return reason.substring(reason.lastIndexOf('(') + 1, reason.length() - 1);
    }
    return reason == null ? cause.getClass().getSimpleName() : reason;
  }
}
