package com.example.ports;

import dev.platen.functions.Dialect;
import dev.platen.template.Engine;

/** Reads YAML, applies a regular expression and draws a table, all in one template. */
public final class Main {
  private static final String TEMPLATE =
      """
      {{- $service := fromYaml . }}
      {{- $port := regexFind "[0-9]+$" $service.address }}
      {{- list (dict "name" $service.name "port" $port) | tableAs "ascii" -}}
      """;

  private Main() {}

  public static void main(String[] args) {
    Engine engine = Engine.builder().with(Dialect.PLATEN).build();
    System.out.print(engine.parse(TEMPLATE).render("name: web\naddress: localhost:8080\n"));
  }
}
