package dev.judgecall.magic.text.parser;

import static dev.judgecall.magic.text.phrase.Phrases.EFFECT;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Mentions;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.type.TypeLine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the words read so far give later words of the same ability to refer to: mentions, targets, X. */
public final class TextContext {
    private static final int MAX_ATTEMPTS = 50_000;

    /** What a clause wants with the thing that it refers to. */
    public enum Use {
        ACT,
        /** It asks about it, so last known information serves (608.2h). */
        ASK,
        /** It asks about it as a card, whatever permanent that has become. */
        ASK_OF_CARD
    }

    /**
     * Words whose meaning comes from outside themselves.
     *
     * @param words empty if no word can be put in their place
     */
    public record Reference(
            Subject subject, Words words, @Nullable Mention antecedent) {}

    /** Who does what a verb with no subject says; {@code inflected} if their last verb ended in -s. */
    public record Actor(Subject who, boolean inflected) {
        public static final Actor YOU = new Actor(Ref.YOU, false);
    }

    /**
     * What the instructions so far have left.
     *
     * @param last the instructions of the last clause
     * @param introducing the last instruction to give {@code THOSE} a meaning, which was in clause {@code introducedIn}
     */
    private record Done(
            int steps, List<Instruction> last, @Nullable Instruction introducing, int introducedIn) {}

    /**
     * What the script is to keep for later words. It can keep only one thing.
     *
     * @param after gives the instruction that does the keeping after another, if that is one to keep something of
     */
    public record Keeping(String name, Function<Instruction, Optional<Instruction>> after) {}

    /** How far reading had come, to go back to when a form turns out to have no meaning. */
    public static final class Saved {
        private final int targets;
        private final int references;
        private final int matches;
        private final Mentions.Mark mentions;
        private final Done done;
        private final Actor actor;
        private final ValueOfX x;
        private final int history;
        private final @Nullable Keeping keeping;

        private Saved(TextContext context) {
            targets = context.targets.size();
            references = context.references.size();
            matches = context.matches.size();
            mentions = context.mentions.mark();
            done = context.done;
            actor = context.actor;
            x = context.x;
            history = context.history.size();
            keeping = context.keeping;
        }

        public int targets() {
            return targets;
        }

        /** Returns whether the mention came after this point. */
        public boolean precedes(Mention mention) {
            return mention.place() >= mentions.size();
        }

        /** Returns whether the thing was first spoken of after this point. */
        public boolean precedesFirst(Mention mention) {
            return mention.first() >= mentions.size();
        }
    }

    /** With {@code settled}, X is defined or announced, so that nobody chooses it later (107.3f). */
    private record ValueOfX(@Nullable Supplier<Amount> definition, boolean settled) {}

    public final Source source;

    private final List<Script.Target> targets = new ArrayList<>();
    private final List<Reference> references = new ArrayList<>();
    private final List<Match> matches = new ArrayList<>();
    private final Deque<Frame> frames = new ArrayDeque<>();
    private final Mentions mentions = new Mentions();
    private Done done = new Done(0, List.of(), null, 0);
    private Actor actor = Actor.YOU;
    private ValueOfX x = new ValueOfX(null, false);
    private final List<Instruction> history = new ArrayList<>();
    private @Nullable Keeping keeping;
    private int attempts;

    public TextContext(Source source) {
        this.source = source;
    }

    public Saved save() {
        if (++attempts > MAX_ATTEMPTS) {
            throw new Parse.TooInvolved();
        }
        return new Saved(this);
    }

    public void restore(Saved saved) {
        targets.subList(saved.targets, targets.size()).clear();
        references.subList(saved.references, references.size()).clear();
        matches.subList(saved.matches, matches.size()).clear();
        mentions.restore(saved.mentions);
        done = saved.done;
        actor = saved.actor;
        x = saved.x;
        history.subList(saved.history, history.size()).clear();
        keeping = saved.keeping;
    }

    void add(Match match) {
        matches.add(match);
    }

    /** Returns whether the meaning of every phrase that was read since that point has been asked for. */
    boolean allUsedSince(Saved saved) {
        return matches.subList(saved.matches, matches.size()).stream().allMatch(Match::allUsed);
    }

    public <T> T inside(Frame frame, Supplier<T> reading) {
        frames.push(frame);
        try {
            return reading.get();
        } finally {
            frames.pop();
        }
    }

