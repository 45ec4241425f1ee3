package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.crypto.Certificate;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import java.util.Collection;
import java.util.List;

/**
 * The certificate functions for whole charts. Go declares their lists as {@code []any}, so they
 * take {@code nil}, which other functions on lists do not, but no list of strings.
 */
public final class ExactCertificateFunctions {
  private final CertificateFunctions certificates;

  public ExactCertificateFunctions(SprigSettings settings) {
    certificates = new CertificateFunctions(settings);
  }

  @TemplateFunction(help = "Makes a self-signed certificate with a new RSA key.")
  Certificate genSelfSignedCert(
      Values values, String name, Collection<?> addresses, Collection<?> hosts, long days) {
    return certificates.genSelfSignedCert(
        values, name, untyped(values, addresses), untyped(values, hosts), days);
  }

  @TemplateFunction(help = "Makes a self-signed certificate with the given key.")
  Certificate genSelfSignedCertWithKey(
      Values values,
      String name,
      Collection<?> addresses,
      Collection<?> hosts,
      long days,
      String key) {
    return certificates.genSelfSignedCertWithKey(
        values, name, untyped(values, addresses), untyped(values, hosts), days, key);
  }

  @TemplateFunction(help = "Makes a certificate with a new RSA key, signed by an authority.")
  Certificate genSignedCert(
      Values values,
      String name,
      Collection<?> addresses,
      Collection<?> hosts,
      long days,
      Certificate authority) {
    return certificates.genSignedCert(
        values, name, untyped(values, addresses), untyped(values, hosts), days, authority);
  }

  @TemplateFunction(help = "Makes a certificate with the given key, signed by an authority.")
  Certificate genSignedCertWithKey(
      Values values,
      String name,
      Collection<?> addresses,
      Collection<?> hosts,
      long days,
      Certificate authority,
      String key) {
    return certificates.genSignedCertWithKey(
        values, name, untyped(values, addresses), untyped(values, hosts), days, authority, key);
  }

  private static List<?> untyped(Values values, Collection<?> list) {
    String type = TypeFunctions.typeOf(values, list);
    if (!type.equals("[]interface {}")) {
      throw new IllegalArgumentException(
          "Helm cannot take a " + type + " here; concat turns it into a plain list");
    }
    return values.asList(list);
  }
}
