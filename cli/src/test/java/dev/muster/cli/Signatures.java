package dev.muster.cli;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a class offers to programs that use it, as a line for each fact. */
final class Signatures {
  /** Begins the line for a method that a user's implementation must have. */
  static final String DEMANDED = "demands ";

  static final String PROTECTED = "protected ";

  private Signatures() {}

  /** Prints the list for a release, given its jars as MODULE=FILE and on the class path. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    for (String argument : arguments) {
      String[] parts = argument.split("=", 2);
      try (JarFile jar = new JarFile(parts[1])) {
        for (String file : jar.stream().map(JarEntry::getName).sorted().toList()) {
          if (file.endsWith(".class")) {
            Class<?> type = load(file.replaceFirst("\\.class$", "").replace('/', '.'));
            if (isApi(type)) {
              System.out.println(parts[0] + " " + type.getName());
              of(type).forEach(line -> System.out.println("  " + line));
            }
          }
        }
      }
    }
  }

  static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name, false, Signatures.class.getClassLoader());
  }

  static boolean isApi(Class<?> type) {
    return isVisible(type.getModifiers())
        && !type.getName().matches(".*\\.(internal|unstable)\\..*")
        && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
  }

  static SortedSet<String> of(Class<?> type) {
    SortedSet<String> lines = new TreeSet<>();
    boolean isExtensible =
        !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
    lines.add((type.isInterface() ? "interface" : "class") + variables(type.getTypeParameters()));
    if (isExtensible) {
      lines.add("extensible");
    }
    if (!Modifier.isAbstract(type.getModifiers())) {
      lines.add("concrete");
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      add(lines, constructor, "new" + parameters(constructor));
    }
    addMembers(lines, type, isExtensible);
    Arrays.stream(type.getMethods())
        .filter(method -> isExtensible && Modifier.isAbstract(method.getModifiers()))
        .forEach(method -> lines.add(DEMANDED + method.getName() + parameters(method)));
    return lines;
  }

  /** With those inherited, so that a member may move up. */
  private static void addMembers(Set<String> lines, Class<?> type, boolean isExtensible) {
    if (type.getName().startsWith("dev.muster.")) {
      for (Field field : type.getDeclaredFields()) {
        add(lines, field, field.getGenericType().getTypeName() + " " + field.getName());
      }
      for (Method method : type.getDeclaredMethods()) {
        if (!method.getName().matches("equals|hashCode|toString")) {
          String isFinal = isExtensible && Modifier.isFinal(method.getModifiers()) ? "final " : "";
          add(
              lines,
              method,
              isFinal
                  + method.getGenericReturnType().getTypeName()
                  + " "
                  + method.getName()
                  + parameters(method));
        }
      }
    }
    for (Type above :
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Arrays.stream(type.getGenericInterfaces()))
            .toList()) {
      Class<?> raw =
          (Class<?>) (above instanceof ParameterizedType generic ? generic.getRawType() : above);
      if (raw != Object.class && isApi(raw)) {
        lines.add("is " + above.getTypeName());
      }
      addMembers(lines, raw, isExtensible);
    }
  }

  private static void add(Set<String> lines, Member member, String text) {
    int modifiers = member.getModifiers();
    if (isVisible(modifiers) && !member.isSynthetic()) {
      lines.add(
          (Modifier.isProtected(modifiers) ? PROTECTED : "")
              + (Modifier.isStatic(modifiers) ? "static " : "")
              + text);
    }
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String parameters(Executable member) {
    return variables(member.getTypeParameters())
        + "("
        + names(member.getGenericParameterTypes())
        + (member.isVarArgs() ? "...)" : ")")
        + (member.getExceptionTypes().length == 0
            ? ""
            : " throws " + names(member.getExceptionTypes()));
  }

  private static String variables(TypeVariable<?>[] variables) {
    return Arrays.stream(variables)
        .map(each -> "<" + each + " extends " + names(each.getBounds()) + ">")
        .collect(Collectors.joining());
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
