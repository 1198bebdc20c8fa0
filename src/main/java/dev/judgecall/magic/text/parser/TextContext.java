package dev.judgecall.magic.text.parser;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the words read so far give later words of the same ability to refer to: targets, "it", "that player", X. */
public final class TextContext {
    /** Marks the mention of an event's other party, which "that creature" can mean and "it" cannot. */
    public static final String OTHER_PARTY = "other party";

    /** Marks a card that was just drawn, discarded or milled. "That card" means it; "it" may or may not. */
    public static final String CARD_IN_PASSING = "card in passing";

    /** Marks a permanent that a player chose to sacrifice. */
    public static final String SACRIFICED = "sacrificed";

    private static final int MAX_ATTEMPTS = 50_000;

    /** What a mention can be referred back to as. */
    public enum Sort {
        OBJECT,
        OBJECTS,
        PLAYER,
        /** Several players, each acting for themselves. The model has no word for "each one in turn". */
        PLAYERS,
        /** An object or a player, as "any target" is. */
        EITHER
    }

    /**
     * Something that was spoken of.
     *
     * @param noun the words that named it
     * @param moved an instruction has since put it in another zone, where it is a new object (400.7)
     * @param step the instruction that last spoke of it
     */
    public record Mention(Subject subject, Sort sort, String noun, boolean moved, int step) {}

    /** Words whose meaning comes from outside the clause that they are in. */
    public record Reference(Subject subject, Words words) {}

    /** How far reading had come, to go back to when a form turns out to have no meaning. */
    public record Saved(
            int targets,
            int mentions,
            int references,
            int step,
            Subject actor,
            @Nullable Supplier<Amount> valueOfX) {}

    public final Source source;
    public final List<Script.Target> targets = new ArrayList<>();
    public final List<Reference> references = new ArrayList<>();

    /** Whether the text is a spell's or ability's effect, as opposed to a static ability or a trigger's event. */
    public boolean resolving;

    /** Whether an event gives "that much" a meaning. */
    public boolean eventHasAmount;

    /** Who does what a verb with no subject says. */
    public Subject actor = Ref.YOU;

    /** The subject of the verb whose object is being read, which that object's "it" cannot be. */
    public @Nullable Subject agent;

    /** The kind of event that is being replaced. */
    public @Nullable EventKind replacing;

    /** Whether "they" can mean each of several players in turn, as it can in the amount of what they do. */
    public boolean distributing;

    /** The damage that "deals 4 damage instead" changes. */
    public Instruction.@Nullable DealDamage lastHit;

    /** Whether the previous instruction dealt damage, or changed life or counters. */
    public boolean lastHadAmount;

    /** What was done to the one object that the player chose to pay the cost with, such as "sacrificed". */
    public String payment = "";

    /** Who was given the choice, inside a "may". */
    public Subject choosing = Ref.YOU;

    /** Whether the sentence ends "It's still a land", so that new types are added to the old. */
    public boolean keepsTypes;

    /** Whether the sentence goes on to say that other card types are lost. */
    public boolean losesOtherTypes;

    /** What "otherwise" is the opposite of. */
    public @Nullable Condition lastCondition;

    public @Nullable Supplier<Amount> valueOfX;

    private final List<Mention> mentions = new ArrayList<>();
    private int step;
    private int attempts;

    public TextContext(Source source) {
        this.source = source;
    }

    public Saved save() {
        if (++attempts > MAX_ATTEMPTS) {
            throw new Parse.TooInvolved();
        }
        return new Saved(targets.size(), mentions.size(), references.size(), step, actor, valueOfX);
    }

    public void restore(Saved saved) {
        targets.subList(saved.targets(), targets.size()).clear();
        forgetSince(saved);
        references.subList(saved.references(), references.size()).clear();
        step = saved.step();
        actor = saved.actor();
        valueOfX = saved.valueOfX();
    }

    void forgetSince(Saved saved) {
        mentions.subList(saved.mentions(), mentions.size()).clear();
    }

    /** Reads something whose nouns later pronouns do not refer to, such as what is counted. */
    public <T> T aside(Supplier<T> reading) {
        Saved saved = save();
        T meaning = reading.get();
        if (targets.size() == saved.targets()) {
            forgetSince(saved);
        }
        return meaning;
    }

