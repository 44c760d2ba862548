package dev.zonelens.java.symbols;

import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import dev.zonelens.id.MemberId;
import dev.zonelens.query.Queries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The members that Lombok's annotations add to a class. Plain getters are known exactly; of the
 * others only the names that they may have, which stops a look-up from falling outward.
 *
 * @param annotations the simple names of those on the class and on its members
 * @param names what the annotations' arguments and the fields might name a method or a class
 * @param addsAnything whether any name may be taken, as in a hand-written part of a builder
 */
record Lombok(
    Set<String> annotations, Set<String> names, Map<String, Getter> getters, boolean addsAnything) {
  /** A generated method that only returns a field. */
  record Getter(String field, Access access) {}

  private static final Lombok NONE = new Lombok(Set.of(), Set.of(), Map.of(), false);

  /** The annotations that add members, without their packages. */
  private static final Set<String> GENERATORS =
      Set.of(
          ("Getter Setter With Wither WithBy Data Value Builder SuperBuilder Delegate Accessors"
                  + " ToString EqualsAndHashCode NoArgsConstructor AllArgsConstructor"
                  + " RequiredArgsConstructor StandardException UtilityClass FieldNameConstants"
                  + " ExtensionMethod Log Log4j Log4j2 Slf4j XSlf4j CommonsLog JBossLog Flogger"
                  + " CustomLog")
              .split(" "));

  private static final List<String> ACCESSOR_PREFIXES = List.of("get", "set", "is", "with");

  static Lombok of(SourceClass owner) {
    return owner.remember(new Lookup<>(owner, "lombok", () -> read(owner)));
  }

  private static Lombok read(SourceClass owner) {
    Set<String> annotations = new HashSet<>();
    Set<String> names = new HashSet<>();
    List<BodyDeclaration<?>> annotated = new ArrayList<>(owner.members());
    annotated.removeIf(BodyDeclaration::isTypeDeclaration);
    Optional.ofNullable(owner.declaration()).ifPresent(annotated::add);
    for (BodyDeclaration<?> declaration : annotated) {
      for (AnnotationExpr annotation : generators(declaration, owner)) {
        annotations.add(annotation.getName().getIdentifier());
        annotation.findAll(StringLiteralExpr.class).forEach(text -> names.add(text.asString()));
      }
    }
    SourceClass outer = owner.outerScope().enclosingClass();
    boolean isCompleted =
        outer != null && !owner.id().isLocal() && of(outer).mayAddType(owner.id().simpleName());
    if (annotations.isEmpty() && !isCompleted) {
      return NONE;
    }
    names.addAll(owner.syntax().fields().keySet());
    boolean addsAnything = isCompleted || annotations.contains("Delegate");
    boolean isPlain =
        !annotations.contains("Accessors")
            && !annotations.contains("UtilityClass")
            && !Queries.current().get(new LombokConfig(owner.scope().file().path()));
    return new Lombok(annotations, names, isPlain ? getters(owner) : Map.of(), addsAnything);
  }

  private static List<AnnotationExpr> generators(BodyDeclaration<?> annotated, SourceClass owner) {
    return annotated.getAnnotations().stream()
        .filter(annotation -> GENERATORS.contains(annotation.getName().getIdentifier()))
        .filter(
            annotation ->
                Imports.of(owner.scope().file()).expand(Names.of(annotation.getName())).stream()
                    .anyMatch(name -> name.startsWith("lombok.")))
        .toList();
  }

  private static Map<String, Getter> getters(SourceClass owner) {
    TypeDeclaration<?> type = owner.declaration();
    AnnotationExpr shared = type == null ? null : find(type, owner, "Getter", "Data", "Value");
    Map<String, Getter> getters = new HashMap<>();
    Set<String> taken = new HashSet<>();
    Set<String> contested = new HashSet<>();
    for (MethodDeclaration method :
        type == null ? List.<MethodDeclaration>of() : type.getMethods()) {
      if (method.getParameters().stream().allMatch(Parameter::isVarArgs)) {
        contested.add(stem(method.getNameAsString()));
      }
    }
    for (FieldSymbol field : owner.fields()) {
      FieldDeclaration declaration = field.declaration();
      if (declaration == null || field.name().startsWith("$")) {
        continue;
      }
      AnnotationExpr own = find(declaration, owner, "Getter");
      AnnotationExpr annotation = own != null || field.traits().isStatic() ? own : shared;
      String name = getterName(field, declaration);
      if (!taken.add(stem(name))) {
        contested.add(stem(name));
      } else if (annotation != null && isPublicGetter(annotation)) {
        getters.put(name, new Getter(field.name(), Access.PUBLIC));
      }
    }
    // Lombok leaves a getter out if a method differs from it only in case or in its prefix.
    getters.keySet().removeIf(name -> contested.contains(stem(name)));
    return getters;
  }

  /** Arguments may make it lazy, narrow its access, or leave it out. */
  private static boolean isPublicGetter(AnnotationExpr annotation) {
    return annotation.isMarkerAnnotationExpr()
        || !annotation.getName().getIdentifier().equals("Getter");
  }

  private static @Nullable AnnotationExpr find(
      BodyDeclaration<?> annotated, SourceClass owner, String... preferred) {
    for (String name : preferred) {
      for (AnnotationExpr annotation : generators(annotated, owner)) {
        if (annotation.getName().getIdentifier().equals(name)) {
          return annotation;
        }
      }
    }
    return null;
  }

  private static String getterName(FieldSymbol field, FieldDeclaration declaration) {
    String name = field.name();
    boolean isBoolean =
        declaration.getVariables().stream()
            .anyMatch(
                v -> v.getNameAsString().equals(name) && v.getType().asString().equals("boolean"));
    if (isBoolean && name.length() > 2 && name.startsWith("is")) {
      if (!Character.isLowerCase(name.charAt(2))) {
        return name;
      }
    }
    return (isBoolean ? "is" : "get") + Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private static String stem(String method) {
    return method.toLowerCase(Locale.ROOT).replaceFirst("^(get|is)+", "");
  }

  boolean mayAddField(String name) {
    // A configuration can rename the logger, and a logger's name is never wanted as a number.
    return addsAnything || (name.equals("log") && has(each -> each.matches(".*(Log|lf4j|log).*")));
  }

  boolean mayAddMethod(String name) {
    if (addsAnything || annotations.isEmpty()) {
      return addsAnything;
    }
    return switch (name) {
      case MemberId.CONSTRUCTOR ->
          has(each -> each.matches("Data|Value|.*(Builder|Constructor|Exception)|UtilityClass"));
      case "equals", "hashCode", "canEqual" -> has(e -> e.matches("Data|Value|EqualsAndHashCode"));
      case "toString" -> has(each -> each.matches("Data|Value|ToString"));
      case "builder", "toBuilder" -> has(each -> each.endsWith("Builder"));
      default -> !getters.containsKey(name) && (names.contains(name) || isAccessorName(name));
    };
  }

  /** Whether a name ends like a field's, which may have a prefix that Lombok is told to drop. */
  private boolean isAccessorName(String method) {
    String stem = method;
    for (String prefix : ACCESSOR_PREFIXES) {
      stem = method.startsWith(prefix) ? method.substring(prefix.length()) : stem;
    }
    String end = stem.replaceFirst("By$", "").toLowerCase(Locale.ROOT);
    return names.stream().anyMatch(field -> field.toLowerCase(Locale.ROOT).endsWith(end));
  }

  boolean mayAddType(String name) {
    boolean isNamed = names.contains(name);
    return (has(each -> each.endsWith("Builder")) && (isNamed || name.contains("Builder")))
        || (annotations.contains("FieldNameConstants") && (isNamed || name.equals("Fields")));
  }

  private boolean has(Predicate<String> annotation) {
    return annotations.stream().anyMatch(annotation);
  }
}
