package dev.zonelens.example.jdk;

import dev.zonelens.example.value.Guest;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Special;
import dev.zonelens.example.value.Unknown;
import dev.zonelens.ir.tree.Type;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Lets the JDK call an interpreted lambda or object through a functional interface. */
record Callbacks(Guest guest) implements InvocationHandler {
  static boolean canStandFor(Class<?> type) {
    return type.isAnnotationPresent(FunctionalInterface.class);
  }

  static Object as(Class<?> type, Guest guest) {
    return Proxy.newProxyInstance(
        Callbacks.class.getClassLoader(), new Class<?>[] {type}, new Callbacks(guest));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws Throwable {
    Object[] given = arguments == null ? new Object[0] : arguments;
    if (method.isDefault()) {
      return InvocationHandler.invokeDefault(proxy, method, given);
    } else if (method.getDeclaringClass() == Object.class) {
      throw new Unknown("the identity of a lambda");
    }
    Object result =
        guest.call(method.getName(), Arrays.stream(given).map(Special::orNull).toList());
    Type.Primitive wanted = Primitives.ofClass(method.getReturnType());
    return wanted == Type.Primitive.VOID
        ? null
        : Special.toHost(wanted == null ? result : Primitives.convert(result, wanted));
  }
}
