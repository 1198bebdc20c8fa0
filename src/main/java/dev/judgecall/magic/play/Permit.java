package dev.judgecall.magic.play;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.choice.Option;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.type.CardType;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What lets a card be played from where it is, or for another cost (601.3).
 *
 * @param origin what gives it, for a sentence
 *
 * @param use notes that a permission for once each turn is spent
 * @param giver the object whose ability it is
 * @param type the card type that it is for, if it names just one
 */
record Permit(
        String origin,
        Ability.Terms terms,
        @Nullable Runnable use,
        @Nullable GameObject giver,
        @Nullable CardType type) {
    Permit(String origin, Ability.Terms terms, @Nullable Runnable use) {
        this(origin, terms, use, null, null);
    }

    /** Where one ability allows a card of each type, the player says as which this one counts. */
    static @Nullable Permit chosen(Session session, Play play, GameObject card) {
        Permit best = play.permit;
        if (best == null || best.use == null || best.type == null) {
            return best;
        }
        List<Option<Permit>> options = play.permits.stream()
                .filter(other -> other.giver == best.giver && other.type != null && other.terms.equals(best.terms))
                .map(other -> Option.word(Lexicon.lower(Objects.requireNonNull(other.type)), other))
                .sorted(Comparator.comparing(Option::id))
                .toList();
        String text = "As which type does " + play.player().id() + " play " + card.label() + "?";
        return session.ask(new PickOne<>(Prompt.about("type", card, play.player(), text), options));
    }

    @Nullable
    List<Cost> instead() {
        return terms.instead();
    }

    boolean anyMana() {
        return terms.has(Ability.Manner.ANY_MANA);
    }
}
