package dev.platen.render;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.layout.Align;
import dev.platen.layout.Cell;
import dev.platen.layout.Color;
import dev.platen.layout.Style;
import dev.platen.layout.Table;
import org.junit.jupiter.api.Test;

/** One table with a title, a caption, spans, styles, a link and a footer, in each markup. */
class MarkupFeaturesTest {
  private static final Table TABLE =
      Table.builder()
          .title("Sales")
          .caption("in EUR")
          .header(
              "Region", Cell.of("Half").withColumnSpan(2).withStyle(Style.of().align(Align.CENTER)))
          .row(
              Cell.of("North").withRowSpan(2).withStyle(Style.of().bold().color(Color.RED)),
              1.5,
              Cell.of("two\nlines").withStyle(Style.of().italic()))
          .separator()
          .row(
              22.25, Cell.of("map").withStyle(Style.of().link("https://a.example").cssClass("map")))
          .footer("Total", 23.75)
          .style(Style.of().cssClass("sales"))
          .build();

  @Test
  void github() {
    assertEquals(
        """
        Table: Sales

        | Region    |  Half  |                          |
        |:----------|-------:|:-------------------------|
        | **North** |   1.5  | *two<br>lines*           |
        |           |  22.25 | [map](https://a.example) |
        | Total     |  23.75 |                          |

        *in EUR*
        """,
        Tables.render(TABLE, "github"));
  }

  @Test
  void orgtbl() {
    assertEquals(
        """
        #+CAPTION: Sales
        | Region   |  Half  |                            |
        |----------+--------+----------------------------|
        | *North*  |   1.5  | /two/                      |
        |          |        | /lines/                    |
        |----------+--------+----------------------------|
        |          |  22.25 | [[https://a.example][map]] |
        |----------+--------+----------------------------|
        | Total    |  23.75 |                            |

        /in EUR/
        """,
        Tables.render(TABLE, "orgtbl"));
  }

  @Test
  void rst() {
    assertEquals(
        """
        .. table:: Sales

           +-----------+-------------------------------------+
           | Region    |                Half                 |
           +===========+=======+=============================+
           | **North** |  1.5  | *two*                       |
           |           |       | *lines*                     |
           |           +-------+-----------------------------+
           |           | 22.25 | `map <https://a.example>`__ |
           +-----------+-------+-----------------------------+
           | Total     | 23.75 |                             |
           +-----------+-------+-----------------------------+

        *in EUR*
        """,
        Tables.render(TABLE, "rst"));
  }

  @Test
  void asciidoc() {
    assertEquals(
        """
        .Sales
        [cols="<10,>7,<33",options="header,footer"]
        |====
        | Region   2+^|                  Half
        .2+| *North*  |  1.5  | _two +                        \s
        lines_
        >| 22.25 <| link:++https://a.example++[map]
        | Total    | 23.75 |
        |====

        _in EUR_
        """,
        Tables.render(TABLE, "asciidoc"));
  }

  @Test
  void jira() {
    assertEquals(
        """
        *Sales*

        || Region   ||  Half  ||                         ||
        | *North*  |   1.5  | _two\\\\ lines_           |
        |          |  22.25 | [map|https://a.example] |
        | Total    |  23.75 |                         |

        _in EUR_
        """,
        Tables.render(TABLE, "jira"));
  }

  @Test
  void mediawiki() {
    assertEquals(
        """
        {| class="wikitable" style="text-align: left;"
        |+ Sales
        |-
        ! Region   !! colspan="2" style="text-align: center;"|              Half
        |-
        | rowspan="2" style="color: #cd0000; font-weight: bold;"| North    || style="text-align: right;"|  1.5  || style="font-style: italic;"| two<br>lines
        |-
        | style="text-align: right;"| 22.25 || [https://a.example map]
        |-
        | Total    || style="text-align: right;"| 23.75 ||
        |}

        ''in EUR''
        """,
        Tables.render(TABLE, "mediawiki"));
  }

