package dev.srfistrings.costs.fork;

import dev.srfistrings.costs.agent.Agent;
import java.lang.ref.Reference;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The objects that a value keeps alive. */
final class Reachable {
    private static final ClassValue<List<Field>> REFERENCE_FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return referenceFields(type);
        }
    };

    private final Set<Object> objects = Collections.newSetFromMap(new IdentityHashMap<>());

    Reachable(Object... roots) {
        Deque<Object> pending = new ArrayDeque<>(List.of(roots));
        while (!pending.isEmpty()) {
            Object object = pending.pop();
            if (isData(object) && objects.add(object)) {
                referents(object).stream().filter(referent -> referent != null).forEach(pending::push);
            }
        }
    }

    boolean contains(Object object) {
        return objects.contains(object);
    }

    /** Returns the size of those objects that are counted. */
    long bytes(Predicate<Object> counted) {
        return objects.stream().filter(counted).mapToLong(Reachable::bytesOf).sum();
    }

    /** A weak or soft reference keeps nothing alive, and the others lead to the whole JVM. */
    private static boolean isData(Object object) {
        return !(object instanceof Reference
                || object instanceof Class
                || object instanceof ClassLoader
                || object instanceof Module
                || object instanceof Thread);
    }

    private static long bytesOf(Object object) {
        long offHeapBytes = object instanceof ByteBuffer buffer && buffer.isDirect() ? buffer.capacity() : 0;
        return Agent.instrumentation().getObjectSize(object) + offHeapBytes;
    }

    private static List<Object> referents(Object object) {
        if (object instanceof Object[] array) {
            return Arrays.asList(array);
        }
        List<Object> referents = new ArrayList<>();
        for (Field field : REFERENCE_FIELDS.get(object.getClass())) {
            try {
                referents.add(field.get(object));
            } catch (IllegalAccessException e) {
                throw new Meter.Uncountable("the field " + field + " cannot be read");
            }
        }
        return referents;
    }

    private static List<Field> referenceFields(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive()) {
                    open(owner);
                    field.setAccessible(true);
                    fields.add(field);
                }
            }
        }
        return fields;
    }

    private static void open(Class<?> owner) {
        Map<String, Set<Module>> opens = Map.of(owner.getPackageName(), Set.of(Reachable.class.getModule()));
        Agent.instrumentation().redefineModule(owner.getModule(), Set.of(), Map.of(), opens, Set.of(), Map.of());
    }
}
