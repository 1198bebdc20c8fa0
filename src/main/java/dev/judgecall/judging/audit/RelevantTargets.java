package dev.judgecall.judging.audit;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.position.Choice;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Which targets matter before anything resolves: only those whose choice can make another ability trigger. */
final class RelevantTargets {
    private static final Pattern TRIGGER =
            Pattern.compile("(?i)becomes? (the|a) target|\\bcrimes?\\b|abilit\\w+ [^.]*that targets?");
    private static final Pattern WARD = Pattern.compile("(?i)\\bward\\b|\\broyal role\\b");

    private final Set<String> watched = new HashSet<>();
    private boolean allWatched;

    RelevantTargets(Texts texts) {
        allWatched = texts.looseTexts().stream().anyMatch(RelevantTargets::mentionsTargeting);
        for (String id : texts.objects().keySet()) {
            texts.abilities(id).forEach(ability -> note(id, ability));
        }
    }

    boolean matters() {
        return allWatched || !watched.isEmpty();
    }

    /** Returns the part of an answer that can make something trigger. */
    List<String> significant(Choice targets) {
        return targets.pick().stream()
                .filter(target -> allWatched || watched.contains(target))
                .sorted()
                .toList();
    }

    private void note(String id, Ability ability) {
        if (!mentionsTargeting(ability.text())) {
            return;
        }
        boolean own = ability instanceof Ability.Keyword
                || (ability instanceof Ability.Unread unread && unread.about() == Subject.Ref.SELF)
                || (ability instanceof Ability.Triggered trigger
                        && trigger.events().stream().anyMatch(event -> event.kind() == EventKind.TARGETED)
                        && trigger.events().stream().allMatch(event -> event.subject() == Subject.Ref.SELF));
        if (own) {
            watched.add(id);
        } else {
            allWatched = true;
        }
    }

    private static boolean mentionsTargeting(String text) {
        // A plain search rules most texts out, and is much faster.
        String lower = text.toLowerCase(Locale.ROOT);
        return ((lower.contains("target") || lower.contains("crime"))
                        && TRIGGER.matcher(text).find())
                || ((lower.contains("ward") || lower.contains("royal"))
                        && WARD.matcher(text).find());
    }
}
