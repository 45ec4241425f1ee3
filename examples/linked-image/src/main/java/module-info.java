module com.example.ports {
  requires dev.platen.functions;
}
