package dev.zonelens.java.source;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The declarations in one class body, by name and by identity. Any thread may use it. */
public final class ClassSyntax {
  /** What tells the second declaration of a name, in half-typed code, from the first. */
  static final char REPEATED = '~';

  private final @Nullable TypeDeclaration<?> declaration;
  private final List<BodyDeclaration<?>> members;
  private final Map<String, Node> fields = new LinkedHashMap<>();
  private final Set<String> repeatedFields = new HashSet<>();
  private final Map<String, TypeDeclaration<?>> types = new HashMap<>();
  private final Map<String, List<BodyDeclaration<?>>> callables = new HashMap<>();
  private final IdentityHashMap<Node, MemberId> ids = new IdentityHashMap<>();

  /**
   * Indexes a class.
   *
   * @param declaration null for an anonymous class
   */
  public ClassSyntax(
      ClassId id, @Nullable TypeDeclaration<?> declaration, List<BodyDeclaration<?>> members) {
    this.declaration = declaration;
    this.members = members;
    Map<MemberId, Integer> uses = new HashMap<>();
    if (declaration instanceof EnumDeclaration enumeration) {
      enumeration.getEntries().forEach(entry -> add(id, entry, uses));
    } else if (declaration instanceof RecordDeclaration record) {
      record.getParameters().forEach(p -> fields.putIfAbsent(p.getNameAsString(), p));
    }
    for (BodyDeclaration<?> member : members) {
      if (member instanceof TypeDeclaration<?> type) {
        types.putIfAbsent(type.getNameAsString(), type);
      } else {
        add(id, member, uses);
      }
    }
  }

  private void add(ClassId owner, BodyDeclaration<?> member, Map<MemberId, Integer> uses) {
    String name = nameOf(member);
    String signature = "";
    if (member instanceof FieldDeclaration field) {
      field.getVariables().forEach(this::addVariable);
    } else if (member instanceof EnumConstantDeclaration) {
      fields.putIfAbsent(name, member);
    } else if (!(member instanceof InitializerDeclaration)) {
      callables.computeIfAbsent(name, key -> new ArrayList<>(1)).add(member);
      signature = signatureOf(parametersOf(member));
    }
    MemberId id = new MemberId(owner, name, signature);
    int use = uses.merge(id, 1, Integer::sum);
    ids.put(member, use == 1 ? id : new MemberId(owner, name, signature + REPEATED + use));
  }

  private void addVariable(VariableDeclarator variable) {
    if (fields.putIfAbsent(variable.getNameAsString(), variable) != null) {
      repeatedFields.add(variable.getNameAsString());
    }
  }

  /** Whether a field is declared twice, as on both sides of a merge conflict. */
  public boolean isRepeated(String field) {
    return repeatedFields.contains(field);
  }

  private static String nameOf(BodyDeclaration<?> member) {
    if (member instanceof FieldDeclaration field) {
      return field.getVariable(0).getNameAsString();
    } else if (member instanceof InitializerDeclaration block) {
      return block.isStatic() ? MemberId.STATIC_BLOCK : "<instance>";
    }
    return member.isConstructorDeclaration() || member.isCompactConstructorDeclaration()
        ? MemberId.CONSTRUCTOR
        : ((NodeWithSimpleName<?>) member).getNameAsString();
  }

  /** The parameters of a method or constructor; a compact one has the record's components. */
  public List<Parameter> parametersOf(BodyDeclaration<?> member) {
    if (member instanceof CallableDeclaration<?> callable) {
      return callable.getParameters();
    }
    return member.isCompactConstructorDeclaration() && declaration instanceof RecordDeclaration r
        ? r.getParameters()
        : List.of();
  }

  /** The parameters' types as they are written, without type arguments: {@code (int,List[])}. */
  public static String signatureOf(List<Parameter> parameters) {
    StringJoiner signature = new StringJoiner(",", "(", ")");
    for (Parameter parameter : parameters) {
      Type element = parameter.getType().getElementType();
      int dimensions = parameter.getType().getArrayLevel() + (parameter.isVarArgs() ? 1 : 0);
      String name =
          element instanceof ClassOrInterfaceType named
              ? named.getNameWithScope()
              : element.asString();
      signature.add(name + "[]".repeat(dimensions));
    }
    return signature.toString();
  }

  public @Nullable TypeDeclaration<?> declaration() {
    return declaration;
  }

  public List<BodyDeclaration<?>> members() {
    return members;
  }

  /** The variable declarator, enum constant or record component of each field, in source order. */
  public Map<String, Node> fields() {
    return fields;
  }

  public Map<String, TypeDeclaration<?>> types() {
    return types;
  }

  /** The methods and annotation elements with a name, or the constructors. */
  public List<BodyDeclaration<?>> callables(String name) {
    return callables.getOrDefault(name, List.of());
  }

  /** Null for a node that is not a member of this class. */
  public @Nullable MemberId idOf(Node member) {
    return ids.get(member);
  }
}
