module com.example.menu {
  requires dev.platen.render;
}
