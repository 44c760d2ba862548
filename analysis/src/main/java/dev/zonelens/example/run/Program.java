package dev.zonelens.example.run;

import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Ancestry;
import dev.zonelens.ir.tree.ClassOutline;
import dev.zonelens.ir.tree.Header;
import dev.zonelens.ir.tree.Routine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The code that can be interpreted. Each answer is null for what is not in source, or has no body.
 */
public interface Program {
  @Nullable Routine routine(MemberId member);

  @Nullable Header header(MemberId member);

  @Nullable ClassOutline outline(ClassId type);

  @Nullable Ancestry ancestry(ClassId type);

  /** The method that a virtual call runs on an instance of exactly this class. */
  @Nullable MemberId implementation(ClassId exact, MemberId method);

  /** The members of a top-level class and of those inside it that have a name in their text. */
  List<MemberId> mentioning(ClassId inside, String name);
}
