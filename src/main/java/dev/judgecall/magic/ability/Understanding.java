package dev.judgecall.magic.ability;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what was not understood, anywhere inside a value of the model. */
public final class Understanding {
    private static final ClassValue<Method[]> ACCESSORS = new ClassValue<>() {
        @Override
        protected Method[] computeValue(Class<?> record) {
            return Stream.of(record.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toArray(Method[]::new);
        }
    };

    /** Those accessors that can lead to a part of the model. */
    private static final ClassValue<Method[]> BRANCHES = new ClassValue<>() {
        @Override
        protected Method[] computeValue(Class<?> record) {
            return Stream.of(ACCESSORS.get(record))
                    .filter(accessor ->
                            !accessor.getReturnType().isPrimitive() && accessor.getReturnType() != String.class)
                    .toArray(Method[]::new);
        }
    };

    private Understanding() {}

    /** Returns whether nothing in the value is unread. */
    public static boolean whole(Object value) {
        return unreadParts(value).isEmpty();
    }

    /** Returns the unread parts of a value, outermost first. */
    public static List<Object> unreadParts(Object value) {
        List<Object> unreadParts = new ArrayList<>();
        collect(value, Understanding::unread, unreadParts);
        return unreadParts;
    }

    /** Returns the values of a kind inside the value, but for those inside each other. */
    public static <T> List<T> find(Object value, Class<T> kind) {
        List<Object> found = new ArrayList<>();
        collect(value, kind::isInstance, found);
        return found.isEmpty() ? List.of() : found.stream().map(kind::cast).toList();
    }

    /** Returns whether any of the parts occurs anywhere inside the value. */
    public static boolean mentions(Object value, Object... parts) {
        List<Object> found = new ArrayList<>();
        collect(value, Arrays.asList(parts)::contains, found);
        return !found.isEmpty();
    }

    private static boolean unread(Object value) {
        return value instanceof Ability.Unread
                || value instanceof Instruction.Unread
                || value instanceof Modification.Unread
                || value instanceof Condition.Unread
                || value instanceof Amount.Unread
                || value instanceof Cost.Unread
                || (value instanceof Script.Target target && target.among() == null);
    }

    private static void collect(Object value, Predicate<Object> wanted, List<Object> found) {
        if (wanted.test(value)) {
            found.add(value);
        } else if (value instanceof Record record) {
            for (Method accessor : BRANCHES.get(record.getClass())) {
                Object part = read(accessor, record);
                if (part != null) {
                    collect(part, wanted, found);
                }
            }
        } else if (value instanceof Collection<?> values) {
            for (Object each : values) {
                collect(each, wanted, found);
            }
        } else if (value instanceof Map<?, ?> map) {
            collect(map.values(), wanted, found);
        }
    }

    private static @Nullable Object read(Method accessor, Record record) {
        try {
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The model's records are public", e);
        }
    }

    /** Returns the components of one of the model's records that are not null, by name. */
    public static Map<String, Object> parts(Record record) {
        Map<String, Object> parts = new LinkedHashMap<>();
        for (Method accessor : ACCESSORS.get(record.getClass())) {
            Object part = read(accessor, record);
            if (part != null) {
                parts.put(accessor.getName(), part);
            }
        }
        return parts;
    }

    /** Returns whether two values mean the same, whatever words they were read from, if the parts that {@code alike} pairs do. */
    public static boolean same(Object first, Object second, BiPredicate<Object, Object> alike) {
        if (alike.test(first, second)) {
            return true;
        }
        if (first instanceof List<?> some && second instanceof List<?> others) {
            return some.size() == others.size()
                    && IntStream.range(0, some.size()).allMatch(i -> same(some.get(i), others.get(i), alike));
        }
        if (first instanceof Map<?, ?> some && second instanceof Map<?, ?> others) {
            return some.keySet().equals(others.keySet())
                    && some.entrySet().stream()
                            .allMatch(part -> "text".equals(part.getKey())
                                    || same(part.getValue(), Objects.requireNonNull(others.get(part.getKey())), alike));
        }
        return (first instanceof Record one && second instanceof Record other && one.getClass() == other.getClass())
                ? same(parts(one), parts(other), alike)
                : first.equals(second);
    }
}
