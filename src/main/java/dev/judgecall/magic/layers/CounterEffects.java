package dev.judgecall.magic.layers;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Influence;
import dev.judgecall.magic.object.ObjectLimit;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.text.RulesText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What counters do to characteristics (122.1a, 122.1b, 122.1j). */
public final class CounterEffects {
    private static final Pattern BOOST = Pattern.compile("([+-]\\d{1,15})/([+-]\\d{1,15})");
    private static final Set<String> KEYWORDS = Set.of(
            "flying",
            "first strike",
            "double strike",
            "deathtouch",
            "decayed",
            "exalted",
            "haste",
            "hexproof",
            "indestructible",
            "lifelink",
            "menace",
            "reach",
            "shadow",
            "trample",
            "vigilance");
    private static final Map<String, List<Modification>> GRANTS = new ConcurrentHashMap<>();

    private CounterEffects() {}

    public static boolean isKeyword(String kind) {
        return KEYWORDS.contains(kind) || kind.startsWith("hexproof from ");
    }

    /** Returns the effects of the object's keyword counters. */
    static List<ContinuousEffect> keywords(Board board, GameObject object) {
        List<ContinuousEffect> effects = new ArrayList<>(0);
        object.counters().forEach((kind, number) -> {
            if (isKeyword(kind)) {
                Scope scope = new Scope(board, object, object.defaultController(), new Bindings());
                effects.add(ContinuousEffect.ofCounters(instances(kind, number), scope, timestamp(object, kind)));
            }
        });
        if (object.designated(CardStep.SUSPECTED)) {
            // 701.60c
            effects.add(ContinuousEffect.ofCounters(
                    GRANTS.computeIfAbsent(
                            CardStep.SUSPECTED,
                            key -> RulesText.predicate("has menace and \"This creature can't block.\"")),
                    new Scope(board, object, object.defaultController(), new Bindings()),
                    timestamp(object, CardStep.SUSPECTED)));
        }
        return effects;
    }

    /** 613.7c. */
    static long timestamp(GameObject object, String kind) {
        return object.counterTimestamps().getOrDefault(kind, object.timestamp());
    }

    /** Each counter gives an instance (122.1b), which shows only if the keyword stands for an ability (113.2c). */
    private static List<Modification> instances(String kind, long number) {
        List<Modification> one = KEYWORDS.contains(kind)
                ? GRANTS.computeIfAbsent(kind, keyword -> RulesText.predicate("has " + keyword))
                : RulesText.predicate("has " + kind);
        List<Ability> abilities = new ArrayList<>();
        for (Modification modification : one) {
            if (modification instanceof Modification.Grant grant) {
                abilities.addAll(grant.abilities());
            }
        }
        if (number == 1 || abilities.size() <= 1) {
            return one;
        }
        ObjectLimit.requireRoom(number);
        List<Ability> all = new ArrayList<>();
        for (long i = 0; i < number; i++) {
            all.addAll(abilities);
        }
        return List.of(new Modification.Grant(all));
    }

    /** Returns what one counter of the kind adds to power and to toughness, if it is such a counter. */
    private static long @Nullable [] bonus(String kind) {
        return switch (kind) {
            case "+1/+1" -> new long[] {1, 1};
            case "-1/-1" -> new long[] {-1, -1};
            default -> {
                Matcher boost = BOOST.matcher(kind);
                yield boost.matches()
                        ? new long[] {Long.parseLong(boost.group(1)), Long.parseLong(boost.group(2))}
                        : null;
            }
        };
    }

    static void boost(Entity entity, Characteristics draft) {
        entity.counters().forEach((kind, number) -> {
            long[] each = bonus(kind);
            if (each != null) {
                draft.apply(new Influence(
                        Influence.Kind.BOOST,
                        Numbers.multiply(each[0], number),
                        Numbers.multiply(each[1], number),
                        null,
                        kind));
            }
        });
        for (Permanent attached : entity.attachments()) {
            if (attached.count("hone") > 0 && attached.present() && attached.equipment()) {
                draft.apply(new Influence(Influence.Kind.BOOST, attached.count("hone"), 0, attached, null));
            }
        }
    }
}
