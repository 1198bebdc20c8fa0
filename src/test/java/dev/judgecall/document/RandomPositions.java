package dev.judgecall.document;

import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Choice;
import dev.judgecall.magic.position.MarkedMana;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.StackEntry;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fills every attribute of the position types by reflection, so that one the format forgets cannot go unnoticed. */
final class RandomPositions {
    private static final List<String> TEXTS = List.of(
            "Ann",
            "No",
            "1",
            "903.10",
            "null",
            "a: b",
            "# c",
            "{T}, go",
            "Zoë’s",
            "one\ntwo",
            "*",
            "- x",
            "a\u001bb",
            "---");
    private static final Map<String, List<String>> WORDS = Map.of(
            "power",
            List.of("2", "-1", "1+*"),
            "sector",
            List.of("alpha", "gamma"),
            "time",
            List.of("day", "night"),
            "manaType",
            List.of("G", "C"),
            "special",
            List.of("plot", "unlock"),
            "ask",
            List.of("targets", "legend", "assign"));
    private static final Set<String> ONLY_OF_ABILITIES = Set.of(
            "source",
            "kind",
            "text",
            "ability",
            "part",
            "otherEntry",
            "about",
            "sourceTransformed",
            "sourceUntapped",
            "sourceLost");

    private static final Set<String> COPIABLE =
            Set.of("name", "type", "power", "toughness", "loyalty", "defense", "cost", "colors", "text");

    private final Random random;

    RandomPositions(long seed) {
        random = new Random(seed);
    }

    Position next() throws ReflectiveOperationException {
        return (Position) make(Position.class, "");
    }

    private Object make(Type type, String name) throws ReflectiveOperationException {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType() == Map.class) {
                return Map.of(any(TEXTS), make(arguments[1], name));
            }
            return Stream.of(make(arguments[0], name), make(arguments[0], name))
                    .limit(1 + random.nextInt(2))
                    .distinct()
                    .toList();
        }
        Class<?> kind = (Class<?>) type;
        if (kind == String.class) {
            boolean stat = Set.of("toughness", "loyalty", "defense").contains(name);
            return any(WORDS.getOrDefault(stat ? "power" : name, TEXTS));
        } else if (kind == long.class || kind == Long.class) {
            return 1 + random.nextLong(5_000_000_000L);
        } else if (kind == int.class || kind == Integer.class) {
            return 1 + random.nextInt(9);
        } else if (kind == boolean.class || kind == Boolean.class) {
            return random.nextBoolean();
        } else if (kind.isEnum()) {
            return any(List.of(kind.getEnumConstants()));
        }
        return Action.class.isAssignableFrom(kind) ? action(kind) : built(kind, name);
    }

    private Object action(Class<?> family) throws ReflectiveOperationException {
        Class<?> kind = any(Stream.of(Action.class.getDeclaredClasses())
                .filter(each -> each.isRecord() && family.isAssignableFrom(each))
                .sorted(Comparator.comparing(Class::getName))
                .toList());
        List<Object> values = new ArrayList<>();
        for (RecordComponent part : kind.getRecordComponents()) {
            boolean special = kind == Action.Special.class && part.getName().equals("kind");
            values.add(make(part.getGenericType(), special ? "special" : part.getName()));
        }
        if (kind == Action.Activate.class) {
            // An ability is picked by its number or by its words.
            boolean byNumber = random.nextBoolean();
            List<String> parts = Stream.of(kind.getRecordComponents())
                    .map(RecordComponent::getName)
                    .toList();
            values.set(parts.indexOf(byNumber ? "words" : "ability"), byNumber ? null : 1);
        }
        Class<?>[] types = Stream.of(kind.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        return kind.getConstructor(types).newInstance(values.toArray());
    }

    private Object built(Class<?> kind, String name) throws ReflectiveOperationException {
        Object builder = kind.getMethod("builder").invoke(null);
        Set<String> left = leftOut(kind, name);
        List<Method> attributes = Stream.of(kind.getMethods())
                .filter(method -> !Modifier.isStatic(method.getModifiers()) && !left.contains(method.getName()))
                .sorted(Comparator.comparing(Method::getName))
                .toList();
        for (Method attribute : attributes) {
            String role =
                    kind == MarkedMana.class && attribute.getName().equals("type") ? "manaType" : attribute.getName();
            call(builder, attribute.getName(), make(attribute.getGenericReturnType(), role));
        }
        return call(builder, "build");
    }

    /** Returns the attributes that cannot stand beside the others. */
    private Set<String> leftOut(Class<?> kind, String name) {
        if (kind == StackEntry.class) {
            return random.nextBoolean() ? Set.of("spell") : ONLY_OF_ABILITIES;
        }
        if (kind == Choice.class) {
            return Set.of(random.nextBoolean() ? "pick" : "amounts");
        }
        if (name.matches("values|merged")) {
            Set<String> own = name.equals("merged") ? Set.of("card", "id", "token") : Set.of();
            return Stream.of(kind.getMethods())
                    .map(Method::getName)
                    .filter(key -> !COPIABLE.contains(key) && !own.contains(key))
                    .collect(Collectors.toSet());
        }
        if (kind == ObjectState.class) {
            String face = random.nextBoolean() ? "backFace" : "faceName";
            // Only a permanent is made of other objects, which also ends the recursion.
            return name.equals("battlefield")
                    ? Set.of(face)
                    : name.matches("hand|library") ? Set.of(face, "merged", "unknown") : Set.of(face, "merged");
        }
        return name.equals("back") ? Set.of("back") : Set.of();
    }

    private static Object call(Object builder, String name, Object... arguments) throws ReflectiveOperationException {
        Method method = Stream.of(builder.getClass().getMethods())
                .filter(each -> each.getName().equals(name) && each.getParameterCount() == arguments.length)
                .findFirst()
                .orElseThrow();
        method.setAccessible(true);
        return method.invoke(builder, arguments);
    }

    private <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
