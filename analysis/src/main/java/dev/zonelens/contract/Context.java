package dev.zonelens.contract;

import dev.zonelens.id.ClassId;
import dev.zonelens.id.FieldId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Field;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that the analysis of one member takes from other code. Whatever is missing is unknown.
 *
 * @param contracts of the calls whose callee is certain
 * @param obligations the preconditions of those callees
 * @param likelyWrites for a method that may be overridden, the fields that it assigns as it stands
 * @param initialisations what initialising each class may change
 * @param ownFields in a constructor, the instance fields of its class
 * @param presetFields those of them that another constructor may assign before it calls this one
 * @param isUnexposed whether the member constructs an instance that no other code knows yet
 * @param entry what all the member's callers pass
 * @param distrustsReads whether the file declares a collection or a text, so that reading one may
 *     well run code that writes the file's fields
 */
public record Context(
    Map<Target, Contract> contracts,
    Map<Target, List<Obligation>> obligations,
    Map<MemberId, Set<FieldId>> likelyWrites,
    Map<FieldId, FieldFacts> fields,
    Map<ClassId, ClassInvariant> invariants,
    Map<ClassId, Effects> initialisations,
    List<Field> ownFields,
    Set<FieldId> presetFields,
    boolean isUnexposed,
    List<Clause> entry,
    boolean distrustsReads) {
  /**
   * What a call runs.
   *
   * @param receiver the exact class of the receiver, if that is what makes the callee certain
   */
  public record Target(MemberId method, @Nullable ClassId receiver) {}

  public FieldFacts factsOf(Field field) {
    return fields.getOrDefault(field.id(), FieldFacts.NONE);
  }
}
