package dev.judgecall.magic.explain;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.LastingEffect;
import dev.judgecall.magic.layers.Layers;
import dev.judgecall.magic.layers.Tracing;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.position.Zone;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The abilities that a player would expect to react to an event. */
public final class Watchers {
    private final Board board;
    private final Layers layers;
    private final Map<Permanent, List<Watcher>> lost = new LinkedHashMap<>();
    /** What has left the battlefield since the last refresh, and so can still look back (603.10a). */
    private final Set<Permanent> departed = new LinkedHashSet<>();

    private @Nullable List<Watcher> working;

    Watchers(Board board, Layers layers) {
        this.board = board;
        this.layers = layers;
    }

    void note(Entity subject) {
        if (subject.gone() && subject instanceof Permanent permanent && departed.add(permanent)) {
            working = null;
        }
    }

    void refreshed(Collection<Entity> altered) {
        working = null;
        departed.clear();
        for (Entity entity : altered) {
            if (entity instanceof Permanent permanent) {
                List<Watcher> gone = permanent.present() ? lostBy(permanent) : List.of();
                if (gone.isEmpty()) {
                    lost.remove(permanent);
                } else {
                    lost.put(permanent, gone);
                }
            }
        }
    }

    private List<Watcher> lostBy(Permanent permanent) {
        List<Watcher> watchers = new ArrayList<>(0);
        Characteristics values = permanent.characteristics();
        for (Ability ability : values.face().abilities()) {
            if (ability instanceof Ability.Triggered triggered
                    && triggered.zones().contains(Zone.BATTLEFIELD)
                    && !Looks.abilities(values).contains(ability.text())) {
                Tracing.Stage loss = lost.size() < Explainer.MOST_TRACED
                        ? layers.traceAlone(permanent).lossOf(ability)
                        : null;
                watchers.add(new Watcher(
                        ability,
                        Scope.of(board, permanent),
                        permanent,
                        loss == null ? "an effect" : LayerAccount.name(loss.cause())));
            }
        }
        return watchers;
    }

    /** Returns the triggered abilities that permanents have lost. */
    public List<Watcher> lost() {
        return lost.values().stream().flatMap(List::stream).toList();
    }

    /** Returns the triggered abilities and replacement effects of permanents and of resolved spells. */
    public List<Watcher> working() {
        List<Watcher> known = working;
        if (known == null) {
            known = new ArrayList<>();
            for (Permanent permanent : Stream.concat(board.permanents().stream(), departed.stream())
                    .toList()) {
                for (HeldAbility held : permanent.characteristics().abilities()) {
                    if (worksOnBattlefield(held.ability())) {
                        known.add(new Watcher(held.ability(), Scope.of(board, permanent), permanent, ""));
                    }
                }
            }
            for (LastingEffect effect : board.lasting()) {
                addResolved(effect, known);
            }
            working = known;
        }
        return known;
    }

    private void addResolved(LastingEffect effect, List<Watcher> watchers) {
        if (effect.body() instanceof LastingEffect.Sentence sentence) {
            Scope scope = new Scope(board, effect.source(), effect.controller(), new Bindings());
            scope.bindings().bound = List.copyOf(effect.objects());
            Entity source = Objects.requireNonNullElse(effect.source(), effect.controller());
            sentence.abilities().stream()
                    .filter(Ability.Replacement.class::isInstance)
                    .forEach(ability -> watchers.add(new Watcher(ability, scope, source, "")));
        }
    }

    private static boolean worksOnBattlefield(Ability ability) {
        return (ability instanceof Ability.Triggered triggered
                        && triggered.zones().contains(Zone.BATTLEFIELD))
                || (ability instanceof Ability.Replacement replacement
                        && replacement.zones().contains(Zone.BATTLEFIELD));
    }
}
