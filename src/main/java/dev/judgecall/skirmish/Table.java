package dev.judgecall.skirmish;

import dev.judgecall.kernel.Entry;
import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Session;
import dev.judgecall.kernel.fault.FaultException;
import dev.judgecall.skirmish.position.SkirmishAction;
import dev.judgecall.skirmish.position.SkirmishPosition;
import dev.judgecall.skirmish.position.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The players and their units, and the mechanics of what happens to them. The rules say when. */
public final class Table {
    private final Session session;
    private final EffectQueue queue;
    private final SkirmishPosition start;
    private final Map<String, Contender> players = new LinkedHashMap<>();
    private Map<String, Fighter> units = new LinkedHashMap<>();
    private SkirmishGame.@Nullable Refusal refusal;

    Table(Session session, EffectQueue queue, SkirmishPosition start) {
        this.session = session;
        this.queue = queue;
        this.start = start;
        start.players().forEach(stated -> players.put(stated.name(), new Contender(stated, players.size())));
        players.values().forEach(session::put);
        for (int i = 0; i < start.slots().size(); i++) {
            for (Map.Entry<String, Unit> stated : start.slots().get(i).entrySet()) {
                String path = "slots[" + i + "]." + stated.getKey();
                place(new Fighter(stated.getValue(), path, player(stated.getKey()), i + 1));
            }
        }
    }

    /** Plays one action and all that follows from it. Returns its refusal if it was illegal. */
    SkirmishGame.@Nullable Refusal act(SkirmishAction action, String path) {
        refusal = null;
        queue.add(effect(action, path, true), Entry.NO_CAUSE);
        session.run();
        return refusal;
    }

    private QueuedEffect effect(SkirmishAction stated, String path, boolean action) {
        if (stated instanceof SkirmishAction.Pass pass) {
            return new QueuedEffect.Pass(player(pass.player()));
        }
        if (stated instanceof SkirmishAction.Play play) {
            return new QueuedEffect.Play(
                    new Fighter(play.unit(), path + ".play", player(play.player()), play.slot()), action);
        }
        if (stated instanceof SkirmishAction.Damage damage) {
            return new QueuedEffect.PowerChange(damage.to(), damage.amount(), true);
        }
        SkirmishAction.Boost boost = (SkirmishAction.Boost) stated;
        return new QueuedEffect.PowerChange(boost.to(), boost.amount(), false);
    }

    public void pass(QueuedEffect.Pass pass, String rule) {
        Contender player = pass.player();
        queue.done(
                pass,
                "pass",
                rule,
                player.name(),
                player.name() + (player.passed ? " has already passed." : " passes."));
        player.passed = true;
        session.put(player);
    }

    public void play(QueuedEffect.Play play, String rule) {
        Fighter unit = play.unit;
        Fighter namesake = units.get(unit.id());
        if (namesake != null) {
            throw new FaultException(
                    unit.path + ".id",
                    "a unit with this id is still in slot " + namesake.slot() + "; give this one another id");
        }
        place(unit);
        String text = unit.owner().name() + " plays " + unit.id() + ", with power " + unit.shownPower() + ", into slot "
                + unit.slot() + ".";
        queue.done(play, "play", rule, unit.id(), text);
    }

    /** An action is refused; the effect of a death does nothing. */
    public void forbid(QueuedEffect.Play play, String rule, String because) {
        String text = play.player().name() + " cannot play " + play.unit.id() + ": " + because + ".";
        if (play.action) {
            refusal = new SkirmishGame.Refusal(rule, text);
            session.remove(play);
        } else {
            queue.done(play, "note", rule, play.unit.id(), text);
        }
    }

    public void changePower(QueuedEffect.PowerChange change, String rule, Fighter unit) {
        unit.power = Numbers.add(unit.power, change.damage ? -change.amount : change.amount);
        session.put(unit);
        String what = change.damage ? " takes " + change.amount + " damage" : " gains " + change.amount + " power";
        String text = unit.label() + what + ", and has power " + unit.shownPower() + ".";
        queue.done(change, change.damage ? "damage" : "boost", rule, unit.id(), text);
    }

    public void miss(QueuedEffect.PowerChange change, String rule) {
        String text =
                change.target() + " is in no slot, so the " + (change.damage ? "damage" : "boost") + " does nothing.";
        queue.done(change, "note", rule, change.target(), text);
    }

    /** Removes the unit, and then adds the effects of its death to the queue. */
    public void kill(QueuedEffect.Death death) {
        Fighter unit = death.fighter();
        String why = unit.power > 0
                ? " has gained power since its death was queued, and still dies."
                : " has no power left, so it dies.";
        int entry = queue.found(death, unit.id(), unit.label() + why);
        units.remove(unit.id());
        session.remove(unit);
        List<SkirmishAction> effects = unit.stated.onDeath();
        for (int i = 0; i < effects.size(); i++) {
            queue.add(effect(effects.get(i), unit.path + ".onDeath[" + i + "]", false), entry);
        }
    }

    /** Takes all units away and resets the pass flags. */
    void clear() {
        units.values().forEach(session::remove);
        units = new LinkedHashMap<>();
        for (Contender player : players.values()) {
            player.passed = false;
            session.put(player);
        }
    }

    private void place(Fighter unit) {
        units.put(unit.id(), unit);
        session.put(unit);
    }

    private Contender player(String name) {
        return Objects.requireNonNull(players.get(name));
    }

    SkirmishPosition state() {
        List<Map<String, Unit>> slots = new ArrayList<>();
        start.slots().forEach(slot -> slots.add(new LinkedHashMap<>()));
        units.values().stream()
                .sorted(Comparator.comparingLong(Fighter::place))
                .forEachOrdered(
                        unit -> slots.get(unit.slot() - 1).put(unit.owner().name(), unit.state()));
        return SkirmishPosition.builder()
                .roundsToWin(start.roundsToWin())
                .players(players.values().stream().map(Contender::state).toList())
                .slots(slots.stream().map(Collections::unmodifiableMap).toList())
                .gone(SkirmishValidation.ids(start).stream()
                        .filter(id -> !units.containsKey(id))
                        .toList())
                .build();
    }
}
