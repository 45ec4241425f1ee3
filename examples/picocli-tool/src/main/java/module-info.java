module example {
  requires dev.platen.picocli;

  // Templates and tables read the record, and picocli fills the options.
  opens example;
}
