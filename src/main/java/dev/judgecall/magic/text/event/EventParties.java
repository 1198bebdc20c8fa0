package dev.judgecall.magic.text.event;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.mention.Mention.Role;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.TextContext;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Offers the parties to an event, by their roles, to the words that follow it. */
public final class EventParties {
    private static final Set<EventKind> WITH_AMOUNT = Set.of(
            EventKind.DAMAGE,
            EventKind.DEALS_DAMAGE,
            EventKind.EXCESS_DAMAGE,
            EventKind.GAIN_LIFE,
            EventKind.LOSE_LIFE,
            EventKind.ADD_COUNTERS,
            EventKind.REMOVE_COUNTERS,
            EventKind.CREATE_TOKENS);

    private final List<EventPattern> patterns;
    private final TextContext context;

    private EventParties(List<EventPattern> patterns, TextContext context) {
        this.patterns = patterns;
        this.context = context;
    }

    /** Offers the parties to events that have happened, whose words were read from that point on. */
    public static Frame.AfterEvent ofTrigger(
            List<EventPattern> patterns, TextContext.Saved start, TextContext context) {
        EventParties parties = new EventParties(patterns, context);
        boolean namesSource =
                context.referencesSince(start).stream().anyMatch(reference -> reference.subject() == Ref.SELF);
        Subject subject = parties.offer(Ref.IT, Ref.OTHER, start);
        if (parties.all(pattern -> Understanding.mentions(pattern.cause(), Ref.OPPONENTS)
                && !context.sortOf(pattern.subject()).mayBePlayer())) {
            // "That opponent" is the one whose spell or ability it was.
            context.mentions().add(Ref.THAT_PLAYER, Sort.PLAYER, Role.OTHER_PARTY);
        }
        if (subject != Ref.SELF
                && parties.all(pattern -> pattern.kind() == EventKind.CAST
                        && Understanding.mentions(pattern, Filter.Quality.X_IN_COST))) {
            // 107.3e
            context.defineX(() -> new Amount.Total(Stat.ANNOUNCED_X, Ref.IT));
        }
        Zone destination = parties.destination();
        if (destination != null) {
            context.moved(subject, destination);
        }
        context.mentions().nextClause();
        // After "a spell that targets this creature", "it" is the creature wherever that makes sense.
        if (namesSource && subject != Ref.SELF && parties.all(pattern -> pattern.kind() == EventKind.CAST)) {
            context.mention(Ref.SELF);
            context.mentions().nextClause();
        }
        if (subject == Ref.SELF
                && parties.all(pattern -> pattern.kind() == EventKind.CAST
                        || pattern.kind() == EventKind.TURN_FACE_UP
                        || "cycle".equals(pattern.counter())
                        || pattern.to().equals(Build.IN_PLAY))) {
            context.inheritX();
        }
        return new Frame.AfterEvent(parties.all(pattern -> WITH_AMOUNT.contains(pattern.kind())), null);
    }

    /** Offers those of events that would happen. With {@code turned}, the sentence's subject is the event's other party. */
    public static void ofReplaced(List<EventPattern> patterns, boolean turned, TextContext context) {
        EventParties parties = new EventParties(patterns, context);
        context.mentions().nextClause();
        Subject subject = parties.offer(turned ? Ref.OTHER : Ref.IT, turned ? Ref.IT : Ref.OTHER, context.save());
        context.mentions().nextClause();
        if (subject == Ref.SELF && parties.all(pattern -> pattern.to().equals(Build.IN_PLAY))) {
            context.inheritX();
        }
    }

