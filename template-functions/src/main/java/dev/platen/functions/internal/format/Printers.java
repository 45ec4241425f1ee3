package dev.platen.functions.internal.format;

import dev.platen.render.Terminal;
import dev.platen.render.input.TextInput;
import dev.platen.template.Engine;
import dev.platen.template.Template;
import dev.platen.template.TemplateException;
import dev.platen.template.TemplateSource;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the specs that are not a renderer's name. */
public final class Printers {
  private static final String TABLE = "table";
  private static final String COLUMNS = "custom-columns=";
  private static final String COLUMNS_FILE = "custom-columns-file=";
  private static final String JSON_PATH = "jsonpath=";
  private static final String JSON_PATH_FILE = "jsonpath-file=";
  private static final String TEMPLATE = "go-template=";
  private static final String FILE = "go-template-file=";
  private static final String NAME = "format";

  private Printers() {}

  /**
   * Returns the spec's printer, or null if it has none of the forms.
   *
   * @param engines gives the engine for a destination
   */
  public static @Nullable Printer of(String spec, Function<Terminal, Engine> engines) {
    if (spec.equals("yaml")) {
      return new YamlPrinter();
    } else if (spec.strip().equals(TABLE) || spec.equals(Selection.WIDE)) {
      return new PlainTablePrinter(spec.equals(Selection.WIDE));
    } else if (spec.startsWith(COLUMNS)) {
      return CustomColumns.parse(spec.substring(COLUMNS.length()));
    } else if (spec.startsWith(COLUMNS_FILE)) {
      return CustomColumns.parseFile(after(COLUMNS_FILE, spec), text(after(COLUMNS_FILE, spec)));
    } else if (spec.startsWith(JSON_PATH) && !spec.contains("{{")) {
      return WholeDataPrinter.ofJsonPath(after(JSON_PATH, spec));
    } else if (spec.startsWith(JSON_PATH_FILE)) {
      return WholeDataPrinter.ofJsonPath(text(after(JSON_PATH_FILE, spec)));
    } else if (spec.startsWith(TEMPLATE) || spec.startsWith(FILE)) {
      TemplateSource source =
          spec.startsWith(FILE)
              ? template(after(FILE, spec))
              : TemplateSource.of(NAME, after(TEMPLATE, spec));
      return WholeDataPrinter.ofTemplate(new CompiledTemplate(source, engines));
    }
    return forEachRecord(spec, engines);
  }

  private static @Nullable Printer forEachRecord(String spec, Function<Terminal, Engine> engines) {
    boolean table = spec.startsWith(TABLE + " ") || spec.startsWith(TABLE + "{{");
    String source =
        SpecText.unescape(table ? SpecText.trimSpaces(spec.substring(TABLE.length())) : spec);
    CompiledTemplate compiled = new CompiledTemplate(TemplateSource.of(NAME, source), engines);
    if (!source.contains("{{") && isOnlyText(compiled.template(), source)) {
      return null;
    }
    return new TemplatePrinter(
        compiled, table ? Headers.of(source, compiled.template().fields()) : null);
  }

  /** The engine may have other delimiters, so only it can tell that there is no action. */
  private static boolean isOnlyText(Template template, String source) {
    try {
      return template.fields().isEmpty() && template.render(null).equals(source);
    } catch (TemplateException anActionFailed) {
      return false;
    }
  }

  private static String after(String prefix, String spec) {
    if (spec.length() == prefix.length()) {
      throw new IllegalArgumentException("the format " + prefix + " needs something after its =");
    }
    return spec.substring(prefix.length());
  }

  private static TemplateSource template(String name) {
    try {
      return TemplateSource.file(Path.of(name));
    } catch (IOException e) {
      throw unreadable("the template " + name, e);
    }
  }

  private static String text(String name) {
    try (Reader in = TextInput.reader(Files.newInputStream(Path.of(name)))) {
      StringWriter text = new StringWriter();
      in.transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static IllegalArgumentException unreadable(String what, IOException e) {
    String cause = e instanceof NoSuchFileException ? "there is no such file" : e.toString();
    return new IllegalArgumentException("cannot read " + what + ": " + cause, e);
  }
}
