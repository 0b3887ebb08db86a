import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractQueue;
import java.util.AbstractSequentialList;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Set;

/** Subclasses as a program writes them, with the fewest methods. Their twins are in fixtures/collections.js. */
final class OwnCollections {
    static final List<Class<?>> BASES = List.of(
            AbstractCollection.class, AbstractList.class, AbstractSequentialList.class, AbstractSet.class,
            AbstractQueue.class,
            AbstractMap.class);

    @SuppressWarnings("unchecked")
    static Object make(Play play, Class<?> base) {
        List<Object> items = new ArrayList<>();
        Object made =
                switch (base.getSimpleName()) {
                    case "AbstractCollection" -> new AbstractCollection<>() {
                        public int size() {
                            return items.size();
                        }

                        public Iterator<Object> iterator() {
                            return items.iterator();
                        }

                        public boolean add(Object element) {
                            return items.add(element);
                        }
                    };
                    case "AbstractSet" -> new AbstractSet<>() {
                        public int size() {
                            return items.size();
                        }

                        public Iterator<Object> iterator() {
                            return items.iterator();
                        }

                        public boolean add(Object element) {
                            return !contains(element) && items.add(element);
                        }
                    };
                    case "AbstractQueue" -> new AbstractQueue<>() {
                        public int size() {
                            return items.size();
                        }

                        public Iterator<Object> iterator() {
                            return items.iterator();
                        }

                        public boolean offer(Object element) {
                            return items.size() < 8 && items.add(element);
                        }

                        public Object poll() {
                            return items.isEmpty() ? null : items.removeFirst();
                        }

                        public Object peek() {
                            return items.isEmpty() ? null : items.getFirst();
                        }
                    };
                    case "AbstractList" -> new AbstractList<>() {
                        public int size() {
                            return items.size();
                        }

                        public Object get(int index) {
                            return items.get(index);
                        }

                        public Object set(int index, Object element) {
                            return items.set(index, element);
                        }

                        public void add(int index, Object element) {
                            modCount++;
                            items.add(index, element);
                        }

                        public Object remove(int index) {
                            modCount++;
                            return items.remove(index);
                        }
                    };
                    case "AbstractSequentialList" -> new AbstractSequentialList<>() {
                        public int size() {
                            return items.size();
                        }

                        public ListIterator<Object> listIterator(int index) {
                            return items.listIterator(index);
                        }
                    };
                    case "AbstractMap" -> new AbstractMap<>() {
                        final Map<Object, Object> inner = new LinkedHashMap<>();

                        public Set<Entry<Object, Object>> entrySet() {
                            return inner.entrySet();
                        }

                        public Object put(Object key, Object value) {
                            return inner.put(key, value);
                        }
                    };
                    default -> new LinkedHashMap<>(4, 0.75f, true) {
                        protected boolean removeEldestEntry(Map.Entry<Object, Object> eldest) {
                            play.trace("eldest", eldest);
                            return size() > 5;
                        }
                    };
                };
        return play.fixture("own" + base.getSimpleName(), (Class<Object>) base, made);
    }
}
