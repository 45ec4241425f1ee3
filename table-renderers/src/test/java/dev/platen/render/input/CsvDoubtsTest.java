package dev.platen.render.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.platen.layout.Table;
import dev.platen.render.Tables;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Delimited text that could be read in more than one way. */
class CsvDoubtsTest {
  private final List<InputNote> notes = new ArrayList<>();
  private final CsvReader reader = CsvReader.create().withNotes(notes::add);

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          tags~red;green~blue;pink       ! #tags~red;green~blue;pink
          Full name~Doe, Ann~Roe, Bo     ! #Full name~Doe, Ann~Roe, Bo
          Stock~name;city~Ann;Oslo       ! title: Stock~#name|city~Ann|Oslo
          `# ppm, dry~year,mean~1990,3`  ! title: # ppm, dry~#year|mean~1990|3
          `#unit: m, dry~a,b~c,d`        ! title: #unit: m, dry~#a|b~c|d
          // ppm, dry~year,mean~1990,3   ! title: // ppm, dry~#year|mean~1990|3
          `# x,y~1,2`                    ! ## x|y~1|2
          `#,name~1,fig`                 ! ##|name~1|fig
          Bank,Elm,~No.,12,~~a,b,c~x,y,1 ! title: Bank, Elm~No., 12~#a|b|c~x|y|1
          No.:,12~To:,May~a,b,c~x,y,1    ! title: No.:, 12~To:, May~#a|b|c~x|y|1
          a,b~x,1~~c,d~y,2               ! #a|b~x|1~c|d~y|2
          """)
  void findsTheHeader(String text, String rows) throws IOException {
    assertEquals(rows.replace('~', '\n') + "\n", Rows.of(read(reader, text)));
  }

  @Test
  void onlyProofOverrulesTheCallersHeader() throws IOException {
    CsvReader told = reader.withFirstRowAsHeader();
    assertEquals(List.of("My tags"), read(told, "My tags~a;b~c;d").columnNames());
    assertEquals(List.of("a", "b"), read(told, "My tags~~a;b~c;d").columnNames());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          fig,12~plum,3                ! [HEADER 1]
          2024-05-01,tea~2024-05-02,fig ! [HEADER 1]
          336K,lib~2.6M,bin            ! [HEADER 1]
          tea,$3.50~fig,$2             ! [HEADER 1]
          name,2B,3B~Ann,4,0           ! []
          size,1~12K,2                 ! []
          id,n~1,2~~id,m~3,4           ! [STRAY_LINE 4]
          id,n~1,2~id,n~3,4~id,n       ! [STRAY_LINE 3]
          id,n~1,2~\ufeff"id","n"~3,4   ! [STRAY_LINE 3]
          id,n~a,n~id,b                ! []
          land,2019,2020~Peru,1,2      ! []
          land,2019~Peru,1             ! []
          id,1,2~7,3,4                 ! []
          a,b~1,2~~1,2,3~1,2,3,4       ! [LONG_ROW 4]
          a,b~1,2,,                    ! []
          No.:,1~To:,x~~a,b,c~x,y,1    ! [TITLE 4]
          """)
  void aGuessGetsANote(String text, String expected) throws IOException {
    read(reader, text);
    assertEquals(expected, notes.stream().map(n -> n.kind() + " " + n.line()).toList().toString());
  }

  @Test
  void aMarkerIsNullAndLeavesItsColumnNumeric() throws IOException {
    Table table = read(reader.withNullText("NA").withNullText("?"), "k,v~NA,1~b,?~,NA");
    assertEquals(
        List.of(Arrays.asList(null, 1L), Arrays.asList("b", null), Arrays.asList("", null)),
        table.rows());
  }

  @Test
  void exponentsAreNumbersUnlessTheyCouldBeCodes() throws IOException {
    assertEquals(
        "{\"p\":1.5e-07,\"seat\":\"2E5\"}\n{\"p\":2E5,\"seat\":\"12\"}\n",
        Tables.render(read(reader, "p,seat~1.5e-07,2E5~2E5,12"), "jsonl"));
  }

  @Test
  void aCommentEndsAtQuotes() throws IOException {
    assertEquals(
        "#k|v\n/a|x\n// y\n",
        Rows.of(read(reader.withComment("//"), "// a;b~k,v~/a,\"x~// y\"~// \"end")));
  }

  @Test
  void betweenTabsAQuoteThatMakesNoSenseIsText() throws IOException {
    assertEquals(
        "#a|b\n\"x|1\ny|\"2\" z\nw|3\n4\n",
        Rows.of(read(reader, "a\tb~\"x\t1~y\t\"2\" z~w\t\"3~4\"")));
  }

  @Test
  void anOpenQuoteStopsAtTheLimit() throws IOException {
    CsvReader limited = reader.withQuoteLimit(10);
    assertEquals(1, read(limited, "a,b~1,\"" + "x".repeat(99) + "\"").rows().size());
    assertEquals(
        "line 2: a quote opens here and is not closed in 10 bytes",
        assertThrows(InputException.class, () -> read(limited, "a,b~1,\"x~" + "2,y~".repeat(99)))
            .getMessage());
  }

  private static Table read(CsvReader reader, String text) throws IOException {
    return reader.read(new StringReader(text.replace('~', '\n')));
  }
}