  @Test
  void moinmoin() {
    assertEquals(
        """
        '''Sales'''

        ||<style="text-align: left;"> ''' Region   ''' ||<style="text-align: center;" colspan="2"> '''               Half               ''' ||
        ||<style="text-align: left; color: #cd0000; font-weight: bold;" rowspan="2">  North     ||<style="text-align: right;">   1.5   ||<style="text-align: left; font-style: italic;">  two<<BR>>lines             ||
        ||<style="text-align: right;">  22.25  ||<style="text-align: left;">  [[https://a.example|map]]  ||
        ||<style="text-align: left;">  Total     ||<style="text-align: right;">  23.75  ||<style="text-align: left;">                             ||

        ''in EUR''
        """,
        Tables.render(TABLE, "moinmoin"));
  }

  @Test
  void textile() {
    assertEquals(
        """
        *Sales*

        |_.  Region   |_\\2.               Half               |
        |/2<{color: #cd0000; font-weight: bold;}. North     |>.  1.5  |<{font-style: italic;}. two<br>lines              |
        |>. 22.25 |<. ["map":https://a.example] |
        |<. Total     |>. 23.75 |<.                           |

        _in EUR_
        """,
        Tables.render(TABLE, "textile"));
  }

  @Test
  void latexBooktabs() {
    assertEquals(
        """
        \\begin{table}
        \\caption{Sales}
        \\begin{tabular}{lrl}
        \\toprule
         Region   & \\multicolumn{2}{c}{Half} \\\\
        \\midrule
         \\textbf{North}    &  1.5  & \\begin{tabular}[t]{@{}l@{}}\\textit{two}\\\\\\textit{lines}\\end{tabular} \\\\
        \\midrule
                  & 22.25 & map   \\\\
        \\midrule
         Total    & 23.75 &       \\\\
        \\bottomrule
        \\end{tabular}

        \\textit{in EUR}
        \\end{table}
        """,
        Tables.render(TABLE, "latex_booktabs"));
  }

  @Test
  void latexLongtable() {
    assertEquals(
        """
        \\begin{longtable}{lrl}
        \\caption{Sales} \\\\
        \\hline
         Region   & \\multicolumn{2}{c}{Half} \\\\
        \\hline
        \\endhead
         \\textbf{North}    &  1.5  & \\begin{tabular}[t]{@{}l@{}}\\textit{two}\\\\\\textit{lines}\\end{tabular} \\\\
        \\hline
                  & 22.25 & map   \\\\
        \\hline
         Total    & 23.75 &       \\\\
        \\hline
        \\end{longtable}

        \\textit{in EUR}
        """,
        Tables.render(TABLE, "latex_longtable"));
  }

  @Test
  void html() {
    assertEquals(
        """
        <table class="sales">
        <caption>Sales</caption>
        <thead>
        <tr><th scope="col" style="text-align: left;">Region  </th><th scope="col" colspan="2" style="text-align: center;">    Half    </th></tr>
        </thead>
        <tbody>
        <tr><td rowspan="2" style="text-align: left; color: #cd0000; font-weight: bold;">North   </td><td style="text-align: right;"> 1.5 </td><td style="text-align: left; font-style: italic;">two<br>lines</td></tr>
        <tr><td style="text-align: right; border-top: 1px solid;">22.25</td><td class="map" style="text-align: left; border-top: 1px solid;"><a href="https://a.example">map</a>  </td></tr>
        </tbody>
        <tfoot>
        <tr><td style="text-align: left;">Total   </td><td style="text-align: right;">23.75</td><td style="text-align: left;">     </td></tr>
        </tfoot>
        </table>
        <p>in EUR</p>
        """,
        Tables.render(TABLE, "html"));
  }

  @Test
  void tsv() {
    assertEquals(
        """
        Sales\t\t
        Region  \t Half \t
        North   \t  1.5 \ttwo\\nlines
                \t 22.25\tmap
        Total   \t 23.75\t
        in EUR\t\t
        """,
        Tables.render(TABLE, "tsv"));
  }
}
