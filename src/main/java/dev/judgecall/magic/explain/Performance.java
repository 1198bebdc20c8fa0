package dev.judgecall.magic.explain;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.instruction.Followed;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.StackObject;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An instruction that has had its turn, with what its words meant just then. */
public final class Performance extends Fact {
    private static final Pattern CONDITION =
            Pattern.compile("(?i)(?<!\\w)if (?!you do\\b|you don't\\b|able\\b)[^,.\"]+");

    private final Followed followed;
    private final boolean declined;
    private final List<Entity> missed;

    Performance(Followed followed, StackWatch stack, boolean declined) {
        this.followed = followed;
        this.declined = declined;
        StackObject entry = followed.entry();
        Scope scope = followed.scope();
        Subject object = objectOf(followed.instruction());
        List<Entity> meant = List.of();
        if (entry != null && object instanceof Subject.Targeted target) {
            meant = stack.chosen(entry, scope.bindings().firstTarget + target.index());
        } else if (object == Subject.Ref.SELF
                || object == Subject.Ref.IT
                || object == Subject.Ref.THAT_PLAYER
                || object instanceof Subject.ControllerOf) {
            meant = scope.list(object);
        }
        missed = followed.done()
                ? List.of()
                : meant.stream()
                        .filter(entity -> !scope.follow(entity).present())
                        .toList();
    }

    private static @Nullable Subject objectOf(Instruction instruction) {
        if (instruction instanceof Instruction.Plain plain) {
            return plain.subject();
        } else if (instruction instanceof Instruction.Counted counted) {
            return counted.players();
        } else if (instruction instanceof Instruction.DealDamage damage) {
            return damage.to();
        } else if (instruction instanceof Instruction.ChangeZone move) {
            return move.subject();
        } else if (instruction instanceof Instruction.AddCounters add) {
            return add.on();
        } else if (instruction instanceof Instruction.Continuous effect) {
            return effect.subject();
        } else if (instruction instanceof Instruction.GiveControl give) {
            return give.permanents();
        } else if (instruction instanceof Instruction.Fight fight) {
            return fight.first();
        }
        return instruction instanceof Instruction.Attach attach ? attach.attachment() : null;
    }

    /** Returns the spell or ability or, for what a replacement effect goes on to do, its source. */
    public Entity source() {
        Scope scope = followed.scope();
        return followed.entry() != null ? followed.entry() : Objects.requireNonNullElse(scope.source(), scope.you());
    }

    /** Returns the source as it stands within a sentence. */
    public String name() {
        return source() instanceof StackObject entry && !entry.spell()
                ? "the ability of " + entry.source().label()
                : source().label();
    }

    public boolean done() {
        return followed.done();
    }

    /** Returns what it was to act on, and is no longer there. */
    public List<Entity> missed() {
        return missed;
    }

    /** Returns the words of an "if" that has no "otherwise", where the text has just one; else nothing. */
    public String condition() {
        StackObject entry = followed.entry();
        if (entry == null
                || !(followed.instruction() instanceof Instruction.If test)
                || !test.otherwise().isEmpty()
                || Understanding.mentions(test.condition(), Condition.Fact.DONE)
                || !Understanding.whole(test.condition())
                || Understanding.find(entry.script(), Instruction.If.class).stream()
                                .filter(other -> !Understanding.mentions(other.condition(), Condition.Fact.DONE))
                                .count()
                        > 1) {
            return "";
        }
        List<String> found = CONDITION
                .matcher(entry.text())
                .results()
                .map(MatchResult::group)
                .toList();
        return found.size() == 1 ? found.get(0) : "";
    }

    /** Returns whether it is an option that the player was not even offered. */
    public boolean notOffered() {
        return followed.instruction() instanceof Instruction.May may
                && !done()
                && !declined
                && followed.scope().live(may.player()).size() == 1;
    }

    /** Returns the mana that it has a player pay where mana is not tracked; else nothing. */
    public String untrackedPayment() {
        Instruction first = followed.instruction() instanceof Instruction.May may
                        && !may.instructions().isEmpty()
                ? may.instructions().get(0)
                : followed.instruction();
        return first instanceof Instruction.PayMana pay
                        && !followed.scope().board().settings().tracksMana()
                ? pay.symbols()
                : "";
    }
}
