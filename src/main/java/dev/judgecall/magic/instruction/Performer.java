package dev.judgecall.magic.instruction;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.event.Events;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.program.LoopTurns;
import dev.judgecall.magic.program.Program;
import dev.judgecall.magic.text.parser.Introductions;
import dev.judgecall.magic.trigger.Triggers;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows instructions in their order (608.2c), each as an event of its own. */
public final class Performer {
    private final Session session;
    private final Events events;
    private final Instructions instructions;
    private final LoopTurns loops;

    public Performer(
            Session session,
            Board board,
            Events events,
            Triggers triggers,
            LastingEffects lasting,
            StackEffects stack,
            CastingByEffect casting,
            Decks decks) {
        this.session = session;
        this.events = events;
        loops = new LoopTurns(session, board);
        instructions = new Instructions(session, board, triggers, lasting, stack, casting, decks);
    }

    /** Schedules the instructions, ahead of all other work. */
    public void perform(List<Instruction> script, Scope scope) {
        Program program = Program.of(script);
        session.work().first(() -> step(program, 0, scope, null));
    }

    /** Schedules a spell's or ability's instructions, from where it has got to. */
    public void perform(StackObject entry, Scope scope) {
        Program program = Program.of(entry.script().instructions());
        scope.bindings().firstTarget = program.firstTargetAt(entry.progress() - 1);
        session.work().first(() -> step(program, Math.max(0, entry.progress() - 1), scope, entry));
    }

    private void step(Program program, int place, Scope scope, @Nullable StackObject entry) {
        if (entry != null) {
            entry.progress(place + 1);
        }
        if (place >= program.lines().size()) {
            return;
        }
        Program.Line line = program.lines().get(place);
        Instruction instruction = line.instruction();
        if (instruction instanceof Instruction.Part part) {
            scope.bindings().firstTarget = part.firstTarget();
            scope.bindings().gathered = List.of();
            // One mode does not find what another has moved (400.7).
            if (entry != null && entry.spell()) {
                entry.targets().forEach(scope.bindings()::forget);
            }
            step(program, place + 1, scope, entry);
            return;
        }
        if (instruction == Instruction.Simple.NEXT_MEMBER) {
            int next = loops.advance(scope) ? line.skipTo() : place + 1;
            session.work().first(() -> step(program, next, scope, entry));
            return;
        }
        if (instruction instanceof Instruction.Loop loop && loop.pace() != Instruction.Pace.AT_ONCE) {
            int next = loops.begin(loop, scope) ? place + 1 : line.skipTo();
            session.work().first(() -> step(program, next, scope, entry));
            return;
        }
        if (instruction == null
                || instruction instanceof Instruction.If
                || instruction instanceof Instruction.May
                || instruction instanceof Instruction.Repeat) {
            boolean enters = instruction != null && enters(instruction, scope, entry);
            if (instruction != null) {
                Followed.show(session.log(), instruction, scope, entry, enters);
            }
            if (instruction != null && !enters && !(instruction instanceof Instruction.Repeat)) {
                skip(instruction, scope);
            }
            int next = enters ? place + 1 : line.skipTo();
            session.work().first(() -> step(program, next, scope, entry));
            if (enters) {
                pay(line, scope);
            }
            return;
        }
        Execution execution = new Execution(scope, events);
        session.work().first(List.<Runnable>of(() -> instructions.carryOut(instruction, execution), () -> {
            execution.finish();
            Followed.show(session.log(), instruction, scope, entry, scope.bindings().done);
            if (line.payment() == null) {
                step(program, place + 1, scope, entry);
            } else {
                session.work().first(() -> step(program, place + 1, scope, entry));
                pay(line, scope);
            }
        }));
    }

    private void pay(Program.Line line, Scope scope) {
        Instruction payment = line.payment();
        if (payment != null) {
            Execution execution = new Execution(scope, events);
            session.work().first(List.<Runnable>of(() -> instructions.carryOut(payment, execution), execution::finish));
        }
    }

    /** What a skipped instruction would have made or chosen does not exist, and nothing older stands in for it. */
    private static void skip(Instruction branch, Scope scope) {
        boolean hasAlternative =
                branch instanceof Instruction.If test && !test.otherwise().isEmpty();
        if (!hasAlternative && Introductions.last(branch.inside()) != null) {
            scope.bindings().those = List.of();
        }
    }

    private boolean enters(Instruction branch, Scope scope, @Nullable StackObject entry) {
        if (branch instanceof Instruction.If test) {
            return scope.holds(test.condition());
        }
        if (branch instanceof Instruction.Repeat repeat) {
            session.loops().countPart();
            boolean again = scope.bindings().repeats < scope.amount(repeat.times());
            scope.bindings().repeats = again ? scope.bindings().repeats + 1 : 0;
            return again;
        }
        Instruction.May may = (Instruction.May) branch;
        List<Player> players = scope.live(may.player(), Player.class);
        String text = entry == null ? "an optional instruction" : entry.text();
        if (players.size() > 1) {
            scope.unread(text);
        }
        boolean chosen = players.size() == 1
                && instructions.possible(may.instructions(), scope)
                && ask(players.get(0), scope, entry, text);
        scope.bindings().done = chosen;
        return chosen;
    }

    private boolean ask(Player player, Scope scope, @Nullable StackObject entry, String text) {
        String question = "Does " + player.id() + " take the option in \"" + text + "\"?";
        Prompt prompt = entry != null
                ? Prompt.about("may", entry, player, question)
                : Prompt.about("may", Objects.requireNonNullElse(scope.source(), player), player, question);
        return session.ask(PickOne.whether(prompt, "true", "false"));
    }
}
