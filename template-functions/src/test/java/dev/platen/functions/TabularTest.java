package dev.platen.functions;

import static dev.platen.functions.Rendering.assertFails;
import static dev.platen.functions.Rendering.data;
import static dev.platen.functions.Rendering.render;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.template.Engine;
import dev.platen.template.Extension;
import dev.platen.template.TemplateException;
import java.util.List;
import org.junit.jupiter.api.Test;

class TabularTest {
  private static final Object NODES =
      data("[{'Id':123,'Name':'東京'},{'Id':4567,'Name':'Bar'},{'Id':8,'Name':'Baz'}]");

  @Test
  void theBlockEndsEachTurnsLineOnce() {
    String want = "東京 123\nBar  4567\nBaz  8\n";
    assertEquals(want, render(Dialect.DOCKER, "{{table .}}{{.Name}}\t{{.Id}}{{end}}", NODES));
    assertEquals(want, render(Tabular.create(), "{{tabular .}}{{.Name}}\t{{.Id}}\n{{end}}", NODES));
  }

  @Test
  void theBlockRangesAsRangeDoes() {
    assertEquals(
        "1 4567\n2 8\n",
        render(
            Dialect.PLATEN,
            "{{tabular $i, $n := .}}{{if not $i}}{{continue}}{{end}}{{$i}}\t{{$n.Id}}{{end}}",
            NODES));
    assertEquals("none", render(Dialect.PLATEN, "{{tabular .}}x{{else}}none{{end}}", List.of()));
  }

  @Test
  void anEndAfterTheFunctionPointsToTheBlock() {
    Engine engine = Engine.builder().with(Dialect.PLATEN).build();
    assertTrue(
        assertThrows(TemplateException.class, () -> engine.parse("{{- table .}}{{.Id}}{{end}}"))
            .getMessage()
            .contains("tabular"));
    assertFalse(
        assertThrows(TemplateException.class, () -> engine.parse("a table {{end}}"))
            .getMessage()
            .contains("tabular"));
  }

  @Test
  void tabwriterTakesOptionsAsWords() {
    assertEquals(
        "....a|b\n..ccc|d\n",
        render(
            Dialect.PLATEN,
            "{{tabwriter \"minwidth=5\" \"padchar=.\" \"alignright\" \"debug\" .}}",
            "a\tb\nccc\td\n"));
    assertFails("unknown option \"pad=2\"", Dialect.PLATEN, "{{tabwriter \"pad=2\" .}}", "a");
    assertFails("needs a whole number", Dialect.PLATEN, "{{tabwriter \"padding=x\" .}}", "a");
  }

  public static final class Account {
    public final String name = "jo";

    public String getSecret() {
      return "hidden";
    }
  }

  @Test
  void tableAsSeesOnlyWhatTheEngineSees() {
    Extension strict = engine -> engine.with(Tabular.create()).staticMode(true);
    assertEquals("name\njo\n", render(strict, "{{tableAs `csv` .}}", List.of(new Account())));
  }

  @Test
  void tableAsTakesRowsOrText() {
    String want = "  Id  Name\n----  ------\n 123  東京\n4567  Bar\n   8  Baz\n";
    assertEquals(want, render(Dialect.PLATEN, "{{tableAs \"simple\" .}}", NODES));
    assertEquals(
        want,
        render(
            Dialect.PLATEN,
            "{{pipe tableAs \"simple\"}}Id\tName\n{{range .}}{{.Id}}\t{{.Name}}\n{{end}}{{end}}",
            NODES));
    assertFails("grid", Dialect.PLATEN, "{{tableAs \"gird\" .}}", NODES);
  }

  @Test
  void theBlockTakesAHeaderAndOptions() {
    assertEquals(
        "NAME..ID\n東京..123\nBar...4567\nBaz...8\n",
        render(
            Dialect.DOCKER,
            "{{table \"header=NAME\\tID\" `padding=7` `padchar=.` `padding=2` .}}{{.Name}}\t{{.Id}}{{end}}",
            NODES));
    assertEquals(
        "INDEX N\n0     a\n",
        render(
            Dialect.PLATEN,
            "{{tabular `header=INDEX\tN` $i, $n := .}}{{$i}}\t{{$n}}{{end}}",
            List.of("a")));
  }

  @Test
  void optionsBelongToOneBlock() {
    assertEquals(
        "H\n0\n0\n",
        render(Dialect.PLATEN, "{{tabular `header=H` 1}}{{.}}{{end}}{{tabular 1}}{{.}}{{end}}"));
  }

  @Test
  void withoutRowsThereIsNoHeader() {
    assertEquals("none", render(Dialect.PLATEN, "{{tabular `header=H` list}}x{{else}}none{{end}}"));
  }

  @Test
  void aStringThatStartsThePipelineIsNoOption() {
    assertEquals(
        "H\na\nb\n",
        render(Dialect.PLATEN, "{{tabular `header=H` `a,b` | splitList `,`}}{{.}}{{end}}"));
  }

  @Test
  void aBadOptionIsASyntaxErrorAtItsPlace() {
    Engine engine =
        Engine.builder().with(Dialect.PLATEN).loop("each", (values, turns) -> "").build();
    String message =
        assertThrows(
                TemplateException.class,
                () -> engine.parse("{{tabular `debug` `head=A` .}}{{end}}"))
            .getMessage();
    assertTrue(
        message.contains(":1:19") && message.contains("the options are header=TEXT, minwidth=N"),
        message);
    assertEquals(
        "this action takes no options",
        assertThrows(TemplateException.class, () -> engine.parse("{{each `debug` .}}{{end}}"))
            .reason());
  }
}
