package dev.zonelens.contract.library;

/** The JDK's arrays, collections and buffers. */
final class CollectionModels {
  static final String TABLE =
      """
      java.lang.System
        arraycopy(storage, int, storage, int, int) fills
          range requires b >= 0, d >= 0, e >= 0, b + e <= a, d + e <= c
      java.lang.reflect.Array
        getLength(any) reads refuses: r = a
        newInstance(any, index) reads refuses argument requires b >= 0: r = b
      java.util.Arrays
        copyOf(array, int) reads fresh argument requires b >= 0: r = b
        copyOfRange(array, int, int) reads fresh lenient range requires b >= 0, b <= c, b <= a:
          b >= 0, b <= a if b <= c then r = c - b
        fill(array, any) fills
        fill(array, int, int, any) fills range requires b >= 0, b <= c, c <= a
        sort stream(array, int, int) range requires b >= 0, b <= c, c <= a
        binarySearch(array, any) reads asks: r < a, r + a >= -1!
        binarySearch(array, int, int, any) reads asks range requires b >= 0, b <= c, c <= a:
          r < c, r + c >= -1!
        hashCode(array) reads asks data
        toString(array) reads asks: r >= 2
        asList(...) reads view: r = count
      java.util.List
        of(...) reads view: r = count
        copyOf(Collection) reads view: r = a
        get(int) reads list-index requires a >= 0, a < this
        set(int, any) resizes list-index requires a >= 0, a < this: this' = this
        add(any) resizes: this' = this + 1
        add(int, any) resizes list-index requires a >= 0, a <= this: this' = this + 1
        addAll(Collection) resizes: this' = this + a
        addAll(int, Collection) resizes list-index requires a >= 0, a <= this: this' = this + b
        remove(index) resizes list-index requires a >= 0, a < this: this' = this - 1
        remove(object) resizes asks: this' <= this, this' >= this - 1
        subList(int, int) reads view list-index requires a >= 0, a <= b, b <= this: r = b - a
        listIterator(int) reads view list-index requires a >= 0, a <= this
        indexOf lastIndexOf(any) reads asks: r >= -1! if r >= 0 then r < this! else r = -1
        contains(any) reads asks: if r = 1 then this > 0
        sort(any) resizes calls: this' = this
      java.util.List java.util.Deque
        getFirst getLast() reads list-index requires this > 0
        removeFirst removeLast() resizes list-index requires this > 0: this' = this - 1
        addFirst addLast(any) resizes: this' = this + 1
      java.util.Deque java.util.Stack
        pop() resizes list-index requires this > 0: this' = this - 1
        push(any) resizes: this' = this + 1
      java.util.Deque
        add(any) resizes: this' = this + 1
        peekFirst peekLast() reads
        pollFirst pollLast() resizes: this' <= this, this' >= this - 1
      java.util.Stack
        peek() reads list-index requires this > 0
        empty() reads: if r = 1 then this = 0 else this > 0
      java.util.Vector
        elementAt(int) reads list-index requires a >= 0, a < this
        firstElement lastElement() reads list-index requires this > 0
        addElement(any) resizes: this' = this + 1
      java.util.Queue
        element() reads list-index requires this > 0
        remove() resizes calls list-index requires this > 0: this' = this - 1
        peek() reads
        poll() resizes calls: this' <= this, this' >= this - 1
        offer(any) resizes calls: this' >= this, this' <= this + 1
      java.util.SortedSet
        first last() reads list-index requires this > 0
      java.util.SortedMap
        firstKey lastKey() reads list-index requires this > 0
      java.util.Collection java.util.Map
        size() reads count: r = this
        isEmpty() reads: if r = 1 then this = 0 else this > 0
        clear() resizes: this' = 0
      java.util.Collection
        add(any) resizes calls: this' >= this, this' <= this + 1, this' > 0
        addAll(Collection) resizes calls: this' >= this, this' <= this + a
        remove(object) resizes calls: this' <= this, this' >= this - 1
        removeIf removeAll retainAll(any) resizes calls: this' <= this
        contains(any) reads calls
        toArray() reads: r = this
        toArray(array) fills: r >= this, r >= a if a <= this then r = this else r = a
      java.util.Map
        put putIfAbsent(any, any) resizes calls: this' <= this + 1, this' > 0
        remove(any) resizes calls: this' <= this, this' >= this - 1
        get containsKey(any) reads calls
        keySet values entrySet() reads view: r = this
      java.util.ArrayList java.util.Vector
        new(index) reads fresh argument requires a >= 0: r = 0
      java.util.HashSet java.util.LinkedHashSet java.util.HashMap java.util.LinkedHashMap
        new(index) reads fresh argument requires a >= 0: r = 0
        new(Collection) reads calls fresh
      java.util.ArrayList java.util.LinkedList java.util.ArrayDeque java.util.Vector
        new(Collection) reads fresh: r = a
        new(object) reads calls fresh
      java.util.ArrayDeque
        new(index) reads fresh: r = 0
      java.util.PriorityQueue
        new(index) reads fresh argument requires a > 0: r = 0
      java.util.ArrayList java.util.LinkedList java.util.ArrayDeque java.util.Vector java.util.Stack
          java.util.HashSet java.util.LinkedHashSet java.util.TreeSet java.util.PriorityQueue
          java.util.HashMap java.util.LinkedHashMap java.util.TreeMap
        new() reads fresh: r = 0
      java.util.Collections
        emptyList emptySet emptyMap() reads: r = 0
        singletonList singleton(any) reads: r = 1
        unmodifiableList unmodifiableSet unmodifiableMap(Collection) reads view: r = a
        unmodifiableCollection(Collection) reads view: r = a
        nCopies(int, any) reads argument requires a >= 0: r = a
        swap(Collection, int, int) list-index requires b >= 0, b < a, c >= 0, c < a
      java.util.BitSet
        nextSetBit(int): r >= -1! if r >= 0 then r >= a else r = -1
      java.nio.Buffer
        limit() reads: r = this
        remaining position() reads: r >= 0, r <= this
        capacity() reads: r >= this
      java.nio.ByteBuffer java.nio.CharBuffer java.nio.IntBuffer java.nio.LongBuffer
          java.nio.ShortBuffer java.nio.FloatBuffer java.nio.DoubleBuffer
        allocate(int) reads argument requires a >= 0: r = a
        wrap(array) reads view: r = a
        wrap(array, int, int) reads view range requires b >= 0, c >= 0, b + c <= a: r = b + c
        get(int) reads list-index requires a >= 0, a < this
        put(index, number) resizes self list-index requires a >= 0, a < this:
          this' = this
        get put(array, int, int) range requires b >= 0, c >= 0, b + c <= a
      java.nio.ByteBuffer
        get getChar getShort getInt getLong() data
        getChar getShort(int) reads list-index requires a >= 0, a + 2 <= this
        getInt getFloat(int) reads list-index requires a >= 0, a + 4 <= this
        getLong getDouble(int) reads list-index requires a >= 0, a + 8 <= this
        putChar putShort(int, any) resizes self list-index requires a >= 0, a + 2 <= this:
          this' = this
        putInt putFloat(int, any) resizes self list-index requires a >= 0, a + 4 <= this:
          this' = this
        putLong putDouble(int, any) resizes self list-index requires a >= 0, a + 8 <= this:
          this' = this
      """;

  private CollectionModels() {}
}
