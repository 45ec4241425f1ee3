package dev.platen.functions;

import static dev.platen.functions.Dialect.TFORTOOLS;
import static dev.platen.functions.Rendering.assertFails;
import static dev.platen.functions.Rendering.data;
import static dev.platen.functions.Rendering.render;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TfortoolsTest {
  record Home(String town, Optional<String> quay) {}

  record Boat(String name, int crew, Home home) {}

  private static final List<Boat> BOATS =
      List.of(
          new Boat("Petrel", 4, new Home("Oban", Optional.empty())),
          new Boat("Auk", 11, new Home("Wick", Optional.empty())),
          new Boat("Skua", 4, new Home("Wick", Optional.empty())));

  @Test
  void worksOnRecordsInEitherSpelling() {
    assertEquals(
        "Name,crew\nAuk,11\nSkua,4\n",
        render(
            TFORTOOLS,
            "{{tocsv (cols (sort (filter . \"Home.town\" \"Wick\") \"Crew\" \"dsc\") \"crew\" \"Name\")}}",
            BOATS));
    assertEquals("<nil>\n", render(TFORTOOLS, "{{select (head .) \"Home.Quay\"}}", BOATS));
  }

  @Test
  void columnsOutlastAnEmptyFilter() {
    String none = "{{$none := tail (sort (filter . \"name\" \"?\") \"crew\")}}";
    assertEquals(
        "town    quay    \n",
        render(TFORTOOLS, none + "{{promote $none \"home\" | table}}", BOATS));
    assertEquals(
        "name\n------\n",
        render(Dialect.PLATEN, none + "{{cols $none \"name\" | tableAs \"simple\"}}", BOATS));
    assertFails(
        "no field is named \"size\"; the fields are name, crew, home",
        TFORTOOLS,
        none + "{{select $none \"size\"}}",
        BOATS);
  }

  @Test
  void mapsThatDifferLoseNoColumn() {
    Object rows = data("[{'a':2},{'b.c':'x'},{'a':1}]");
    assertEquals("a,b.c\n1,\n2,\n,x\n", render(TFORTOOLS, "{{tocsv (sort . \"a\")}}", rows));
    assertEquals("x\n", render(TFORTOOLS, "{{select (rows . 1) \"b.c\"}}", rows));
  }

  @Test
  void alignsByDisplayWidth() {
    Object rows = data("[{'W':'日本語','N':3},{'W':'\\u001b[1mab\\u001b[0m','N':2}]");
    assertEquals(
        "W      N \n日本語 3 \n\033[1mab\033[0m     2 \n",
        render(TFORTOOLS, "{{tablex . 0 8 1}}", rows));
    assertEquals("W: 日本語 \nN: 3      \n", render(TFORTOOLS, "{{htablex (head .) 0 8 1}}", rows));
  }

  @Test
  void aValueIsOneCell() {
    Object rows = data("[{'A\\tB':'x\\ty','C':'two\\r\\nlines'}]");
    assertEquals(
        "A\\tB C            \nx\\ty two\\r\\nlines \n",
        render(TFORTOOLS, "{{tablex . 0 8 1}}", rows));
    assertFalse(
        render(TFORTOOLS, "{{table .}}", data("[{'A':'\\u001b[2J\\u0007'}]")).contains("\033"));
  }

  @Test
  void csvHasNoBlankLineAndNoFormula() {
    Object rows = data("[{'T':''},{'T':'=1+1'},{'T':'-2.5'},{'T':-3},{'T':'-2+A1'},{'T':'@x,y'}]");
    assertEquals(
        "T\n\"\"\n'=1+1\n-2.5\n-3\n'-2+A1\n\"'@x,y\"\n", render(TFORTOOLS, "{{tocsv .}}", rows));
    Tfortools raw = Tfortools.create(PackOptions.builder().raw(true).build());
    assertEquals("=1+1\n", render(raw, "{{tocsv (rows . 1) true}}", rows));
  }

  @Test
  void totableNamesTheCellThatDoesNotFit() {
    assertFails(
        "line 3: Qty must be int as on line 2, not \"many\"",
        TFORTOOLS,
        "{{totable .}}",
        data("[['qty'],['1'],['many']]"));
    assertFails(
        "column 2 needs a name of its own",
        TFORTOOLS,
        "{{totable .}}",
        data("[['a','A'],['1','2']]"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", " =1+1", "\t@SUM(A1)", "＝1+1", "-1+1", "-1.5", "-", "tea"})
  void tocsvGuardsWhatTheCsvFormatGuards(String cell) {
    List<Map<String, String>> rows = List.of(Map.of("a", cell));
    assertEquals(
        OutputFormat.parse("csv").render(rows),
        Rendering.render(Dialect.TFORTOOLS, "{{tocsv .}}", rows));
  }
}
