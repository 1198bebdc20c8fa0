package dev.judgecall.magic.text.cards;

import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.TextContext.Use;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps track, while text is read, of the cards that were looked at and of what was chosen among them. */
final class Seen {
    /** What is left after a choice is "the rest", and no pronoun can act on it. */
    private static final Sort LEFT_OVER = Sort.of().several(true);

    private Seen() {}

    static @Nullable Mention last(TextContext context, Subject subject) {
        List<Mention> inView = context.mentions().inView(mention -> mention.subject() == subject);
        return inView.isEmpty() ? null : inView.get(0);
    }

    /** Refers to the cards as they were first spoken of, which is in the branch that has them. */
    static Subject refer(Match m) {
        Mention seen = NotUnderstood.known(last(m.context(), Ref.SEEN));
        return m.context().refer(first(m.context(), seen), m.words(), Use.ASK_OF_CARD);
    }

    static Mention first(TextContext context, Mention mention) {
        return NotUnderstood.known(context.mentions().last(earlier -> earlier.place() == mention.first()));
    }

    /** Returns what was chosen among the seen cards, if anything was. */
    static @Nullable Mention taken(TextContext context) {
        Mention seen = last(context, Ref.SEEN);
        Mention those = last(context, Ref.THOSE);
        return seen != null
                        && those != null
                        && those.first() > seen.first()
                        && seen.sort().equals(LEFT_OVER)
                ? those
                : null;
    }

    /** Notes a choice among some objects, after which the chosen are {@code THOSE} and the rest are {@code SEEN}. */
    static void divide(TextContext context, Subject among, Sort chosen) {
        // If an option is declined, nothing has been left over.
        boolean optional = context.innermost(Frame.Option.class).isPresent() && among != Ref.SEEN && among != Ref.ANY;
        NotUnderstood.require(!optional || last(context, Ref.SEEN) == null);
        if (among != Ref.SEEN && !optional) {
            context.mention(Ref.SEEN, new Sort(chosen.kinds(), Set.of(), Set.of(), false, true));
        }
        Mention seen = last(context, Ref.SEEN);
        if (seen != null) {
            context.mentions().again(seen, LEFT_OVER, null);
        }
        context.mentions().nextClause();
        context.introduce(chosen, Mention.Role.PLAIN);
    }

    /** Notes a hand that was shown, which only "from it" and "this way" refer to. */
    static void showHand(TextContext context, Subject hand) {
        context.aside(() -> context.mention(hand, Sort.CARD.several(true)));
    }

    static @Nullable Subject hand(TextContext context) {
        Mention hand = context.mentions()
                .last(mention -> mention.subject() instanceof Subject.Each each
                        && each.zone() == Zone.HAND
                        && each.filter() instanceof Filter.OwnedBy);
        Mention barrier = context.mentions().last(mention -> mention.role() == Mention.Role.BARRIER);
        return hand == null || (barrier != null && barrier.place() > hand.place()) ? null : hand.subject();
    }

    /** Returns whether the cards were turned up one by one until one fitted. */
    static boolean dug(Match m) {
        return before(m).matches("(?s).*(reveal|exile)s? cards from the top of [^.]* until (?![^.]*total mana).*");
    }

    /** In "until …, then puts those cards", they are all that were revealed, and not only those that fitted. */
    static boolean allThatWereDug(Match m) {
        return dug(m) && before(m).matches("(?s).* until [^.]*, then puts? ");
    }

    /** Returns the line up to these words, in lower case. */
    static String before(Match m) {
        return m.words().line().substring(0, m.words().start()).toLowerCase(Locale.ROOT);
    }

    /** Returns the line after these words, in lower case. */
    static String after(Match m) {
        return m.words().line().substring(m.words().end()).toLowerCase(Locale.ROOT);
    }
}