    /** Reads the object of a verb, whose "it" is something other than the verb's subject. */
    public <T> T objectOf(Subject doer, Supplier<T> reading) {
        agent = doer;
        try {
            return reading.get();
        } finally {
            agent = null;
        }
    }

    /** Reads what can differ for each of the players who follow an instruction. */
    public <T> T forEachPlayer(Supplier<T> reading) {
        distributing = true;
        try {
            return reading.get();
        } finally {
            distributing = false;
        }
    }

    /** Returns the one object that was "sacrificed", "tapped" or "exiled" to pay the cost. */
    public @Nullable Mention paidWith(String how) {
        return how.equals(payment) ? new Mention(Ref.IT, Sort.OBJECT, how, false, step) : null;
    }

    public void allowX() {
        valueOfX = () -> Variable.X;
    }

    public Amount readX() {
        Supplier<Amount> definition = NotUnderstood.known(valueOfX);
        valueOfX = null;
        Amount value = definition.get();
        valueOfX = () -> value;
        return value;
    }

    /** Notes that an instruction is complete. */
    public void nextStep() {
        step++;
    }

    public int step() {
        return step;
    }

    /** Reads words that come after an instruction but speak of things as they were before it. */
    public <T> T beforeLastStep(Supplier<T> reading) {
        int known = references.size();
        T meaning = aside(reading);
        NotUnderstood.require(
                references.stream().skip(known).noneMatch(reference -> reference.subject() == Ref.RESULT));
        return meaning;
    }

    public List<Reference> referencesSince(Saved saved) {
        return List.copyOf(references.subList(saved.references(), references.size()));
    }

    public boolean atFirstStep() {
        return step == 0;
    }

    public Subject mention(Subject subject, Sort sort, String noun) {
        mentions.add(new Mention(subject, sort, noun, false, step));
        return subject;
    }

    /** Notes that the instruction being read puts the subject into another zone. */
    public void moved(Subject subject) {
        Mention last = last(mention -> mention.subject().equals(subject));
        if (last != null) {
            mentions.add(new Mention(subject, last.sort(), last.noun(), true, step));
        }
    }

    /** After words that were not understood, no pronoun can be trusted. */
    public void loseTrack() {
        mention(Ref.ANY, Sort.EITHER, "");
        nextStep();
    }

    public @Nullable Mention last(Predicate<Mention> test) {
        for (int i = mentions.size() - 1; i >= 0; i--) {
            Mention mention = mentions.get(i);
            if (mention.subject() == Ref.ANY) {
                return null;
            }
            if (test.test(mention)) {
                return mention;
            }
        }
        return null;
    }

    public @Nullable Mention lastObject() {
        return last(mention -> mention.sort() != Sort.PLAYER && mention.sort() != Sort.PLAYERS);
    }

    /**
     * Returns what a pronoun stands for.
     *
     * @param asItWas the words ask about it ("its power"), so last known information serves (608.2h)
     */
    public Subject refer(@Nullable Mention antecedent, Words pronoun, boolean asItWas) {
        Mention mention = NotUnderstood.known(antecedent);
        boolean group = mention.subject() instanceof Subject.Each || mention.subject() instanceof Subject.Union;
        boolean follows = mention.subject() == Ref.SELF || mention.subject() == Ref.IT;
        Subject subject = group || (mention.moved() && !asItWas && !follows) ? Ref.RESULT : mention.subject();
        if (subject == Ref.RESULT) {
            NotUnderstood.require(resolving && mention.step() == step - 1);
        }
        if (!asItWas) {
            mention(subject, mention.sort(), mention.noun().equals(OTHER_PARTY) ? "" : mention.noun());
        }
        references.add(new Reference(subject, pronoun));
        return subject;
    }

    public Subject target(Script.Target target, Words words, Sort sort) {
        NotUnderstood.require(resolving);
        targets.add(target);
        Subject chosen = new Subject.Targeted(targets.size() - 1);
        references.add(new Reference(chosen, words));
        return mention(chosen, sort, words.text());
    }
}
