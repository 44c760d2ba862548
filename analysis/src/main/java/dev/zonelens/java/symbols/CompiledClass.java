package dev.zonelens.java.symbols;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_TRANSIENT;
import static org.objectweb.asm.Opcodes.ACC_VARARGS;
import static org.objectweb.asm.Opcodes.ACC_VOLATILE;

import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.java.classfile.Archives;
import dev.zonelens.java.classfile.ClassFile;
import dev.zonelens.java.classfile.ClassFile.Entry;
import dev.zonelens.java.source.ClassPath;
import dev.zonelens.java.symbols.MethodSymbol.Trait;
import dev.zonelens.query.Queries;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A class of the JDK or of the class path. */
final class CompiledClass extends ClassSymbol {

  private final ClassId id;
  private final String qualifiedName;
  private final Supplier<ClassFile> source;
  private final Function<String, @Nullable ClassSymbol> classes;
  private final Map<Entry, FieldSymbol> fields = new ConcurrentHashMap<>();

  /** The look-ups in a class of the JDK, which depend on nothing; null on the class path. */
  private final @Nullable Map<Lookup<?>, Optional<Object>> known;

  private CompiledClass(
      String name,
      Supplier<ClassFile> source,
      Function<String, @Nullable ClassSymbol> classes,
      boolean isJdk) {
    String nested = name.substring(name.lastIndexOf('/') + 1).replace('$', '.');
    this.id = new ClassId(null, Archives.packageOf(name).replace('/', '.'), nested);
    this.qualifiedName = id.packageName() + '.' + nested;
    this.source = source;
    this.classes = classes;
    this.known = isJdk ? new ConcurrentHashMap<>() : null;
  }

  static CompiledClass ofJdk(ClassFile file, Function<String, @Nullable ClassSymbol> classes) {
    return new CompiledClass(file.name(), () -> file, classes, true);
  }

  static CompiledClass onClassPath(String name, Function<String, @Nullable ClassSymbol> classes) {
    ClassFile gone = new ClassFile(name, 0, false, "", Map.of(), List.of(), List.of());
    Supplier<ClassFile> source =
        () ->
            Optional.ofNullable(ClassPath.find(Queries.current(), name))
                .map(ClassPath.Found::file)
                .orElse(gone);
    return new CompiledClass(name, source, classes, false);
  }

  ClassFile file() {
    return source.get();
  }