    /** Returns how the events' subject is referred to. */
    private Subject offer(Subject first, Subject second, TextContext.Saved start) {
        Sort subjects = sortOf(EventPattern::subject);
        boolean once = patterns.stream().anyMatch(EventPattern::once);
        Subject subject = first;
        context.leaveBranch(start);
        if (all(pattern ->
                (pattern.subject() instanceof Subject.Where where ? where.among() : pattern.subject()) == Ref.SELF)) {
            subject = context.mention(
                    Ref.SELF,
                    all(pattern -> pattern.kind() == EventKind.CAST)
                            ? subjects.or(Sort.of(Sort.Kind.SPELL))
                            : subjects);
        } else if (subjects.players() && !once) {
            if (all(pattern -> pattern.subject().equals(new Subject.ControllerOf(Ref.ATTACHED)))) {
                context.mention(Ref.ATTACHED);
            }
            subject = context.mention(Ref.THAT_PLAYER, subjects);
        } else if (subjects.mayBePlayer()
                && (once
                        || !all(pattern -> context.sortOf(pattern.subject()).mayBePlayer()
                                && !context.sortOf(pattern.subject()).players()))) {
            context.loseTrack();
        } else {
            if (!once) {
                offerHolder(first, patterns.get(0).subject());
            }
            context.mentions()
                    .add(
                            first,
                            subjects.several(once),
                            all(pattern -> pattern.subject() == Ref.ATTACHED) ? Role.HOST : Role.PLAIN);
        }
        offerOther(second);
        return subject;
    }

    private void offerOther(Subject role) {
        Subject other = patterns.get(0).other();
        if (all(pattern -> Set.of(Ref.ANY, Ref.EFFECT, Ref.YOU).contains(pattern.other()))) {
            return;
        }
        Sort sort = sortOf(EventPattern::other);
        if (!all(pattern -> pattern.other().equals(other) && !pattern.onceForOthers())) {
            // The event keeps no list of them, so whatever refers to them is unread.
            context.introduce(sort.several(patterns.get(0).onceForOthers()), Role.OTHER_PARTY);
        } else if (other == Ref.SELF) {
            context.mentions().add(Ref.SELF, sort, Role.OTHER_PARTY);
        } else {
            offerHolder(role, other);
            context.mentions().add(role, sort, sort.players() ? Role.PLAIN : Role.OTHER_PARTY);
        }
    }

    /** After "a creature an opponent controls", "that player" is the opponent. */
    private void offerHolder(Subject role, Subject party) {
        if (party instanceof Subject.Each each) {
            Filter filter =
                    each.filter() instanceof Filter.AnyOf any ? any.parts().get(0) : each.filter();
            for (Filter part : filter instanceof Filter.All all ? all.parts() : List.of(filter)) {
                if (part instanceof Filter.ControlledBy by && by.players() != Ref.YOU) {
                    context.mentions().add(new Subject.ControllerOf(role), Sort.PLAYER, Role.OTHER_PARTY);
                } else if (part instanceof Filter.OwnedBy by && by.players() != Ref.YOU) {
                    context.mentions().add(new Subject.OwnerOf(role), Sort.PLAYER, Role.OTHER_PARTY);
                }
            }
        } else if (party instanceof Subject.Union union) {
            offerHolder(role, union.parts().get(0));
        }
    }

    private Sort sortOf(Function<EventPattern, Subject> party) {
        return patterns.stream()
                .map(party)
                .filter(subject -> subject != Ref.EFFECT)
                .map(subject -> subject == Ref.ANY ? Sort.OBJECT : context.sortOf(subject))
                .reduce(Sort::or)
                .orElse(Sort.OBJECT)
                .several(false);
    }

    /** Returns a zone of the kind that all the events put their subject into, if that is not the battlefield. */
    private @Nullable Zone destination() {
        boolean leaves = all(pattern -> pattern.kind() == EventKind.SACRIFICE
                || pattern.kind() == EventKind.DESTROY
                || pattern.kind() == EventKind.DISCARD
                || pattern.kind() == EventKind.MILL
                || (pattern.kind() == EventKind.ZONE_CHANGE
                        && (pattern.to().isEmpty()
                                ? pattern.from().equals(Build.IN_PLAY)
                                : !pattern.to().contains(Zone.BATTLEFIELD))));
        return leaves ? Zone.GRAVEYARD : null;
    }

    private boolean all(Predicate<EventPattern> test) {
        return patterns.stream().allMatch(test);
    }
}
