package dev.platen.fuzz;

import dev.platen.functions.Dialect;
import dev.platen.template.Engine;
import dev.platen.template.Limits;
import dev.platen.template.TemplateException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Holds that no untrusted run, in any dialect, overruns its deadline by a second or fills a heap of
 * 256 MB. An input is a template, or a choice of function and then bytes that each stand for a
 * large argument. That call is repeated, and its results kept, until a limit stops it.
 */
final class LimitsTarget implements Target {
  /** A short deadline finds loops that do not heed it. A long one leaves time to fill the heap. */
  private static final List<Duration> DEADLINES =
      List.of(Duration.ofMillis(20), Duration.ofSeconds(2));

  private static final Duration GRACE = Duration.ofSeconds(1);
  private static final List<String> ARGUMENTS =
      Stream.concat(
              LargeValues.names().stream().map(name -> "$." + name),
              Corpus.split(
                  "1¦-1¦60000¦1000000¦2147483647¦1e308¦\"\"¦\"a\"¦\"n\"¦\"rsa\"¦\"%999999v\"")
                  .stream())
          .toList();

  private record Call(Dialect dialect, String function, int arguments) {}

  private final List<Call> calls = distinctCalls();
  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();

  /** A function that several dialects share is tried in the first of them. */
  private static List<Call> distinctCalls() {
    var seen = new HashSet<String>();
    var calls = new ArrayList<Call>();
    for (Dialect dialect : Dialect.values()) {
      var functions = Engine.builder().with(dialect).build().functions();
      for (String name : functions.names()) {
        if (seen.add(functions.help(name).toString())) {
          calls.add(
              new Call(dialect, name, functions.help(name).signature().split(" ", -1).length - 1));
        }
      }
    }
    return calls;
  }

  @Override
  public void run(Input input) {
    Call call = input.oneOf(calls);
    Duration deadline = input.oneOf(DEADLINES);
    boolean written = input.text().contains("{{");
    String source = written ? input.text() : repeating(call, input.text());
    Engine engine =
        Engine.builder()
            .with(written ? Dialect.PLATEN : call.dialect())
            .limits(Limits.untrusted().withTimeout(deadline))
            .build();

    // The thread's own time is taken, so that a busy machine makes no finding.
    long start = threads.getCurrentThreadCpuTime();
    try {
      engine.parse(source).render(new LargeValues());
    } catch (TemplateException e) {
      Findings.require(!Findings.isExhaustion(e), "no limit stopped the run", source);
    }
    Duration taken = Duration.ofNanos(threads.getCurrentThreadCpuTime() - start);
    Findings.require(
        taken.compareTo(deadline.plus(GRACE)) < 0,
        "a run of " + deadline + " took " + taken,
        source);
  }

  // The last parameter may take any number of arguments, so one more is given if the text has it.
  private static String repeating(Call call, String choices) {
    StringJoiner written = new StringJoiner(" ", "{{$kept := ", "}}").add(call.function());
    int count = call.arguments() + (choices.length() > 7 ? 1 : 0);
    choices.chars().limit(count).forEach(c -> written.add(ARGUMENTS.get(c % ARGUMENTS.size())));
    return written.toString().repeat(10) + "{{template \"main\" $}}";
  }

  @Override
  public List<String> seeds() {
    return List.of(
        "abcde",
        "{{until 60000 | chunk 1 | uniq | len}}",
        "{{range 250}}{{$_ := regexMatch (printf \"%s%d\" (repeat 400 `\\pL`) .) \"\"}}{{end}}",
        "{{range 1000}}{{$_ := deepCopy $.lists}}{{end}}",
        "{{range 100000}}{{range $.dict}}{{break}}{{end}}{{end}}",
        "{{range .longRows}}{{if eq .n $.letters}}{{end}}{{end}}",
        "{{.words}}{{include \"main\" .}}",
        "{{$d := dict}}{{range 100000}}{{$_ := set $d (print .) (splitList \"\" \"abcdefgh\")}}{{end}}",
        "{{tpl .actions 1}}",
        "{{tabular .rows}}{{.n}}\t{{.n}}{{end}}");
  }

  @Override
  public List<String> words() {
    return Stream.of(
            ARGUMENTS.stream().map(argument -> " " + argument + " "),
            calls.stream().map(call -> " | " + call.function() + " ").distinct(),
            Corpus.split("{{¦}}¦{{end}}¦{{range 99999}}¦{{$v := ¦{{$v = ¦ $v ").stream())
        .flatMap(words -> words)
        .toList();
  }
}
