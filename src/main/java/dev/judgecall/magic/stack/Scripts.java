package dev.judgecall.magic.stack;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.text.build.Build;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts together what a spell or ability does and targets, from its texts and the choices made for it. */
public final class Scripts {
    /** How a spliced card is listed among a spell's costs, before its id. */
    public static final String SPLICE = "splice ";

    private static final Script MUTATING = new Script(
            List.of(new Script.Target(
                    Build.permanents(
                            Build.CREATURE,
                            Build.not(new Filter.OfSubtype("Human")),
                            new Filter.OwnedBy(new Subject.OwnerOf(Subject.Ref.SELF))),
                    1,
                    1,
                    false,
                    "a non-Human creature with the same owner")),
            List.of());

    private Scripts() {}

    /** Returns the script of an entry whose modes have been chosen. */
    public static Script of(Board board, StackObject entry) {
        return composed(textsOf(board, entry), entry.bindings().modes);
    }

    /** Returns the parts that are followed one after the other. An Aura spell has only its target (303.4a). */
    static List<Script> textsOf(Board board, StackObject entry) {
        if (!entry.spell()) {
            return List.of(
                    entry.ability() instanceof Ability.Triggered triggered
                            ? triggered.script()
                            : ((Ability.Activated) Objects.requireNonNull(entry.ability())).script());
        }
        Characteristics spell = entry.characteristics();
        if (spell.is("Aura") || entry.castWith("mutate")) {
            return List.of(spell.is("Aura") ? ofAura(spell) : MUTATING);
        }
        List<Ability> abilities = new ArrayList<>(
                entry.gone() ? entry.shownFace().abilities() : spell.face().abilities());
        for (String way : entry.howCast().with()) {
            Identity card = way.startsWith(SPLICE) ? board.identities().get(way.substring(SPLICE.length())) : null;
            if (card != null) {
                abilities.addAll(card.card().front().abilities());
            }
        }
        List<Script> texts = new ArrayList<>(1);
        for (Ability ability : abilities) {
            if (ability instanceof Ability.Spell text
                    && !text.script().instructions().isEmpty()) {
                List<Instruction> taken = taken(text.script().instructions(), entry);
                if (!taken.isEmpty()) {
                    texts.add(withoutIdleTargets(text.script(), taken));
                }
            }
        }
        return texts;
    }

    private static Script ofAura(Characteristics spell) {
        Optional<Ability.Keyword> enchant = spell.abilities(Ability.Keyword.class).stream()
                .filter(keyword -> keyword.name().equals("enchant"))
                .findFirst();
        return new Script(
                List.of(new Script.Target(
                        enchant.map(Ability.Keyword::quality).orElse(null),
                        1,
                        1,
                        false,
                        enchant.map(Ability::text).orElse("what it enchants"))),
                List.of());
    }

    /** Leaves out what hangs on a cost that was not paid. */
    private static List<Instruction> taken(List<Instruction> instructions, StackObject spell) {
        List<Instruction> taken = new ArrayList<>(instructions.size());
        for (Instruction instruction : instructions) {
            Boolean holds = instruction instanceof Instruction.If test ? paid(test.condition(), spell) : null;
            if (holds != null && instruction instanceof Instruction.If test) {
                taken.addAll(holds ? test.then() : test.otherwise());
            } else {
                taken.add(instruction);
            }
        }
        return taken;
    }

    private static @Nullable Boolean paid(Condition condition, StackObject spell) {
        if (condition instanceof Condition.Not not) {
            Boolean inner = paid(not.condition(), spell);
            return inner == null ? null : !inner;
        }
        if (!(condition instanceof Condition.Matches matches) || matches.subject() != Subject.Ref.SELF) {
            return null;
        }
        Filter asked = matches.filter() instanceof Filter.Not not ? not.filter() : matches.filter();
        return asked instanceof Filter.CastWith cast
                ? spell.castWith(cast.way()) != (matches.filter() instanceof Filter.Not)
                : null;
    }

    /** A target that only such a part needs is not chosen (601.2c). */
    private static Script withoutIdleTargets(Script script, List<Instruction> taken) {
        if (taken.equals(script.instructions())) {
            return script;
        }
        List<Script.Target> targets = new ArrayList<>();
        for (Script.Target phrase : script.targets()) {
            Subject chosen = new Subject.Targeted(targets.size());
            boolean idle =
                    Understanding.mentions(script.instructions(), chosen) && !Understanding.mentions(taken, chosen);
            targets.add(idle ? new Script.Target(Subject.Ref.ANY, 0, 0, false, phrase.text()) : phrase);
        }
        return new Script(targets, script.instructions());
    }

    static Instruction.@Nullable Modal modal(List<Script> texts) {
        for (Script text : texts) {
            if (text.modal() != null) {
                return text.modal();
            }
        }
        return null;
    }

    /** Modes that the text lacks are passed over, and with none stated the choice is left in place, to be reported. */
    static Script composed(List<Script> texts, List<Integer> modes) {
        if (texts.size() < 2 && modal(texts) == null) {
            return texts.isEmpty() ? Script.EMPTY : texts.get(0);
        }
        List<Script.Target> targets = new ArrayList<>();
        List<Instruction> instructions = new ArrayList<>();
        for (Script text : texts) {
            Instruction start = new Instruction.Part(targets.size());
            targets.addAll(text.targets());
            instructions.add(start);
            for (Instruction instruction : text.instructions()) {
                if (instruction instanceof Instruction.Modal modal && (!modes.isEmpty() || modal.least() == 0)) {
                    modes.stream()
                            .filter(number -> number <= modal.modes().size())
                            .forEach(number -> {
                                Script mode = modal.modes().get(number - 1).script();
                                instructions.add(new Instruction.Part(targets.size()));
                                targets.addAll(mode.targets());
                                instructions.addAll(mode.instructions());
                            });
                    instructions.add(start);
                } else {
                    instructions.add(instruction);
                }
            }
        }
        return new Script(targets, instructions);
    }
}
