package dev.judgecall.judging.audit;

import dev.judgecall.Verdict;
import dev.judgecall.document.tree.Node;
import dev.judgecall.input.Names;
import dev.judgecall.judging.Difference;
import dev.judgecall.judging.Outcome;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.type.CardType;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the unread text and assumptions of one outcome could have changed. A trigger that never resolves changes only the stack; a
 * bonus changes only what it applies to, until that dies or lives because of it. Any other text could change anything.
 */
final class UnreadReach {
    private static final Pattern READS_SIZES =
            Pattern.compile("(?i)(greatest|least|total|with|its|base|'s) (power|toughness)");
    /** Words that can change a type, a color or a controller, which other objects count. */
    private static final Pattern RETYPES = Pattern.compile(
            "(?m)^(?!When|At ).*(\\b(is|are|isn't|aren't) (?!equal|each equal|put |dealt )|control enchanted|loses? all \\w+ types)");

    /** One sentence that changes one creature's size by something unknown, and does nothing else. */
    private static final Pattern ONLY_SIZE = Pattern.compile(
            "(?!.*\\band (has|is|loses|gains|can't)\\b)(?:(?:enchanted|equipped) creature|(?<own>[^.]+?))"
                    + "(?: gets [+-]\\w+/[+-]\\w+,? (?:for each|where|as long as)|'s (?:power|toughness) [\\w ]*equal to) [^.\"]*\\.");
    /** A state-based action waits for the triggers of these (704.5s, 704.5t, 704.5v, 704.6e, 704.6f). */
    private static final Set<CardType> WAIT_FOR_TRIGGERS =
            Set.of(CardType.BATTLE, CardType.DUNGEON, CardType.SCHEME, CardType.PHENOMENON);

    private static final Set<String> STORY_KEYS =
            Set.of("stack", "stackAnyOrder", "rules", "notRules", "unread", "status", "question");

    private final Texts texts;
    private final boolean bareCheck;
    private final boolean resolves;
    private final Set<String> triggerSources = new HashSet<>();
    private final Set<String> affected = new HashSet<>();
    private boolean everyObject;
    private boolean anyTrigger;
    private boolean anything;

    /** Takes whether the document has no actions, and whether choosing targets can make something trigger. */
    UnreadReach(Verdict<?> verdict, Texts texts, boolean bareCheck, BooleanSupplier targetsMatter) {
        this.texts = texts;
        this.bareCheck = bareCheck;
        resolves = !bareCheck || verdict.events().stream().anyMatch(MagicInsight::movesOn);
        verdict.unread().forEach(this::add);
        verdict.assumed().forEach(this::add);
        if (everyObject || !affected.isEmpty()) {
            texts.objects().forEach((id, object) -> {
                if (everyObject || affected.contains(object.attachedTo())) {
                    affected.add(id);
                }
            });
        }
        anyTrigger |= !anything && !triggerSources.isEmpty() && targetsMatter.getAsBoolean();
    }

    boolean couldBeAnything() {
        return anything;
    }

    /** Takes the claim's statements by object, and the outcome's zone of each. */
    List<Difference> unexplained(List<Difference> differences, Map<String, Node.Mapping> claimed, Outcome outcome) {
        boolean cascade = differences.stream()
                .anyMatch(it -> affected.contains(it.subject())
                        && (Differences.isFate(it) || it.key().equals("attachedTo")));
        List<String> unsettled = affected.stream()
                .filter(id -> claimed.getOrDefault(id, Node.mapping()).get("zone") == null)
                .toList();
        if (anything
                || cascade
                || othersCouldNotice(unsettled)
                || (!affected.isEmpty() && texts.mention(READS_SIZES))) {
            return List.of();
        }
        boolean mayLeave = !unsettled.isEmpty();
        boolean left = affected.stream()
                .anyMatch(id -> !Difference.show(outcome.object(id, "zone")).equals("battlefield"));
        return differences.stream()
                .filter(difference -> !explains(difference, mayLeave, left))
                .toList();
    }

    private boolean explains(Difference difference, boolean mayLeave, boolean left) {
        String key = difference.key();
        if (key.equals(Differences.ON_STACK)) {
            return anyTrigger
                    || mayLeave
                    || triggerSources.contains(difference.subject())
                    || (left && affected.contains(difference.subject()));
        }
        return switch (difference.scope()) {
            case OBJECT -> affected.contains(difference.subject());
            case PLAYER -> mayLeave && (key.equals("battlefield") || key.equals("graveyard") || key.equals("exile"));
            case QUESTION -> true;
            case GAME -> STORY_KEYS.contains(key) || (key.equals("passes") && !affected.isEmpty());
        };
    }

