package dev.zonelens.java.symbols;

import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A class of the JDK that Zonelens runs on, read by reflection. */
final class JdkClass extends ClassSymbol {
  /** Classes whose static final integers are the same on every platform and release. */
  private static final Set<Class<?>> CONSTANT_HOLDERS =
      Set.of(
          Byte.class,
          Short.class,
          Character.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          java.util.Calendar.class);

  private final Class<?> reflected;
  private final Jdk jdk;
  private final ClassId id;
  private final Map<Lookup<?, ?>, Optional<Object>> known = new ConcurrentHashMap<>();
  private final String qualifiedName;
  private final Map<String, FieldSymbol> fields = new ConcurrentHashMap<>();
  private final Map<String, List<MethodSymbol>> methods = new ConcurrentHashMap<>();

  JdkClass(Class<?> reflected, Jdk jdk) {
    this.reflected = reflected;
    this.jdk = jdk;
    String packageName = reflected.getPackageName();
    this.id =
        new ClassId(
            null,
            packageName,
            reflected.getName().substring(packageName.length() + 1).replace('$', '.'));
    for (Field field : reflected.getDeclaredFields()) {
      fields.put(field.getName(), new JdkField(field));
    }
    this.qualifiedName = reflected.getName().replace('$', '.');
  }

  /** Reflection lists methods in no fixed order, and results must repeat. */
  private static int signatureOrder(java.lang.reflect.Executable method) {
    int order = 0;
    for (Class<?> parameter : method.getParameterTypes()) {
      order = 31 * order + parameter.getName().hashCode();
    }
    return order;
  }

  @Override
  public String qualifiedName() {
    return qualifiedName;
  }

  @Override
  public ClassId id() {
    return id;
  }

  @Override
  public boolean isFinal() {
    return Modifier.isFinal(reflected.getModifiers());
  }

  @Override
  boolean isStatic() {
    return Modifier.isStatic(reflected.getModifiers());
  }

  @Override
  @SuppressWarnings("unchecked") // Each answer is filed under its own look-up.
  <S, V extends @Nullable Object> V remember(Lookup<S, V> lookup) {
    Optional<Object> answer = known.get(lookup);
    if (answer == null) {
      answer = Optional.ofNullable(super.remember(lookup));
      known.put(lookup, answer);
    }
    return (V) answer.orElse(null);
  }

  @Override
  Access access() {
    return accessOf(reflected.getModifiers());
  }

  @Override
  public boolean isInterface() {
    return reflected.isInterface();
  }

  @Override
  public JavaType superclass() {
    Class<?> superclass = reflected.getSuperclass();
    return jdk.typeOf(superclass == null ? Object.class : superclass);
  }

  @Override
  List<JavaType> supertypes() {
    List<JavaType> supertypes = new ArrayList<>();
    if (reflected != Object.class) {
      supertypes.add(superclass());
    }
    for (Class<?> implemented : reflected.getInterfaces()) {
      supertypes.add(jdk.typeOf(implemented));
    }
    return supertypes;
  }

  @Override
  @Nullable FieldSymbol declaredField(String name) {
    return fields.get(name);
  }

  @Override
  @Nullable ClassSymbol declaredType(String name) {
    return reflected == Object.class ? null : jdk.load(reflected.getName() + '$' + name);
  }

  @Override
  List<MethodSymbol> declaredMethods(String name) {
    return methods.computeIfAbsent(name, this::readMethods);
  }

  private List<MethodSymbol> readMethods(String name) {
    java.lang.reflect.Executable[] all =
        name.equals(MemberId.CONSTRUCTOR)
            ? reflected.getDeclaredConstructors()
            : reflected.getDeclaredMethods();
    return Arrays.stream(all)
        .filter(each -> !(each instanceof Method) || each.getName().equals(name))
        .filter(
            each ->
                !each.isSynthetic()
                    && accessOf(each.getModifiers()).compareTo(Access.PROTECTED) >= 0)
        .sorted(Comparator.comparingInt(JdkClass::signatureOrder))
        .map(each -> symbolOf(name, each))
        .toList();
  }

  private MethodSymbol symbolOf(String name, java.lang.reflect.Executable method) {
    int modifiers = method.getModifiers();
    List<JavaType> erasures = Arrays.stream(method.getParameterTypes()).map(jdk::typeOf).toList();
    List<JavaType> parameters =
        Arrays.stream(method.getGenericParameterTypes()).map(this::plain).toList();
    Set<MethodSymbol.Trait> traits = EnumSet.noneOf(MethodSymbol.Trait.class);
    if (Modifier.isStatic(modifiers)) traits.add(MethodSymbol.Trait.STATIC);
    if (Modifier.isFinal(modifiers)) traits.add(MethodSymbol.Trait.FINAL);
    if (Modifier.isAbstract(modifiers)) traits.add(MethodSymbol.Trait.ABSTRACT);
    if (method.isVarArgs()) traits.add(MethodSymbol.Trait.VAR_ARGS);
    String signature =
        Arrays.stream(method.getParameterTypes())
            .map(Class::getTypeName)
            .collect(Collectors.joining(",", "(", ")"));
    return new MethodSymbol(
        new MemberId(id, name, signature),
        this,
        accessOf(modifiers),
        traits,
        parameters,
        erasures.subList(erasures.size() - parameters.size(), erasures.size()),
        method instanceof Method m ? erase(m.getGenericReturnType()) : JavaType.Primitive.VOID,
        null);
  }

  private JavaType plain(Type type) {
    if (type instanceof GenericArrayType array) {
      return plain(array.getGenericComponentType()).withDimensions(1);
    }
    return type instanceof Class<?> plain ? jdk.typeOf(plain) : JavaType.UNKNOWN;
  }

  private JavaType erase(Type type) {
    if (type instanceof ParameterizedType parameterized) {
      return erase(parameterized.getRawType());
    }
    if (type instanceof GenericArrayType array) {
      return erase(array.getGenericComponentType()).withDimensions(1);
    }
    return type instanceof Class<?> plain ? jdk.typeOf(plain) : JavaType.UNKNOWN;
  }

  private static Access accessOf(int modifiers) {
    if (Modifier.isPublic(modifiers)) {
      return Access.PUBLIC;
    }
    if (Modifier.isProtected(modifiers)) {
      return Access.PROTECTED;
    }
    return Modifier.isPrivate(modifiers) ? Access.PRIVATE : Access.PACKAGE;
  }

  private final class JdkField extends FieldSymbol {
    private final Field field;

    JdkField(Field field) {
      super(
          JdkClass.this,
          field.getName(),
          new Traits(
              accessOf(field.getModifiers()),
              Modifier.isStatic(field.getModifiers()),
              Modifier.isFinal(field.getModifiers()),
              Modifier.isVolatile(field.getModifiers()),
              Modifier.isTransient(field.getModifiers())));
      this.field = field;
    }

    @Override
    public JavaType type() {
      return erase(field.getGenericType());
    }

    @Override
    public @Nullable Object constant() {
      if (!CONSTANT_HOLDERS.contains(reflected)
          || !field.getType().isPrimitive()
          || traits().access() != Access.PUBLIC) {
        return null;
      }
      try {
        return Constants.cast(field.get(null), type());
      } catch (IllegalAccessException e) {
        throw new IllegalStateException("A public constant cannot be read: " + field, e);
      }
    }
  }
}
