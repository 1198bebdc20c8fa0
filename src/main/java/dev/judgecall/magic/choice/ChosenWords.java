package dev.judgecall.magic.choice;

import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.board.LastingEffect;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.text.RulesText;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes what was chosen into an effect as it begins, so that it outlasts its source and any later choice. */
public final class ChosenWords {
    private ChosenWords() {}

    public static List<Modification> filled(List<Modification> modifications, Scope scope) {
        if (scope.source() == null || scope.source().chosen().isEmpty()) {
            return modifications;
        }
        String words = RulesText.wording(modifications);
        String filled = filled(words, scope.source().chosen());
        return !words.contains("the chosen") || filled.equals(words)
                ? modifications
                : whole(RulesText.predicate(filled), modifications, words, scope);
    }

    public static LastingEffect.Sentence filled(LastingEffect.Sentence sentence, Scope scope) {
        String filled = scope.source() == null
                ? sentence.text()
                : filled(sentence.text(), scope.source().chosen());
        return filled.equals(sentence.text())
                ? sentence
                : whole(
                        new LastingEffect.Sentence(filled, RulesText.sentence(filled)),
                        sentence,
                        sentence.text(),
                        scope);
    }

    private static <T> T whole(T read, T otherwise, String words, Scope scope) {
        if (Understanding.whole(read)) {
            return read;
        }
        scope.unread(words);
        return otherwise;
    }

    private static String filled(String words, Map<String, String> chosen) {
        String text = words.replaceAll(" +", " ");
        String color = chosen.get("color");
        if (color != null) {
            text = text.replace("of the chosen color", "that are " + PickValue.colorWord(color))
                    .replace("the chosen color", PickValue.colorWord(color));
        }
        String type = chosen.get("type");
        if (type != null) {
            String plural = type.toLowerCase(Locale.ROOT).replaceFirst("y$", "ie") + "s";
            text = text.replace("from the chosen card type", "from " + plural);
            text = text.replace("of the chosen type", "that are " + type).replace("the chosen type", "a " + type);
        }
        String name = chosen.get("name");
        return name == null ? text : text.replace("with the chosen name", "named " + name);
    }
}
