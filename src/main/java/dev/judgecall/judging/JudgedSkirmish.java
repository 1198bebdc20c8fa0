package dev.judgecall.judging;

import dev.judgecall.Answerer;
import dev.judgecall.Referee;
import dev.judgecall.Verdict;
import dev.judgecall.document.GameFormat;
import dev.judgecall.document.skirmish.SkirmishFormat;
import dev.judgecall.document.tree.Node;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.skirmish.SkirmishValidation;
import dev.judgecall.skirmish.position.SkirmishPlayer;
import dev.judgecall.skirmish.position.SkirmishPosition;
import dev.judgecall.skirmish.position.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Skirmish, as judging sees it. */
final class JudgedSkirmish implements JudgedGame<SkirmishPosition> {
    @Override
    public GameFormat<SkirmishPosition> format() {
        return SkirmishFormat.FORMAT;
    }

    @Override
    public Verdict<SkirmishPosition> judge(Referee referee, SkirmishPosition position, Answerer answerer) {
        return referee.judge(position);
    }

    @Override
    public SkirmishPosition validate(Referee referee, SkirmishPosition position) {
        return referee.validate(position);
    }

    @Override
    public Roster check(Referee referee, SkirmishPosition position) {
        return rosterOf(referee.validate(position));
    }

    @Override
    public Outcome outcome(Verdict<SkirmishPosition> verdict) {
        return new State(verdict.state());
    }

    @Override
    public List<String> describe(Verdict<SkirmishPosition> verdict) {
        SkirmishPosition state = verdict.state();
        List<String> lines = new ArrayList<>();
        for (SkirmishPlayer player : state.players()) {
            lines.add(player.name() + ": " + player.roundsWon() + " of " + state.roundsToWin() + " rounds won"
                    + (player.passed() ? ", has passed" : ""));
        }
        for (int i = 0; i < state.slots().size(); i++) {
            String units = state.slots().get(i).entrySet().stream()
                    .map(unit -> unit.getKey() + "'s " + unit.getValue().id() + " (power "
                            + unit.getValue().power() + ")")
                    .collect(Collectors.joining(" against "));
            if (!units.isEmpty()) {
                lines.add("Slot " + (i + 1) + ": " + units);
            }
        }
        return lines;
    }

    private static Roster rosterOf(SkirmishPosition position) {
        Roster roster =
                new Roster(position.players().stream().map(SkirmishPlayer::name).toList());
        SkirmishValidation.ids(position).forEach(id -> roster.object(id, List::of));
        return roster;
    }

    private static final class State implements Outcome {
        private final SkirmishPosition state;
        private final Map<String, Unit> units = new HashMap<>();

        State(SkirmishPosition state) {
            this.state = state;
            state.slots().forEach(slot -> slot.values().forEach(unit -> units.put(unit.id(), unit)));
        }

        @Override
        public Roster roster() {
            return rosterOf(state);
        }

        @Override
        public Node fact(String key) {
            throw new IllegalArgumentException("Skirmish has no such key: " + key);
        }

        @Override
        public Node player(String name, String key) {
            SkirmishPlayer player =
                    state.players().get(state.players().get(0).name().equals(name) ? 0 : 1);
            return key.equals("passed") ? Node.of(player.passed()) : Node.of(player.roundsWon());
        }

        @Override
        public Node object(String id, String key) {
            Unit unit = units.get(id);
            if (key.equals("zone")) {
                return Node.of(unit == null ? "gone" : "slot");
            }
            return unit == null ? Node.NULL : Node.of(unit.power());
        }

        @Override
        public Match match(String key) {
            return key.equals("power") ? Match.EXACT : Match.STATE;
        }
    }
}