    public boolean within(Frame.Within frame) {
        return frames.contains(frame);
    }

    public <F extends Frame> Optional<F> innermost(Class<F> kind) {
        return frames.stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }

    public boolean resolving() {
        return within(Frame.Within.EFFECT);
    }

    /** Returns who a verb with no subject is said to. */
    public Subject chooser() {
        return innermost(Frame.Option.class).map(Frame.Option::player).orElse(Ref.YOU);
    }

    public boolean eventHasAmount() {
        return innermost(Frame.AfterEvent.class)
                .filter(Frame.AfterEvent::hasAmount)
                .isPresent();
    }

    public boolean replacing(EventKind kind) {
        return innermost(Frame.AfterEvent.class)
                .filter(event -> event.replaced() == kind)
                .isPresent();
    }

    public <T> T objectOf(Subject agent, Supplier<T> reading) {
        return inside(new Frame.ObjectOf(agent), reading);
    }

    public <T> T forEachPlayer(Supplier<T> reading) {
        return inside(Frame.Within.EACH_PLAYER, reading);
    }

    /** Reads something whose nouns later pronouns do not refer to, such as what is counted. */
    public <T> T aside(Supplier<T> reading) {
        Saved saved = save();
        T meaning = reading.get();
        if (targets.size() == saved.targets) {
            mentions.hideSince(saved.mentions);
        }
        return meaning;
    }

    /** Reads words that come after an instruction but speak of things as they were before it, at {@code before}. */
    public <T> T asBefore(Saved before, Supplier<T> reading) {
        Saved saved = save();
        T meaning = aside(() -> {
            undoEntering(before);
            return reading.get();
        });
        NotUnderstood.require(referencesSince(saved).stream().noneMatch(reference -> madeSince(before, reference)));
        return meaning;
    }

    /** Returns whether the reference is to something that only an instruction after that point brings about. */
    public boolean madeSince(Saved saved, Reference reference) {
        Subject subject = reference.subject();
        Mention antecedent = reference.antecedent();
        if (subject == Ref.SEEN
                || subject == Ref.THOSE
                || (subject instanceof Subject.Entered entered && entered.of() == Ref.THOSE)) {
            if (antecedent != null && saved.precedesFirst(antecedent)) {
                return true;
            }
        }
        if (subject instanceof Subject.Entered && antecedent != null) {
            Mention then = mentions.last(earlier -> earlier.first() == antecedent.first() && !saved.precedes(earlier));
            return then == null || then.movedTo() != Zone.BATTLEFIELD;
        }
        return subject == Ref.RESULT && done.steps() > saved.done.steps();
    }

    /** Leaves a branch that began at that point: what it spoke of is out of view. */
    public void leaveBranch(Saved start) {
        mentions.hideSince(start.mentions);
    }

    /** Goes on in the branch that is taken when the one that began at that point is not. */
    public void takeOtherBranch(Saved start) {
        leaveBranch(start);
        done = start.done;
    }

    public Actor actor() {
        return actor;
    }

    public void actor(Actor next) {
        actor = next;
    }

    /** X is what was announced on casting or activating. */
    public void allowX() {
        defineX(() -> Variable.X);
    }

    /** X is that of the spell that the permanent was, unless the text says otherwise (107.3m). */
    public void inheritX() {
        x = x.settled() ? x : new ValueOfX(() -> Variable.X, false);
    }

    public void defineX(Supplier<Amount> definition) {
        x = new ValueOfX(definition, true);
    }

    public boolean settledX() {
        return x.settled();
    }

    public Amount readX() {
        ValueOfX known = x;
        x = new ValueOfX(null, true);
        Amount value = NotUnderstood.known(known.definition()).get();
        x = new ValueOfX(() -> value, known.settled());
        return value;
    }

    /** Notes that a clause is complete, with these instructions. */
    public void finish(List<Instruction> instructions) {
        history.addAll(instructions);
        Instruction introducing = Introductions.last(instructions);
        done = introducing == null
                ? new Done(done.steps() + 1, instructions, done.introducing(), done.introducedIn())
                : new Done(done.steps() + 1, instructions, introducing, mentions.clause());
        mentions.nextClause();
    }

    /** Returns the instruction of the last clause, or null unless it had just one. */
    public @Nullable Instruction previous() {
        return done.last().size() == 1 ? done.last().get(0) : null;
    }

