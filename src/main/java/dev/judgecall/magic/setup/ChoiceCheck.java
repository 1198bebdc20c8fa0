package dev.judgecall.magic.setup;

import dev.judgecall.input.Names;
import dev.judgecall.magic.position.Choice;
import dev.judgecall.magic.setup.TypedReferences.To;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Checks the answers to questions. Whether an answer is legal shows only when its question is asked. */
final class ChoiceCheck {
    private static final Map<String, List<String>> WORDS = Map.of(
            "commander",
            List.of("command", "stay"),
            "may",
            List.of("true", "false"),
            "sector",
            List.of("alpha", "beta", "gamma"),
            "pile",
            List.of("1", "2"),
            "mutate",
            List.of("over", "under"),
            "coin",
            List.of("win", "lose", "heads", "tails"));
    private static final Set<String> NO_REFERENCES =
            Set.of("modes", "face", "with", "cost", "color", "type", "name", "mode", "die", "vote", "room");
    private static final Map<String, String> SYNONYMS = Map.of("yes", "true", "no", "false");
    private static final Map<String, Set<String>> WORDS_BESIDE_IDS = Map.of(
            "replacement",
            Set.of("regeneration", "shield"),
            "discard",
            Set.of("unknown"),
            "choose",
            Set.of("unknown"),
            "copy",
            Set.of("none", "null"),
            "arrange",
            Set.of("unknown", "top", "bottom"));

    private final TypedReferences references;
    private final Faults faults;

    ChoiceCheck(TypedReferences references, Faults faults) {
        this.references = references;
        this.faults = faults;
    }

    /** An answer that is about several alike becomes one for each. */
    List<Choice> normal(Choice choice, Place place) {
        String ask = Names.key(choice.ask());
        List<String> pick = new ArrayList<>();
        for (String typed : choice.pick()) {
            pick.addAll(picked(ask, typed, place.in("pick")));
        }
        choice.amounts().forEach((recipient, amount) -> faults.atLeast(place.in("pick"), recipient, amount, 0));
        Map<String, Long> amounts =
                ask.equals("pay") ? choice.amounts() : references.keys(choice.amounts(), To.ANSWER, place.in("pick"));
        Choice.Builder answer =
                Choice.builder().ask(ask).pick(pick).amounts(amounts).repeat(choice.repeat());
        String about = choice.about();
        if (about == null) {
            return List.of(answer.build());
        }
        List<String> subjects =
                ask.equals("legend") ? List.of(references.cardName(about)) : sources(about, place.in("about"));
        references.count((long) subjects.size() * (pick.size() + amounts.size()), place);
        return subjects.stream().map(subject -> answer.about(subject).build()).toList();
    }

    private List<String> picked(String ask, String typed, Place place) {
        if (ask.equals("number")) {
            if (!typed.matches("[0-9]{1,15}")) {
                faults.add(place, Faults.quote(typed) + " does not answer `number`; use a whole number, 0 or more");
            }
            return List.of(typed);
        }
        if (NO_REFERENCES.contains(ask)) {
            return List.of(typed);
        }
        List<String> words = WORDS.get(ask);
        if (words != null) {
            String word = SYNONYMS.getOrDefault(Names.key(typed), Names.key(typed));
            if (!words.contains(word)) {
                faults.add(
                        place,
                        Faults.quote(typed) + " does not answer `" + ask + "`; use " + String.join(" or ", words));
            }
            return List.of(word);
        }
        String lower = typed.toLowerCase(Locale.ROOT);
        boolean word = WORDS_BESIDE_IDS.getOrDefault(ask, Set.of()).contains(lower) && !references.isExact(typed);
        return word ? List.of(lower) : sources(typed, place);
    }

    private List<String> sources(String typed, Place place) {
        Numbered numbered = Numbered.of(typed, references);
        return references.all(numbered.reference(), To.ANSWER, place).stream()
                .map(numbered::on)
                .toList();
    }
}
