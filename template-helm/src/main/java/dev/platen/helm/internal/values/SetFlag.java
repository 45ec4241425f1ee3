package dev.platen.helm.internal.values;

import dev.platen.functions.internal.json.JsonReader;
import dev.platen.helm.internal.base.ChartFault;
import dev.platen.helm.internal.base.ChartFault.Kind;
import dev.platen.helm.internal.base.Text;
import dev.platen.template.spi.ByteStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One use of {@code --set} or of one of its kin. */
public final class SetFlag {
  private static final Pattern INTEGER = Pattern.compile("0|[1-9][0-9]*+|[+-][0-9]++");

  /** The flags, in the order in which Helm applies them. */
  public enum Form {
    JSON("--set-json"),
    TYPED("--set"),
    STRING("--set-string"),
    FILE("--set-file"),
    LITERAL("--set-literal");

    private final String flag;

    Form(String flag) {
      this.flag = flag;
    }
  }

  private final Form form;
  private final String text;
  private final Function<String, @Nullable Object> meaning;

  private SetFlag(Form form, String text, Function<String, @Nullable Object> meaning) {
    this.form = form;
    this.text = text;
    this.meaning = meaning;
  }

  /** Takes any form but {@code FILE}. */
  public static SetFlag of(Form form, String text) {
    return new SetFlag(form, text, form == Form.TYPED ? SetFlag::typed : value -> value);
  }

  /** Takes {@code --set-file}, and has each file that it names read now. */
  public static SetFlag ofFiles(String text) throws IOException {
    var paths = new ArrayList<String>();
    new SetFlag(Form.FILE, text, paths::add).applyTo(new LinkedHashMap<>(), false);
    var contents = new LinkedHashMap<String, String>();
    for (String path : paths) {
      contents.put(path, ByteStrings.decode(Files.readAllBytes(Path.of(path))));
    }
    return new SetFlag(Form.FILE, text, contents::get);
  }

  Form form() {
    return form;
  }

  void applyTo(Map<String, @Nullable Object> values, boolean helm3) {
    try {
      if (form == Form.JSON && !helm3 && Text.trimStart(text).startsWith("{")) {
        Trees.overlay(values, JavaValues.PLAIN.asMap(JsonReader.read(JavaValues.PLAIN, text)));
      } else {
        new SetParser(text, form, meaning).assignAll(values);
      }
    } catch (IllegalArgumentException e) {
      throw ChartFault.of(Kind.VALUES, form.flag, String.valueOf(e.getMessage()));
    }
  }

  private static @Nullable Object typed(String value) {
    if (value.equalsIgnoreCase("true") || value.equalsIgnoreCase("false")) {
      return Boolean.valueOf(value);
    } else if (value.equalsIgnoreCase("null")) {
      return null;
    }
    try {
      return INTEGER.matcher(value).matches()
          ? JavaValues.PLAIN.int64(Long.parseLong(value))
          : value;
    } catch (NumberFormatException tooLarge) {
      return value;
    }
  }
}