    /** Returns the last instruction of the last clause, if there was one. */
    public @Nullable Instruction latest() {
        return done.last().isEmpty() ? null : done.last().get(done.last().size() - 1);
    }

    /** Returns the instructions so far, in any branch and inside others, some more than once. */
    public List<Instruction> history() {
        return history.stream().flatMap(TextContext::withInner).toList();
    }

    private static Stream<Instruction> withInner(Instruction instruction) {
        return Stream.concat(
                Stream.of(instruction), instruction.inside().stream().flatMap(TextContext::withInner));
    }

    /** Returns the instruction that gave {@code THOSE} its meaning. */
    public @Nullable Instruction introducing() {
        return done.introducing();
    }

    public void keep(Keeping wanted) {
        NotUnderstood.require(keeping == null || keeping.name().equals(wanted.name()));
        keeping = wanted;
    }

    public @Nullable Keeping keeping() {
        return keeping;
    }

    /** Has what was put onto the battlefield since that point be spoken of as it was before. */
    public void undoEntering(Saved before) {
        for (Mention moved :
                mentions.inView(mention -> mention.movedTo() == Zone.BATTLEFIELD && before.precedes(mention)).stream()
                        .sorted(Comparator.comparingInt(Mention::place))
                        .toList()) {
            Mention earlier = mentions.last(mention -> mention.first() == moved.first()
                    && (mention.movedTo() != Zone.BATTLEFIELD || !before.precedes(mention)));
            mentions.again(moved, moved.sort(), earlier == null ? null : earlier.movedTo());
        }
    }

    /** Returns how many clauses have been completed. */
    public int step() {
        return done.steps();
    }

    public boolean atFirstStep() {
        return done.steps() == 0;
    }

    public List<Script.Target> targets() {
        return List.copyOf(targets);
    }

    public Subject target(Script.Target target, Words words) {
        NotUnderstood.require(resolving());
        targets.add(target);
        Subject chosen = new Subject.Targeted(targets.size() - 1);
        depend(chosen, words);
        return mention(chosen);
    }

    /** Notes that there may be a target whose phrase is not understood. */
    public void unreadTarget(Words words) {
        targets.add(new Script.Target(null, 0, 1, false, words.text()));
    }

    public List<Reference> referencesSince(Saved saved) {
        return List.copyOf(references.subList(saved.references, references.size()));
    }

    /** Notes that the words, which may be none, take their meaning from the subject. */
    public void depend(Subject subject, Words words) {
        references.add(new Reference(subject, words, null));
    }

    /** Drops the references since that point that pass the test. */
    public void dropReferences(Saved saved, Predicate<Reference> test) {
        references.subList(saved.references, references.size()).removeIf(test);
    }

    public Mentions mentions() {
        return mentions;
    }

    /** Speaks of a subject whose form shows its sort. */
    public Subject mention(Subject subject) {
        return mention(subject, sortOf(subject));
    }

    public Subject mention(Subject subject, Sort sort) {
        mentions.add(subject, sort, Mention.Role.PLAIN);
        return subject;
    }

    /** Speaks of what the instruction being read makes, or has a player choose. */
    public void introduce(Sort sort, Mention.Role role) {
        mentions.add(Ref.THOSE, sort, role);
    }

    /** After this, no pronoun can be trusted to mean something earlier. */
    public void loseTrack() {
        mentions.add(Ref.ANY, Sort.ANYTHING, Mention.Role.BARRIER);
    }

    /** Notes that the subject is put into another zone. */
    public void moved(Subject subject, Zone zone) {
        Mention known = mentionOf(subject);
        if (known != null) {
            mentions.again(known, known.sort(), zone);
        }
    }

    /** Notes that the subject gets these types. */
    public void retyped(Subject subject, TypeLine types) {
        Mention known = mentionOf(subject);
        if (known != null) {
            mentions.again(known, known.sort().with(types), known.movedTo());
        }
    }

    private @Nullable Mention mentionOf(Subject subject) {
        Subject named = subject instanceof Subject.Entered entered ? entered.of() : subject;
        Predicate<Mention> same =
                mention -> mention.subject().equals(named) || (named == Ref.THOSE && isIntroduced(mention));
        List<Mention> inView = mentions.inView(same);
        return inView.isEmpty() ? null : inView.get(0);
    }

