package dev.zonelens.query;

import dev.zonelens.query.Memo.Answer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one computation has read, in order. Most read so little that a list serves as the set. */
final class Reads {
  private static final int SCANNED = 8;

  private final ArrayList<Memo<?>> memos = new ArrayList<>();
  private @Nullable Set<Memo<?>> index;

  /** Its bulky answers, which must stay alive so that it never sees two copies of one. */
  private final ArrayList<Answer<?>> held = new ArrayList<>();

  void add(Memo<?> memo) {
    if (index == null ? !memos.contains(memo) : index.add(memo)) {
      memos.add(memo);
      if (index == null && memos.size() > SCANNED) {
        index = new HashSet<>(memos);
      }
    }
  }

  boolean contains(Memo<?> memo) {
    return index == null ? memos.contains(memo) : index.contains(memo);
  }

  @SuppressWarnings("ReferenceEquality")
  void hold(Answer<?> answer) {
    if (held.isEmpty() || held.get(held.size() - 1) != answer) {
      held.add(answer);
    }
  }

  Memo<?>[] toArray() {
    return memos.toArray(new Memo<?>[memos.size()]);
  }
}
