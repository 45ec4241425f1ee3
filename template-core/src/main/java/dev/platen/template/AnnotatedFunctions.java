package dev.platen.template;

import dev.platen.template.internal.function.Callee;
import dev.platen.template.internal.function.FunctionTable;
import dev.platen.template.internal.function.JavaMethod;
import dev.platen.template.internal.function.Reflection;
import dev.platen.template.internal.parse.Syntax;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the methods that are marked as template functions. */
final class AnnotatedFunctions {
  private AnnotatedFunctions() {}

  static FunctionTable of(Object holder) {
    Class<?> type = holder instanceof Class<?> given ? given : holder.getClass();
    Object receiver = holder instanceof Class ? null : holder;
    var functions = new TreeMap<String, Callee>();
    for (Class<?> owner = type;
        owner != null && owner != Object.class;
        owner = owner.getSuperclass()) {
      declaredBy(owner, receiver).forEach(functions::putIfAbsent);
    }
    if (functions.isEmpty()) {
      throw new IllegalArgumentException(
          type.getName() + " has no method marked @TemplateFunction");
    }
    return FunctionTable.of(functions);
  }

  private static Map<String, Callee> declaredBy(Class<?> owner, @Nullable Object receiver) {
    var functions = new HashMap<String, Callee>();
    for (Method method : owner.getDeclaredMethods()) {
      TemplateFunction mark = method.getAnnotation(TemplateFunction.class);
      if (mark == null || method.isBridge()) {
        continue;
      }
      String name = Syntax.checkName(mark.name().isEmpty() ? method.getName() : mark.name());
      Callee function = callee(method, mark, receiver);
      define(functions, name, function, owner);
      for (String alias : mark.aliases()) {
        define(functions, Syntax.checkName(alias), aliased(function, name, alias), owner);
      }
    }
    return functions;
  }

  private static void define(
      Map<String, Callee> functions, String name, Callee function, Class<?> owner) {
    if (functions.put(name, function) != null) {
      throw new IllegalArgumentException(
          owner.getName() + " defines function \"" + name + "\" twice");
    }
  }

  private static Callee aliased(Callee function, String name, String alias) {
    Callee.Help help = function.help();
    return new Callee(
        function.signature(),
        new Callee.Help(
            "The same as " + name + ".", renamed(help.example(), name, alias), help.result()),
        function.body());
  }

  /**
   * Replaces the name where the example calls it, and not in a longer name, a field or a string.
   */
  private static String renamed(String example, String name, String alias) {
    var renamed = new StringBuilder();
    int from = 0;
    for (int at = example.indexOf(name); at >= 0; at = example.indexOf(name, at + name.length())) {
      int end = at + name.length();
      if (at > 0
          && end < example.length()
          && "{(| ".indexOf(example.charAt(at - 1)) >= 0
          && "})| ".indexOf(example.charAt(end)) >= 0
          && isInCode(example, at)) {
        renamed.append(example, from, at).append(alias);
        from = end;
      }
    }
    return renamed.append(example, from, example.length()).toString();
  }

  private static boolean isInCode(String example, int offset) {
    int action = example.lastIndexOf("{{", offset);
    char quote = 0;
    for (int i = Math.max(0, action); i < offset; i++) {
      char c = example.charAt(i);
      if (c == quote) {
        quote = 0;
      } else if (quote == '"' && c == '\\') {
        i++;
      } else if (quote == 0 && (c == '"' || c == '`')) {
        quote = c;
      }
    }
    return quote == 0 && action > example.lastIndexOf("}}", offset);
  }

  private static Callee callee(Method method, TemplateFunction mark, @Nullable Object receiver) {
    if (receiver == null && !Modifier.isStatic(method.getModifiers())) {
      throw new IllegalArgumentException(
          method + " is not static, so give an instance of its class");
    }
    if (method.getReturnType() == void.class) {
      throw new IllegalArgumentException(method + " must return a value");
    }
    var target = JavaMethod.function(Reflection.open(method));
    var help = new Callee.Help(mark.help(), mark.example(), mark.result());
    return new Callee(target.signature(), help, target.on(receiver));
  }
}
