package dev.judgecall.magic.explain;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.layers.Layers;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.Influence;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.type.ClassReactive;

/** What has changed since the rules last looked, offered to them at a state check, before its actions are performed. */
@ClassReactive
public final class Review extends Fact {
    private final Explainer explainer;
    private final Layers layers;
    private final Set<Entity> touched = new LinkedHashSet<>();
    /** What was last said of each thing under each rule, so that a state is explained once while it lasts. */
    private final Map<Entity, Map<String, String>> said = new WeakHashMap<>();

    private final Map<Permanent, Player> controllers = new WeakHashMap<>();
    private @Nullable List<Layering> layerings;

    Review(Explainer explainer, Layers layers) {
        this.explainer = explainer;
        this.layers = layers;
    }

    void add(Collection<Entity> entities) {
        touched.addAll(entities);
        touched.removeIf(entity -> !entity.present());
        layerings = null;
    }

    void clear() {
        permanents().forEach(permanent -> controllers.put(permanent, permanent.controller()));
        touched.clear();
        layerings = null;
    }

    public List<Player> players() {
        return sorted(Player.class);
    }

    public List<Permanent> permanents() {
        return sorted(Permanent.class);
    }

    private <T extends Entity> List<T> sorted(Class<T> kind) {
        return touched.stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .sorted(Comparator.comparingLong(Entity::order))
                .toList();
    }

    /** Returns the way through the layers of each of the permanents, or of the oldest of very many. */
    public List<Layering> layerings() {
        if (layerings == null) {
            layerings = permanents().stream()
                    .limit(Explainer.MOST_TRACED)
                    .map(permanent -> new Layering(permanent, layers.traceAlone(permanent)))
                    .toList();
        }
        return layerings;
    }

    public boolean changedHands(Permanent permanent) {
        return controllers.getOrDefault(permanent, permanent.controller()) != permanent.controller();
    }

    /** Returns whether its damage is at least the toughness that its own card gives it, where that is above 0. */
    public boolean lethalAsPrinted(Permanent creature) {
        return ownToughness(creature) > 0 && creature.damage() >= ownToughness(creature);
    }

    private static long ownToughness(Permanent creature) {
        List<Influence> influences = creature.characteristics().influences();
        return !influences.isEmpty()
                        && influences.get(0).kind() == Influence.Kind.SET
                        && influences.get(0).source() == creature
                ? influences.get(0).toughness()
                : Objects.requireNonNullElse(creature.characteristics().face().toughness(), 0L);
    }

    public void say(Entity subject, String rule, String text) {
        say(subject, rule, rule, text);
    }

    /** Says it unless it is what was last said of the subject on that topic. */
    public void say(Entity subject, String topic, String rule, String text) {
        if (!text.equals(said.computeIfAbsent(subject, key -> new HashMap<>(2)).put(topic, text))) {
            explainer.say(subject, rule, text);
        }
    }
}
