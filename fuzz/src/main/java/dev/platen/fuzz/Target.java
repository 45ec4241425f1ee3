package dev.platen.fuzz;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** A part of Platen to fuzz, and what helps a fuzzer to get deep into it. */
interface Target {
  /** Returns every target by name. Each is made when it is asked for. */
  static Map<String, Supplier<Target>> all() {
    Map<String, Supplier<Target>> all = new TreeMap<>(ReaderTarget.all());
    all.putAll(
        Map.of(
            "template",
            TemplateTarget::new,
            "printf",
            PrintfTarget::new,
            "escapes",
            EscapesTarget::new,
            "number",
            NumberTarget::new,
            "time",
            TimeTarget::new,
            "input",
            InputTarget::new,
            "limits",
            LimitsTarget::new,
            "functions",
            FunctionsTarget::new));
    return all;
  }

  /** Tries one input. Whatever it throws is a finding. */
  void run(Input input);

  /** Returns texts to start from. */
  List<String> seeds();

  /** Returns pieces for the fuzzer to insert. */
  List<String> words();
}
