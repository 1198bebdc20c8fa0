package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Chance;
import dev.judgecall.magic.board.LastingEffect;
import dev.judgecall.magic.layers.count.Reckoner;
import dev.judgecall.magic.layers.count.Tallies;
import dev.judgecall.magic.layers.reading.Signals;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Keeps characteristics up to date (613).
 *
 * <p>Each object goes through the layers by itself, against the effects in force. Conditions and counts read the final
 * values of other objects. Every result remembers what it read, and is worked out again only when that changes.
 */
public final class Layers {
    private final Board board;
    private final Signals signals = new Signals();
    private final EffectsInForce inForce;
    private final KeywordCounters keywordCounters;
    private final Settlement settlement;
    private final Preview preview;
    private final Workbench bench;
    private final StaticSources statics;
    private final AssumedOrders assumedOrders;
    private final Map<LastingEffect, List<ContinuousEffect>> resolved = new HashMap<>();
    private final Map<ContinuousEffect, LastingEffect> lastingOf = new HashMap<>();

    /** What an object was before a refresh. */
    public record Before(Characteristics characteristics, Player controller) {}

    public Layers(Board board) {
        this.board = board;
        Tallies tallies = new Tallies(board, signals);
        Reckoner reckoner = new Reckoner(signals, tallies);
        inForce = new EffectsInForce(board, reckoner);
        bench = new Workbench(board, inForce.index, signals, reckoner);
        statics = new StaticSources(board, inForce);
        keywordCounters = new KeywordCounters(board, inForce);
        assumedOrders = new AssumedOrders(bench);
        settlement = new Settlement(bench, inForce, statics, tallies, assumedOrders);
        preview = new Preview(bench, statics);
    }

    /** Starts to apply the effect of a resolved spell or ability. It can name a permanent that has yet to enter. */
    public void begin(LastingEffect lasting, Scope scope) {
        List<ContinuousEffect> effects = new ArrayList<>(1);
        if (lasting.body() instanceof LastingEffect.Changes changes) {
            ContinuousEffect effect = new ContinuousEffect(changes.modifications(), scope, lasting.timestamp());
            effects.add(effect);
            inForce.add(effect, lasting.objects());
            lastingOf.put(effect, lasting);
        } else {
            for (Ability ability : ((LastingEffect.Sentence) lasting.body()).abilities()) {
                if (ability instanceof Ability.Static rule) {
                    ContinuousEffect effect = new ContinuousEffect(rule, scope, lasting.timestamp());
                    effects.add(effect);
                    inForce.add(effect);
                }
            }
        }
        resolved.put(lasting, effects);
        board.stale().gameAltered();
    }

    public void end(LastingEffect lasting) {
        for (ContinuousEffect effect :
                Objects.requireNonNullElse(resolved.remove(lasting), List.<ContinuousEffect>of())) {
            inForce.remove(effect);
            lastingOf.remove(effect);
        }
        board.stale().gameAltered();
    }

    /** Returns whether any effect in force could apply to the object. */
    public boolean mayAffect(GameObject object) {
        return !inForce.index.candidates(object).isEmpty();
    }

    /** Gives an object that is not yet in its zone the characteristics that it would have there (614.12). */
    public void preview(GameObject object) {
        preview.show(object);
    }

    /** Returns how the object came by its values. The board must be up to date. */
    public Tracing.Trace trace(GameObject object) {
        board.effort().restart();
        return new Tracing(bench, statics, object).run(true);
    }

    /** Like {@link #trace}, without looking over the board: the lost effects are the object's own, whatever they reach. */
    public Tracing.Trace traceAlone(GameObject object) {
        board.effort().restart();
        return new Tracing(bench, statics, object).run(false);
    }

    /** Has the next refresh look again at what reads the turn, the players or the piles. */
    public void gameAltered() {
        signals.gameChanged();
    }

    /**
     * Works out what the altered entities may have changed, and returns those that now differ.
     *
     * @param spent is told of each resolved effect whose objects are now all gone
     */
    public Map<Entity, Before> refresh(Collection<Entity> altered, Consumer<LastingEffect> spent) {
        for (Entity entity : altered) {
            if (entity instanceof GameObject object) {
                keywordCounters.sync(object);
            }
            if (entity.gone()) {
                release(entity, spent);
            }
        }
        for (ContinuousEffect effect : inForce.onLibraries) {
            signals.gameChanged();
            Chance.takeFromTop(board, effect.scope.you(), 1);
        }
        return settlement.run(altered);
    }

    private void release(Entity gone, Consumer<LastingEffect> spent) {
        for (ContinuousEffect effect : inForce.index.forget(gone)) {
            LastingEffect lasting = lastingOf.get(effect);
            if (lasting != null
                    && lasting.objects().remove(gone)
                    && lasting.objects().isEmpty()) {
                spent.accept(lasting);
            }
        }
    }

    /** Reports the orders of timestamps that were assumed, for the objects that were worked out since the last call. */
    public void reportAssumedOrders() {
        assumedOrders.report();
    }
}
