package com.example.bbcode;

import dev.platen.layout.Style;
import dev.platen.layout.Table;
import dev.platen.render.Tables;

/** Prints a table in the new format, which it knows only by name. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Table table =
        Table.builder()
            .header("Item", "Price")
            .row(args.length > 0 ? args[0] : "tea [green]", 3.5)
            .style(Style.of().maxWidth(12))
            .build();
    System.out.print(Tables.render(table, "bbcode"));
  }
}
