package dev.judgecall.magic.text.mention;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.PlayStep;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.mention.Sort.Kind;
import java.util.List;
import java.util.Set;

/** What each instruction can act on. One that is aimed at anything else would do nothing, so it has been misread. */
public final class Needs {
    private static final Set<Kind> PLAYER = Set.of(Kind.PLAYER);
    private static final Set<Kind> PERMANENT = Set.of(Kind.PERMANENT);
    private static final Set<Kind> HOLDER = Set.of(Kind.PERMANENT, Kind.PLAYER, Kind.CARD);
    private static final Set<Kind> MOVABLE = Set.of(Kind.PERMANENT, Kind.CARD, Kind.SPELL);

    /** A subject of an instruction, and the kinds of thing that it must be among. */
    public record Need(Subject subject, Set<Kind> kinds) {}

    private Needs() {}

    /** Returns what the instruction itself needs, and not the instructions inside it. */
    public static List<Need> of(Instruction instruction) {
        if (instruction instanceof Instruction.Plain plain) {
            return one(plain.subject(), of(plain.kind()));
        } else if (instruction instanceof Instruction.Counted counted) {
            return one(counted.players(), PLAYER);
        } else if (instruction instanceof Instruction.SacrificeChosen sacrifice) {
            return one(sacrifice.players(), PLAYER);
        } else if (instruction instanceof Instruction.Choose choose) {
            return one(choose.players(), PLAYER);
        } else if (instruction instanceof Instruction.CreateTokens create) {
            return one(create.players(), PLAYER);
        } else if (instruction instanceof Instruction.CreateCopies copies) {
            return List.of(new Need(copies.players(), PLAYER), new Need(copies.original(), MOVABLE));
        } else if (instruction instanceof Instruction.DealDamage damage) {
            return List.of(
                    new Need(damage.source(), MOVABLE), new Need(damage.to(), Set.of(Kind.PERMANENT, Kind.PLAYER)));
        } else if (instruction instanceof Instruction.OnPlay play && play.step() instanceof PlayStep.Copy copy) {
            return one(copy.original(), Set.of(Kind.SPELL, Kind.ABILITY));
        } else if (instruction instanceof Instruction.Fight fight) {
            return List.of(new Need(fight.first(), PERMANENT), new Need(fight.second(), PERMANENT));
        } else if (instruction instanceof Instruction.Attach attach) {
            return List.of(new Need(attach.attachment(), PERMANENT), new Need(attach.to(), HOLDER));
        } else if (instruction instanceof Instruction.ChangeZone move) {
            return one(move.subject(), MOVABLE);
        } else if (instruction instanceof Instruction.AddCounters add) {
            return one(add.on(), HOLDER);
        } else if (instruction instanceof Instruction.RemoveCounters remove) {
            return one(remove.from(), HOLDER);
        } else if (instruction instanceof Instruction.CopyCounters copy) {
            return one(copy.onto(), HOLDER);
        } else if (instruction instanceof Instruction.GiveControl give) {
            return List.of(new Need(give.player(), PLAYER), new Need(give.permanents(), PERMANENT));
        } else if (instruction instanceof Instruction.ExchangeControl exchange) {
            return one(exchange.permanents(), PERMANENT);
        } else if (instruction instanceof Instruction.Continuous effect) {
            return effect.modifications().stream()
                    .map(change -> new Need(effect.subject(), of(change)))
                    .toList();
        }
        return List.of();
    }

    private static Set<Kind> of(PlainKind kind) {
        return switch (kind) {
            case DESTROY,
                    DESTROY_WITHOUT_REGENERATION,
                    SACRIFICE,
                    REGENERATE,
                    TAP,
                    UNTAP,
                    PHASE_OUT,
                    TRANSFORM,
                    FLIP,
                    TURN_FACE_DOWN,
                    UNATTACH,
                    REMOVE_FROM_COMBAT,
                    REMOVE_DAMAGE -> PERMANENT;
            case DISCARD -> Set.of(Kind.CARD);
            case TURN_FACE_UP -> Set.of(Kind.PERMANENT, Kind.CARD);
            case DOUBLE_X, COUNTER -> Set.of(Kind.SPELL, Kind.ABILITY);
            case ABANDON, PROLIFERATE, REMOVE_ALL_COUNTERS -> HOLDER;
            case SHUFFLE, DISCARD_HAND, WIN, LOSE -> PLAYER;
        };
    }

    private static Set<Kind> of(Modification change) {
        if (change instanceof Modification.Rule
                || (change instanceof Modification.Grant grant
                        && grant.abilities().stream().anyMatch(Needs::worksOnCards))) {
            return Sort.ANYTHING.kinds();
        }
        return change instanceof Modification.Grant || change instanceof Modification.LoseKeyword
                ? Set.of(Kind.PERMANENT, Kind.SPELL, Kind.PLAYER)
                : Set.of(Kind.PERMANENT, Kind.SPELL);
    }

    private static List<Need> one(Subject subject, Set<Kind> kinds) {
        return List.of(new Need(subject, kinds));
    }

    private static boolean worksOnCards(Ability ability) {
        return ability instanceof Ability.Way
                || (ability instanceof Ability.Triggered trigger
                        && trigger.zones().equals(Set.of(Zone.EXILE)));
    }
}
