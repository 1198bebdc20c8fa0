package dev.judgecall.magic.turn;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.DelayedAbility;
import dev.judgecall.magic.board.LastingEffect;
import dev.judgecall.magic.board.Turn;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Step;
import java.util.List;

/** A moment in the turn that rules act on. The rule that moves the game on from it removes it. */
public final class TurnMoment extends Fact {
    private static final List<Step> STEPS = List.of(Step.values());

    private final Kind kind;
    private final Board board;
    private final Step step;
    private final Player player;
    private final Player previous;
    private final int passesBefore;
    private final boolean resumed;

    /** The moments. */
    public enum Kind {
        STEP_BEGINS,
        /** The step's turn-based actions are done. */
        STEP_BEGUN,
        STEP_ENDS,
        PASSED,
        /** The player cast a spell, activated an ability or took a special action. */
        ACTED,
        /** A spell or ability, or an action of the host, is done. */
        RESOLVED
    }

    TurnMoment(Kind kind, Board board, Player player, Player previous, int passesBefore, boolean resumed) {
        this.kind = kind;
        this.board = board;
        this.step = board.turn().step();
        this.player = player;
        this.previous = previous;
        this.passesBefore = passesBefore;
        this.resumed = resumed;
    }

    public Kind kind() {
        return kind;
    }

    public Step step() {
        return step;
    }

    /** Returns who passed or acted; for a step, the active player. */
    public Player player() {
        return player;
    }

    public Turn turn() {
        return board.turn();
    }

    /** Returns the players whose turn it is and who are still in the game. */
    public List<Player> activePlayers() {
        return player.side().stream().filter(Player::present).toList();
    }

    public List<Player> players() {
        return board.apnap();
    }

    /** Returns the step that comes next, unless something is skipped. */
    public Step next() {
        List<Step> ahead = turn().course().phasesAhead();
        boolean phaseEnds = step == Step.DRAW || step == Step.MAIN1 || step == Step.END_OF_COMBAT || step == Step.MAIN2;
        return phaseEnds && !ahead.isEmpty()
                ? ahead.get(0)
                : STEPS.get(Math.min(STEPS.indexOf(step) + 1, STEPS.size() - 1));
    }

    /** Returns whether an effect has the active player skip the step. */
    public boolean skips(Step skipped) {
        return turn().course().skips(player).contains(skipped.toString())
                || player.sideRules(RuleChange.SKIPS_STEP).stream()
                        .anyMatch(rule -> skipped.toString().equals(rule.rule().counter()));
    }

    /** Returns whether a player whose turn it is has exerted the permanent since their last untap step (701.43a). */
    public boolean exerted(Permanent permanent) {
        return player.side().stream().anyMatch(permanent::exertedBy);
    }

    /** Returns the most spells that a player of the turn before cast in it (502.2a). */
    public long spellsOfLastTurn() {
        return previous.side().stream()
                .mapToLong(caster -> board.history().spellsCast(List.of(caster), true))
                .max()
                .orElse(0);
    }

    public boolean isTurnOf(Player other) {
        return other.sideOf(player);
    }

    /** Returns whether a turn of that player has just begun, or would have had they not left (800.4m). */
    public boolean beginsTurnOf(Player other) {
        int players = board.players().size();
        int distance = Math.floorMod(other.seat() - previous.seat(), players);
        return other.sideOf(player)
                || (other.lost() && distance > 0 && distance < Math.floorMod(player.seat() - previous.seat(), players));
    }

    /** Returns whether the step had begun already in a position that was stored while it waited on a question. */
    public boolean resumed() {
        return resumed;
    }

    /** Returns how many passes of state-based actions there had been when this came about. */
    public int passesBefore() {
        return passesBefore;
    }

    public List<Permanent> permanents() {
        return board.permanents();
    }

    /** Returns all permanents, the phased-out ones too. */
    public List<Permanent> battlefield() {
        return List.copyOf(board.battlefield());
    }

    public List<Permanent> combatants() {
        return board.combat().combatants();
    }

    public List<LastingEffect> effects() {
        return List.copyOf(board.lasting());
    }

    public List<DelayedAbility> delayed() {
        return List.copyOf(board.delayed());
    }
}
