package dev.zonelens.example.input;

import dev.zonelens.example.run.Program;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Ancestry;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.ClassOutline;
import dev.zonelens.ir.tree.ClassOutline.Signature;
import dev.zonelens.ir.tree.ClassOutline.Trait;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Header;
import dev.zonelens.ir.tree.Header.Generic;
import dev.zonelens.ir.tree.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a new class in one package can call. */
public final class Api {
  private static final int MAX_ENTRIES = 6;
  private static final int MAX_CALLERS = 24;

  private final Program program;
  private final String home;
  private final Map<ClassId, List<Callable>> makers = new HashMap<>();
  private final Map<ClassId, List<Field>> constants = new HashMap<>();
  private final Map<ClassId, List<Callable>> preparers = new HashMap<>();

  public Api(Program program, String packageName) {
    this.program = program;
    this.home = packageName;
  }

  /** The calls by which a member can be reached: its own, or else those of its nearest callers. */
  public List<Callable> entries(MemberId member) {
    List<Callable> entries = new ArrayList<>();
    List<MemberId> pending = new ArrayList<>(List.of(member));
    for (int i = 0;
        i < Math.min(pending.size(), MAX_CALLERS) && entries.size() < MAX_ENTRIES;
        i++) {
      MemberId next = pending.get(i);
      Callable direct = direct(next);
      if (direct != null) {
        entries.add(direct);
      } else {
        String name = next.isConstructor() ? next.owner().simpleName() : next.name();
        program.mentioning(next.owner(), name).stream()
            .filter(caller -> !pending.contains(caller))
            .forEach(pending::add);
      }
    }
    return entries;
  }

  private @Nullable Callable direct(MemberId member) {
    ClassOutline owner = program.outline(member.owner());
    if (owner == null) {
      return null;
    }
    Signature signature = owner.member(member);
    Callable callable = signature == null ? null : callable(owner, signature);
    boolean lacksReceiver =
        callable != null
            && callable.needsReceiver()
            && makers(owner.id()).isEmpty()
            && constants(owner.id()).isEmpty();
    return lacksReceiver ? null : callable;
  }

  boolean canName(Type type) {
    if (type instanceof Type.Array array) {
      return canName(array.element());
    }
    return type instanceof Type.Named named ? canName(named.id()) : !(type instanceof Type.Special);
  }

  private boolean canName(ClassId type) {
    if (type.packageName().startsWith("java.")) {
      return true;
    }
    ClassOutline outline = program.outline(type);
    Ancestry ancestry = program.ancestry(type);
    return outline != null
        && ancestry != null
        && !outline.has(Trait.PRIVATE)
        && (ancestry.isPublic() || type.packageName().equals(home));
  }

  /** The constructors and static factories of a class, those with few parameters first. */
  List<Callable> makers(ClassId type) {
    return makers.computeIfAbsent(
        type,
        key -> {
          List<Callable> constructors =
              declared(key, member -> member.kind() == Body.Kind.CONSTRUCTOR);
          return constructors.isEmpty()
              ? declared(key, member -> member.isStatic() && isOf(member.result(), key))
              : constructors;
        });
  }

  private static boolean isOf(Type type, ClassId id) {
    return type instanceof Type.Named named && named.id().equals(id);
  }

  /** An enum's constants. */
  List<Field> constants(ClassId type) {
    return constants.computeIfAbsent(type, this::findConstants);
  }

  private List<Field> findConstants(ClassId type) {
    ClassOutline outline = program.outline(type);
    if (outline == null || outline.constants().isEmpty() || !canName(type)) {
      return List.of();
    }
    Set<String> names = new HashSet<>(outline.constants());
    return outline.fields().stream().filter(field -> names.contains(field.name())).toList();
  }

  /** The methods that may change the state in which an entry runs. */
  List<Callable> preparers(Callable entry) {
    List<Callable> all = preparers.computeIfAbsent(entry.owner(), this::changing);
    return entry.needsReceiver() ? all : all.stream().filter(Callable::isStatic).toList();
  }

  private List<Callable> changing(ClassId type) {
    ClassOutline outline = Objects.requireNonNull(program.outline(type));
    boolean hasStaticState =
        outline.fields().stream().anyMatch(field -> field.isStatic() && !field.isFinal());
    // Commands come first: a method that gives something back mostly just answers a question.
    List<Callable> found =
        new ArrayList<>(
            declared(type, member -> isCommand(member) && (hasStaticState || !member.isStatic())));
    found.addAll(List.copyOf(found));
    found.addAll(
        declared(
            type,
            member ->
                member.kind() == Body.Kind.METHOD && !member.isStatic() && !isCommand(member)));
    return found;
  }

  private static boolean isCommand(Signature member) {
    return member.kind() == Body.Kind.METHOD && member.result() == Type.Primitive.VOID;
  }

  private List<Callable> declared(ClassId type, Predicate<Signature> wanted) {
    ClassOutline outline = program.outline(type);
    return outline == null
        ? List.of()
        : outline.members().stream()
            .filter(wanted)
            .flatMap(member -> Stream.ofNullable(callable(outline, member)))
            .sorted(Comparator.comparingInt(callable -> callable.parameters().size()))
            .toList();
  }

  private @Nullable Callable callable(ClassOutline owner, Signature member) {
    MemberId id = member.id();
    boolean cannotBeCreated =
        owner.has(Trait.ABSTRACT) || owner.has(Trait.INNER) || owner.has(Trait.ENUM);
    if (member.isPrivate()
        || member.kind() == Body.Kind.INITIALISER
        || (id.isConstructor() && cannotBeCreated)
        || !canName(owner.id())) {
      return null;
    }
    Header header = program.header(id);
    if (header == null
        || header.isBodiless()
        || !(header.isPublic() || owner.id().packageName().equals(home))
        || !header.thrown().stream().allMatch(this::canName)) {
      return null;
    }
    Set<Integer> contested = new HashSet<>();
    for (int i = 0; i < member.parameters().size(); i++) {
      Generic parameter = header.parameters().get(i);
      for (Signature rival : owner.named(id.name())) {
        boolean isRival = rival.parameters().size() == member.parameters().size();
        if (isRival
            && mayPrefer(rival.parameters().get(i), member.parameters().get(i), parameter)) {
          if (!canName(member.parameters().get(i))) {
            return null;
          }
          contested.add(i);
        }
      }
    }
    return new Callable(
        owner.id(),
        id.name(),
        id,
        member.isStatic(),
        header.parameters(),
        contested,
        header.thrown());
  }

  /** Whether an overload with another parameter type might take what is written for this one. */
  private static boolean mayPrefer(Type rival, Type own, Generic written) {
    if (rival.equals(own) || own instanceof Type.Primitive || own.isString()) {
      return false;
    } else if (rival instanceof Type.Primitive) {
      return own instanceof Type.Box || own.is("java.lang.Number");
    } else if (own instanceof Type.Array && rival instanceof Type.Array) {
      return mayPrefer(rival.element(), own.element(), written.argument(0));
    } else if (own instanceof Type.Array) {
      return written.argument(0).type() == Type.Special.UNKNOWN && !written.argument(0).isFree();
    }
    return !written.isFree() || rival.isString() || rival.family() == Type.Family.TEXT;
  }
}
