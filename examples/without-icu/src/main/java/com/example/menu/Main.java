package com.example.menu;

import dev.platen.layout.Area;
import dev.platen.layout.Style;
import dev.platen.layout.Table;
import dev.platen.render.Tables;

/** Measures and wraps CJK text, with no ICU4J at hand. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Table menu =
        Table.builder()
            .header("item", "left")
            .row("抹茶と和菓子", "✓")
            .style(Area.column("item"), Style.of().maxWidth(6))
            .build();
    System.out.print(Tables.render(menu, "ascii"));
  }
}