  /** Bounds may lead back to this class, and it only matters whether they are {@code Object}. */
  private @Nullable ClassSymbol objectOnly(String name) {
    return name.equals("java/lang/Object") ? classes.apply(name) : null;
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // Each answer is filed under its own look-up.
  <V extends @Nullable Object> V remember(Lookup<V> lookup) {
    if (known == null) {
      return lookup.get();
    }
    Optional<Object> answer = known.get(lookup);
    if (answer == null) {
      answer = Optional.ofNullable(super.remember(lookup));
      known.put(lookup, answer);
    }
    return (V) answer.orElse(null);
  }

  @Override
  public ClassId id() {
    return id;
  }

  @Override
  public String qualifiedName() {
    return qualifiedName;
  }

  @Override
  Access access() {
    return accessOf(file().access());
  }

  @Override
  public boolean isInterface() {
    return has(file().access(), ACC_INTERFACE);
  }

  @Override
  public boolean isFinal() {
    return has(file().access(), ACC_FINAL);
  }

  @Override
  boolean isStatic() {
    return has(file().access(), ACC_STATIC);
  }

  @Override
  boolean hasStaticCode() {
    return !isPlatform() && file().methods().stream().anyMatch(m -> m.name().equals("<clinit>"));
  }

  /** An enum of the JDK may have more constants in the release that the code runs on. */
  @Override
  public @Nullable List<String> enumConstants() {
    return known != null || !has(file().access(), ACC_ENUM)
        ? null
        : file().fields().stream().filter(f -> has(f.access(), ACC_ENUM)).map(Entry::name).toList();
  }

  @Override
  List<Generics.Variable> typeVariables() {
    return remember(
        new Lookup<>(
            this, "variables", () -> Signature.of(file().signature(), this::objectOnly).variables));
  }

  @Override
  List<JavaType> supertypes() {
    return remember(
        new Lookup<>(
            this,
            "supertypes",
            () -> List.copyOf(Signature.of(file().signature(), classes).inputs)));
  }

  @Override
  List<JavaType> genericSupertypes() {
    return supertypes();
  }

  @Override
  public JavaType superclass() {
    return supertypes().isEmpty() ? type() : supertypes().get(0).erased();
  }

  @Override
  @Nullable FieldSymbol declaredField(String name) {
    for (Entry field : file().fields()) {
      if (field.name().equals(name)) {
        return fields.computeIfAbsent(field, CompiledField::new);
      }
    }
    return null;
  }

  @Override
  @Nullable ClassSymbol declaredType(String name) {
    String member = file().types().get(name);
    return member == null ? null : classes.apply(member);
  }

  @Override
  List<MethodSymbol> declaredMethods(String name) {
    return remember(new Lookup<>(this, "declared", name, () -> readMethods(name)));
  }

  private List<MethodSymbol> readMethods(String name) {
    // The JDK's other methods differ from one build to the next, and no user's code can call them.
    Access least = known == null ? Access.PRIVATE : Access.PROTECTED;
    return file().methods().stream()
        .filter(each -> each.name().equals(name) && accessOf(each.access()).compareTo(least) >= 0)
        .map(this::methodOf)
        .toList();
  }

  private MethodSymbol methodOf(Entry method) {
    Signature generic = Signature.of(method.signature(), classes);
    List<JavaType> erasures = Signature.of(method.descriptor(), classes).inputs;
    // An inner class's constructor takes the outer instance first, which no call writes.
    boolean takesOuter =
        method.name().equals(MemberId.CONSTRUCTOR) && file().isMember() && !isStatic();
    int arity =
        Math.min(generic.inputs.size(), Math.max(erasures.size() - (takesOuter ? 1 : 0), 0));
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    Map.of(Trait.STATIC, ACC_STATIC, Trait.FINAL, ACC_FINAL, Trait.ABSTRACT, ACC_ABSTRACT)
        .forEach(
            (trait, flag) -> {
              if (has(method.access(), flag)) {
                traits.add(trait);
              }
            });
    if (has(method.access(), ACC_VARARGS) && arity > 0) {
      traits.add(Trait.VAR_ARGS);
    }
    return new MethodSymbol(
        new MemberId(id, method.name(), method.descriptor()),
        this,
        accessOf(method.access()),
        traits,
        last(generic.inputs, arity).stream().map(Generics::unlessGeneric).toList(),
        last(erasures, arity),
        generic.result,
        null);
  }

  private static List<JavaType> last(List<JavaType> types, int count) {
    return List.copyOf(types.subList(types.size() - count, types.size()));
  }

  private static boolean has(int flags, int flag) {
    return (flags & flag) != 0;
  }

  private static Access accessOf(int flags) {
    if (has(flags, ACC_PUBLIC)) {
      return Access.PUBLIC;
    } else if (has(flags, ACC_PROTECTED)) {
      return Access.PROTECTED;
    }
    return has(flags, ACC_PRIVATE) ? Access.PRIVATE : Access.PACKAGE;
  }

  @Override
  public String toString() {
    return id.qualifiedName();
  }

  private final class CompiledField extends FieldSymbol {
    private final Entry field;

    CompiledField(Entry field) {
      super(
          CompiledClass.this,
          field.name(),
          new Traits(
              accessOf(field.access()),
              has(field.access(), ACC_STATIC),
              has(field.access(), ACC_FINAL),
              has(field.access(), ACC_VOLATILE),
              has(field.access(), ACC_TRANSIENT)));
      this.field = field;
    }

    @Override
    JavaType genericType() {
      return Signature.ofField(field.signature(), classes);
    }

    @Override
    public @Nullable Object constant() {
      return traits().isFinal() ? Constants.cast(field.constant(), type()) : null;
    }
  }
}
