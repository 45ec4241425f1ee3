package dev.platen.functions.internal.text;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a URL as Go's net/url does, which takes much that {@code java.net.URI} refuses. */
public final class UrlParser {
  private static final Pattern PARTS =
      Pattern.compile(
          "(?:([A-Za-z][A-Za-z0-9+.-]*+):)?([^?#]*+)(?:\\?([^#]*+))?(?:#(.*+))?", Pattern.DOTALL);
  private static final Pattern CONTROL = Pattern.compile("[^#\\p{Cntrl}]*+\\p{Cntrl}");
  private static final Pattern PORT = Pattern.compile("(?::\\d*+)?");
  private static final Pattern USERINFO = Pattern.compile("[\\w.:~!$&'()*+,;=%@-]*+");

  private UrlParser() {}

  public static Map<String, String> parse(String url) {
    Matcher match = PARTS.matcher(url);
    if (CONTROL.matcher(url).lookingAt() || !match.matches()) {
      throw new IllegalArgumentException("the URL has a control character");
    }
    String scheme = Objects.requireNonNullElse(match.group(1), "").toLowerCase(Locale.ROOT);
    String rest = match.group(2);
    if (scheme.isEmpty() && startsLikeScheme(rest)) {
      throw new IllegalArgumentException(
          "the URL has a colon in its first segment, but no scheme before it");
    }
    boolean opaque = !scheme.isEmpty() && !rest.startsWith("/");
    String authority = "";
    if (rest.startsWith("//") && !(scheme.isEmpty() && rest.startsWith("///"))) {
      int slash = rest.indexOf('/', 2);
      authority = rest.substring(2, slash < 0 ? rest.length() : slash);
      rest = rest.substring(2 + authority.length());
    }
    int at = authority.lastIndexOf('@');
    String host = host(authority.substring(at + 1));
    var parts = new LinkedHashMap<String, String>();
    parts.put("scheme", scheme);
    parts.put("userinfo", at < 0 ? "" : userinfo(authority.substring(0, at)));
    parts.put("host", host);
    parts.put("hostname", hostname(host));
    parts.put("path", opaque ? "" : UrlPart.PATH.unescape(rest));
    parts.put("query", Objects.requireNonNullElse(match.group(3), ""));
    parts.put(
        "fragment", UrlPart.FRAGMENT.unescape(Objects.requireNonNullElse(match.group(4), "")));
    parts.put("opaque", opaque ? rest : "");
    return parts;
  }

  public static boolean startsLikeScheme(String path) {
    int colon = path.indexOf(':');
    return colon >= 0 && path.lastIndexOf('/', colon) < 0;
  }

  /** Returns a name and perhaps a password, escaped in the one usual way. */
  private static String userinfo(String text) {
    if (!USERINFO.matcher(text).matches()) {
      throw new IllegalArgumentException("the URL's userinfo has a character that must be escaped");
    }
    var out = new StringJoiner(":");
    for (String half : text.split(":", 2)) {
      out.add(UrlPart.USERINFO.escape(UrlPart.USERINFO.unescape(half)));
    }
    return out.toString();
  }

  private static String host(String text) {
    boolean bracketed = text.startsWith("[");
    int port = bracketed ? text.lastIndexOf(']') + 1 : text.lastIndexOf(':');
    if (port >= 0 && !PORT.matcher(text.substring(port)).matches()) {
      throw new IllegalArgumentException("\"" + text + "\" is not a host and a port number");
    }
    int zone = bracketed ? text.indexOf("%25") : -1;
    return zone < 0
        ? UrlPart.HOST.unescape(text)
        : UrlPart.HOST.unescape(text.substring(0, zone))
            + UrlPart.ZONE.unescape(text.substring(zone));
  }

  private static String hostname(String host) {
    int colon = host.lastIndexOf(':');
    String name =
        colon >= 0 && PORT.matcher(host.substring(colon)).matches()
            ? host.substring(0, colon)
            : host;
    return name.startsWith("[") && name.endsWith("]") ? name.substring(1, name.length() - 1) : name;
  }
}
