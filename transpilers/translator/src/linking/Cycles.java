package javalib.translator.linking;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The strongly connected parts of a graph, by Tarjan's method. */
final class Cycles<T> {
    private final Function<T, Collection<T>> successors;
    private final Map<T, Integer> order = new HashMap<>();
    private final Deque<T> open = new ArrayDeque<>();
    private final Map<T, Set<T>> parts = new HashMap<>();

    Cycles(Collection<T> nodes, Function<T, Collection<T>> successors) {
        this.successors = successors;
        for (T node : nodes) if (!order.containsKey(node)) visit(node);
    }

    /** The nodes that both reach a node and are reached from it, with the node itself. */
    Set<T> around(T node) {
        return parts.get(node);
    }

    /** Returns the earliest open node that can be reached from here. */
    private int visit(T node) {
        int own = order.size();
        int earliest = own;
        order.put(node, own);
        open.push(node);
        for (T next : successors.apply(node)) {
            if (!parts.containsKey(next))
                earliest = Math.min(earliest, order.containsKey(next) ? order.get(next) : visit(next));
        }
        if (earliest == own) {
            Set<T> part = new HashSet<>();
            while (!part.contains(node)) {
                part.add(open.peek());
                parts.put(open.pop(), part);
            }
        }
        return earliest;
    }
}
