package dev.zonelens.java.symbols;

import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  /** Reflection copies these arrays on each call, which adds up over a tree of files. */
  private static final ClassValue<Method[]> METHODS =
      new ClassValue<>() {
        @Override
        protected Method[] computeValue(Class<?> type) {
          Method[] methods = type.getDeclaredMethods();
          Arrays.sort(methods, Comparator.comparingInt(JdkClass::signatureOrder));
          return methods;
        }
      };

  private final Class<?> reflected;
  private final Jdk jdk;
  private final String qualifiedName;
  private final Map<String, FieldSymbol> fields = new HashMap<>();
  private final Map<String, List<MethodSymbol>> methods = new HashMap<>();

  JdkClass(Class<?> reflected, Jdk jdk) {
    this.reflected = reflected;
    this.jdk = jdk;
    this.qualifiedName = reflected.getName().replace('$', '.');
  }

  /** Reflection lists methods in no fixed order, and results must repeat. */
  private static int signatureOrder(Method method) {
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
  String packageName() {
    return reflected.getPackageName();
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
    if (reflected != Object.class && fields.isEmpty()) {
      for (Field field : reflected.getDeclaredFields()) {
        fields.put(field.getName(), new JdkField(field));
      }
    }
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
    List<MethodSymbol> found = new ArrayList<>();
    for (Method method : METHODS.get(reflected)) {
      int modifiers = method.getModifiers();
      if (method.getName().equals(name)
          && !method.isSynthetic()
          && accessOf(modifiers).compareTo(Access.PROTECTED) >= 0) {
        List<JavaType> parameters = new ArrayList<>();
        for (Type parameter : method.getGenericParameterTypes()) {
          parameters.add(
              parameter instanceof Class<?> plain ? jdk.typeOf(plain) : JavaType.UNKNOWN);
        }
        found.add(
            new MethodSymbol(
                this,
                accessOf(modifiers),
                Modifier.isStatic(modifiers),
                method.isVarArgs(),
                parameters,
                erase(method.getGenericReturnType())));
      }
    }
    return found;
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
