package dev.judgecall.magic.ability;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Finds what was not understood, anywhere inside a value of the model. */
public final class Understanding {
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

    /** Returns whether the part occurs anywhere inside the value. */
    public static boolean mentions(Object value, Object part) {
        List<Object> found = new ArrayList<>();
        collect(value, part::equals, found);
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
        } else if (value instanceof Collection<?> values) {
            values.forEach(each -> collect(each, wanted, found));
        } else if (value instanceof Map<?, ?> map) {
            collect(map.values(), wanted, found);
        } else if (value instanceof Record record) {
            parts(record).values().forEach(part -> collect(part, wanted, found));
        }
    }

    /** Returns the components of one of the model's records that are not null, by name. */
    public static Map<String, Object> parts(Record record) {
        Map<String, Object> parts = new LinkedHashMap<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                Object part = component.getAccessor().invoke(record);
                if (part != null) {
                    parts.put(component.getName(), part);
                }
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("The model's records are public", e);
            }
        }
        return parts;
    }
}
