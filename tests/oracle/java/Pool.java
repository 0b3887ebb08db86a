import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The objects of one sequence, which its steps name by their places here, and the last state seen of each. */
final class Pool {
    static final class Item {
        final int id;
        final Object value;
        /** The public type through which it is called, or null if it gets no calls at random. */
        Class<?> view;

        final List<String> observers;
        /** Whether its order changes from one run of the JVM to the next. */
        boolean isUnordered;
        /** A stream that has had its one operation. */
        boolean isSpent;

        boolean isRetired;
        private String state;

        private Item(int id, Object value, Class<?> view, List<String> observers) {
            this.id = id;
            this.value = value;
            this.view = view;
            this.observers = observers;
            this.isUnordered =
                    value.getClass().getName().matches(".*(ImmutableCollections\\$(Set|Map)|(Identity|Weak)HashMap).*");
        }
    }

    final List<Item> items = new ArrayList<>();

    Item add(Object value, Class<?> view, List<String> observers) {
        items.add(new Item(items.size(), value, view, observers));
        return items.getLast();
    }

    Item find(Object value) {
        return items.reversed().stream()
                .filter(item -> item.value == value)
                .findFirst()
                .orElse(null);
    }

    private static Object stateOf(Item item) {
        List<Object> state = new ArrayList<>();
        try {
            state.add(Descriptions.of(item.value, Object.class));
            for (String name : item.observers) {
                var method = (java.lang.reflect.Method) Members.of(item.view).get(name + "()");
                state.add(Descriptions.of(
                        Members.invoke(item.view, method, item.value, new Object[0]), method.getReturnType()));
            }
        } catch (InvocationTargetException wrapper) {
            state.add(Descriptions.ofThrown(wrapper.getCause(), true));
        } catch (ReflectiveOperationException fault) {
            throw new IllegalStateException(fault);
        } catch (RuntimeException thrown) {
            state.add(Descriptions.ofThrown(thrown, true));
        }
        return state;
    }

    /** The states that differ from the last ones seen, by id. Null says that an object is watched no longer. */
    Map<String, Object> changes(Object receiver) {
        Map<String, Object> changes = new LinkedHashMap<>();
        boolean hasChanged = false;
        for (Item item : items) {
            if (item.isRetired) continue;
            Object state = stateOf(item);
            String text = Json.of(state);
            if (text.equals(item.state)) continue;
            hasChanged |= item.state != null;
            changes.put("" + item.id, state);
        }
        for (Item item : items) {
            // What an entry does after a change to its map, other than through the entry, is undefined.
            if (hasChanged && item.value instanceof Map.Entry && item.value != receiver && item.state != null)
                item.isRetired = true;
            if (item.isRetired && item.state != null) changes.put("" + item.id, null);
            if (changes.containsKey("" + item.id))
                item.state = item.isRetired ? null : Json.of(changes.get("" + item.id));
        }
        return changes;
    }
}