    private void add(Verdict.Unread unread) {
        String words = Names.key(unread.text());
        List<Ability> holders = texts.abilities(unread.object()).stream()
                .filter(ability -> Names.key(ability.text()).contains(words))
                .toList();
        anything |= holders.isEmpty();
        for (Ability ability : holders) {
            Matcher size = ONLY_SIZE.matcher(Names.key(ability.text()));
            if (isTrigger(ability) && !resolves) {
                addTrigger(unread.object());
            } else if (ability instanceof Ability.Static bonus
                    && bareCheck
                    && bonus.modifications().stream().allMatch(UnreadReach::isLocal)) {
                addBonus(unread.object(), bonus.subject());
                anyTrigger |= granted(bonus).anyMatch(UnreadReach::isTrigger);
            } else if (bareCheck
                    && size.matches()
                    && (size.group("own") == null || isSelf(size.group("own"), unread.card()))) {
                addBonus(unread.object(), size.group("own") == null ? Subject.Ref.ATTACHED : Subject.Ref.SELF);
            } else if (!(ability instanceof Ability.Keyword) || holders.size() == 1) {
                anything = true;
            }
        }
    }

    /** In a bare check, the order of two effects bears on what they apply to, and through its abilities on the rest. */
    private void add(Verdict.Assumption assumption) {
        String subject = assumption.subject();
        affected.add(subject);
        triggerSources.add(subject);
        anything |= !bareCheck
                || !assumption.rule().equals("613.7")
                || reachOut(List.of(subject))
                || (texts.mention(RETYPES) && othersCouldNotice(List.of(subject)));
    }

    private void addTrigger(String source) {
        triggerSources.add(source);
        for (Face face : texts.faces(source)) {
            if (face.type().subtypes().contains("Saga")
                    || !Collections.disjoint(face.type().types(), WAIT_FOR_TRIGGERS)) {
                affected.add(source);
            }
        }
    }

    private void addBonus(String source, Subject subject) {
        ObjectState object = texts.objects().get(source);
        String host = object == null ? null : object.attachedTo();
        if (subject == Subject.Ref.SELF) {
            affected.add(source);
        } else if (subject == Subject.Ref.ATTACHED
                && host != null
                && texts.objects().containsKey(host)) {
            affected.add(host);
        } else {
            everyObject = true;
        }
    }

    private static boolean isSelf(String words, String card) {
        return words.equals("this creature") || Names.key(card).startsWith(words);
    }

    /** Returns whether other objects could notice that one of these is gone, or that it is still there. */
    private boolean othersCouldNotice(List<String> ids) {
        return reachOut(ids)
                || (!ids.isEmpty()
                        && texts.objects().keySet().stream()
                                .filter(other -> !affected.contains(other))
                                .flatMap(other -> texts.abilities(other).stream())
                                .anyMatch(UnreadReach::counts));
    }

    private boolean reachOut(List<String> ids) {
        return ids.stream()
                .flatMap(id -> texts.abilities(id).stream())
                .anyMatch(ability -> ability instanceof Ability.Replacement
                        || (ability instanceof Ability.Static effect && effect.subject() != Subject.Ref.SELF));
    }

    private static boolean counts(Ability ability) {
        return ability instanceof Ability.Static effect
                && (effect.condition() != Condition.Fact.ALWAYS
                        || effect.text().contains("for each")
                        || effect.text().contains("number of"));
    }

    private static boolean isTrigger(Ability ability) {
        return ability instanceof Ability.Triggered
                || (ability instanceof Ability.Unread unread && unread.kind().equals("trigger"));
    }

    private static boolean isLocal(Modification modification) {
        return modification instanceof Modification.Boost
                || modification instanceof Modification.SetBase
                || (modification instanceof Modification.Grant grant
                        && grant.abilities().stream()
                                .allMatch(it -> it instanceof Ability.Keyword
                                        || it instanceof Ability.Activated
                                        || isTrigger(it)));
    }

    private static Stream<Ability> granted(Ability.Static effect) {
        return effect.modifications().stream()
                .flatMap(it -> it instanceof Modification.Grant grant ? grant.abilities().stream() : Stream.empty());
    }
}