    private boolean isIntroduced(Mention mention) {
        Instruction introducing = done.introducing();
        if (introducing == null) {
            return false;
        }
        if (mention.subject() != Ref.THOSE) {
            return mention.subject().equals(Introductions.group(introducing));
        }
        Mention first = mentions.last(earlier -> earlier.place() == mention.first());
        return first != null && first.clause() == done.introducedIn() && Introductions.group(introducing) == null;
    }

    /** Returns the subject that stands for an earlier mention, if a pronoun has found one. */
    public Subject refer(@Nullable Mention antecedent, Words pronoun, Use use) {
        Mention mention = NotUnderstood.known(antecedent);
        Subject subject = subjectOf(mention, use);
        if (subject == Ref.THOSE || (subject instanceof Subject.Entered entered && entered.of() == Ref.THOSE)) {
            NotUnderstood.require(resolving() && isIntroduced(mention));
        }
        if (use == Use.ACT) {
            mentions.again(mention, mention.sort(), mention.movedTo());
        }
        references.add(new Reference(subject, pronoun, mention));
        return subject;
    }

    /** Returns how an instruction would name what was mentioned. A group is those who were in it then (611.2c). */
    public Subject subjectOf(Mention mention, Use use) {
        Subject subject = Introductions.isGroup(mention.subject()) ? Ref.THOSE : mention.subject();
        return mention.movedTo() == Zone.BATTLEFIELD && use != Use.ASK_OF_CARD
                ? new Subject.Entered(subject, use == Use.ASK)
                : subject;
    }

    /** Returns what the subject can be as the clause being read begins. */
    public Set<Sort.Kind> kindsAt(Saved start, Subject subject) {
        if (subject instanceof Subject.Entered) {
            return Sort.PERMANENT.kinds();
        }
        for (Reference reference : referencesSince(start)) {
            if (reference.subject().equals(subject) && reference.antecedent() != null) {
                return reference.antecedent().kindsNow();
            }
        }
        return sortOf(subject).kinds();
    }

    public Sort sortOf(Subject subject) {
        if (subject instanceof Subject.Each each) {
            return Sort.of(each.zone(), each.filter()).several(true);
        } else if (subject instanceof Subject.Targeted targeted) {
            Script.Target target = targets.get(targeted.index());
            return (target.among() == null ? Sort.ANYTHING : sortOf(target.among())).several(target.most() > 1);
        } else if (subject instanceof Subject.Union union) {
            return union.parts().stream()
                    .map(this::sortOf)
                    .reduce(Sort::or)
                    .orElseThrow()
                    .several(true);
        } else if (subject instanceof Subject.Where where) {
            Mention known = Understanding.mentions(where, Ref.KEPT)
                    ? mentions.last(mention -> mention.subject().equals(where))
                    : null;
            if (known != null) {
                return known.sort();
            }
            return sortOf(where.among());
        } else if (subject instanceof Subject.Now now) {
            return sortOf(now.of());
        } else if (subject instanceof Subject.Entered entered) {
            return sortOf(entered.of());
        } else if (subject instanceof Subject.Top top) {
            return Sort.CARD.several(!top.cards().equals(new Amount.Fixed(1)));
        } else if (subject instanceof Subject.Formerly) {
            return Sort.of(Sort.Kind.PERMANENT, Sort.Kind.SPELL).several(true);
        } else if (subject instanceof Subject.AttackedBy) {
            return Sort.of(Sort.Kind.PERMANENT, Sort.Kind.PLAYER);
        } else if (subject instanceof Subject.HostOf) {
            return Sort.PERMANENT;
        }
        return subject instanceof Ref ref ? sortOf(ref) : Sort.PLAYER;
    }

    private Sort sortOf(Ref ref) {
        return switch (ref) {
            case YOU, THAT_PLAYER, ACTIVE_PLAYER, DEFENDING_PLAYER, CHOSEN_PLAYER -> Sort.PLAYER;
            case PLAYERS, OPPONENTS, YOUR_TEAM -> Sort.PLAYER.several(true);
            case PAIRED -> Sort.PERMANENT;
            case KEPT -> Sort.OBJECT.several(true);
            case ANY, EFFECT, RESULT, EACH -> Sort.ANYTHING;
            default -> {
                Mention known = mentions.last(
                        mention -> mention.subject() == ref || (ref == Ref.THOSE && isIntroduced(mention)));
                yield known != null ? known.sort() : ref == Ref.SELF ? source.sort() : Sort.ANYTHING;
            }
        };
    }

    public void depend(Reference reference) {
        references.add(reference);
    }
}
