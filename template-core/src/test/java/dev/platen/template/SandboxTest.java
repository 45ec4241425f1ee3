package dev.platen.template;

import static dev.platen.template.Templates.assertMentions;
import static dev.platen.template.Templates.failure;
import static dev.platen.template.Templates.render;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.File;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.security.Principal;
import java.time.Instant;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The routes by which other JVM template engines have been made to reach classes and files. */
class SandboxTest {
  public record Holder(Class<?> type, ClassLoader loader, Object anything) {
    public static String shutDown() {
      return "reached";
    }
  }

  public static final class Names extends AbstractList<String> {
    final List<String> inner = new ArrayList<>(List.of("a"));

    @Override
    public String get(int index) {
      return inner.get(index);
    }

    @Override
    public String remove(int index) {
      return inner.remove(index);
    }

    @Override
    public boolean add(String name) {
      return inner.add(name);
    }

    @Override
    public int size() {
      return inner.size();
    }
  }

  public static final class Loader extends ClassLoader {
    public Class<?> load(String name) throws ClassNotFoundException {
      return loadClass(name);
    }
  }

  private final Names names = new Names();
  private final List<String> list = new ArrayList<>(List.of("a"));
  private final AtomicInteger counter = new AtomicInteger();

  private Map<String, Object> data() {
    var data = new HashMap<String, Object>();
    data.put("holder", new Holder(String.class, getClass().getClassLoader(), "text"));
    data.put("names", names);
    data.put("list", list);
    data.put("counter", counter);
    data.put("file", new File("pom.xml"));
    data.put("path", Path.of("pom.xml"));
    data.put("uri", URI.create("file:pom.xml"));
    data.put("enum", MissingKey.ERROR);
    data.put("thread", Thread.currentThread());
    data.put("loader", new Loader());
    data.put("error", new IllegalStateException());
    data.put("time", Instant.EPOCH);
    data.put("builder", new StringWriter());
    data.put("task", new FutureTask<>(counter::incrementAndGet));
    data.put(
        "proxy",
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Iterator.class, Principal.class},
            (self, method, args) -> "x"));
    return data;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".holder.getClass",
        ".holder.Class",
        ".holder.class.classLoader",
        "index .holder \"class\"",
        ".holder.Type.Name",
        ".holder.Type.forName \"java.lang.Runtime\"",
        ".holder.Type.ClassLoader",
        ".holder.Type.Module",
        ".holder.Type.ProtectionDomain",
        ".holder.Loader.loadClass \"java.lang.Runtime\"",
        ".holder.Loader.Parent",
        ".holder.Anything.getClass",
        ".holder.Anything.Bytes",
        ".holder.ShutDown",
        ".holder.wait",
        ".holder.hashCode",
        ".enum.DeclaringClass",
        ".enum.values",
        ".enum.describeConstable",
        ".thread.ContextClassLoader",
        ".loader.load \"java.lang.Runtime\"",
        ".error.StackTrace",
        ".time.getClass",
        ".file.exists",
        ".file.AbsolutePath",
        ".path.FileSystem",
        ".path.toFile",
        ".uri.toURL",
        ".list.add \"b\"",
        ".list.remove 0",
        ".list.clear",
        ".names.add \"b\"",
        ".names.remove 0",
        ".counter.incrementAndGet",
        ".counter.AndIncrement",
        ".builder.append \"x\"",
        ".proxy.next",
        ".proxy.Name",
        "call .task",
        "call .thread",
        "call .list",
        "call .names",
        "call .path .path",
        "call .holder.Type"
      })
  void isClosed(String route) {
    assertEquals(TemplateException.Phase.RUN, failure("{{" + route + "}}", data()).phase());
    assertEquals(List.of("a"), list);
    assertEquals(List.of("a"), names.inner);
    assertEquals(0, counter.get());
  }

  @Test
  void aMapsMethodsAreOnlyAbsentKeys() {
    assertEquals(
        "<no value> <no value> 1",
        render("{{.clear}} {{.class}} {{len .}}", new HashMap<>(Map.of("a", 1))));
  }

  /** Stands for a pool's class, which adds methods of its own to the JDK's. */
  public static final class Pool implements Executor {
    @Override
    public void execute(Runnable task) {}

    public String getPassword() {
      return "secret";
    }
  }

  public static final class Upload extends ByteArrayInputStream {
    Upload() {
      super(new byte[1]);
    }

    public String open(String path) {
      return path;
    }
  }

  public interface Driver {
    String query(String sql);
  }

  public record Session(String user, Object inner) implements Closeable {
    @Override
    public void close() {}
  }

  private Object implementing(String jdkInterface) throws ClassNotFoundException {
    return Proxy.newProxyInstance(
        getClass().getClassLoader(),
        new Class<?>[] {Class.forName(jdkInterface), Driver.class},
        (self, method, args) -> "reached");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java.sql.ResultSet",
        "java.sql.Connection",
        "java.sql.Blob",
        "java.sql.DatabaseMetaData",
        "javax.sql.DataSource",
        "javax.naming.Context",
        "java.nio.file.Path",
        "java.nio.channels.ByteChannel",
        "java.io.ObjectInput"
      })
  void aResourceLeadsNowhere(String jdkInterface) throws ClassNotFoundException {
    Object resource = implementing(jdkInterface);

    assertMentions(failure("{{.query `drop`}}", resource), "cannot read");
    assertMentions(
        failure(Engine.builder().allowMethods(Driver.class).build(), "{{.query `drop`}}", resource),
        "cannot read");
    assertMentions(
        failure(
            Engine.builder().staticMode(true).allowMethods(Driver.class).build(),
            "{{.query `drop`}}",
            resource),
        "cannot read");
  }

  @Test
  void aClassOfAResourceHasNoGettersOrMethods() {
    assertMentions(failure("{{.Inner.Password}}", new Session("io", new Pool())), "cannot read");
    assertMentions(failure("{{.open `/etc`}}", new Upload()), "cannot read");
  }

  @Test
  void dataThatIsMerelyCloseableIsRead() throws ClassNotFoundException {
    assertEquals(
        "io reached",
        render(
            "{{.User}} {{.Inner.query `a`}}",
            new Session("io", implementing("java.lang.AutoCloseable"))));
  }
}
