package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.layers.reading.Trail;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.CopyEffect;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.object.Influence;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.report.UnreadText;
import dev.judgecall.magic.text.RulesText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes one object through the layers again, and records each step. Nothing on the board is the wiser. */
public final class Tracing {
    private final Workbench bench;
    private final StaticSources statics;
    private final GameObject object;
    private final Characteristics finalValues;
    private final List<Stage> stages = new ArrayList<>();
    private Look latest;
    private int influencesSeen;

    /** An object at one point in the layers. */
    public record Look(Characteristics values, Player controller) {}

    /** Where an effect comes from. */
    public enum Maker {
        STATIC_ABILITY,
        DEFINING_ABILITY,
        /** A static ability that its source has lost in a later layer (613.6). */
        LOST_ABILITY,
        RESOLUTION,
        COUNTERS,
        COPY
    }

    /**
     * One effect.
     *
     * @param text the ability, what a resolved effect does, the kind of counter, or the name that is copied
     * @param commutes its order among others of which this is true makes no difference
     */
    public record Cause(Maker maker, @Nullable GameObject source, String text, long timestamp, boolean commutes) {}

    /**
     * An effect's part in one layer.
     *
     * @param layer as the rules number it, or "rules" for what follows the layers (613.11)
     * @param waitedFor the effects that it depends on (613.8a)
     */
    public record Stage(String layer, Cause cause, Look before, Look after, List<Cause> waitedFor) {}

    /** Why an effect that describes the object does not apply to it. */
    public enum Obstacle {
        CONDITION,
        ABILITY_LOST,
        NO_LONGER_DESCRIBED
    }

    /** An effect that does not apply, and the effect that is to blame, with the layer in which that did it. */
    public record Absence(
            String layer,
            Cause cause,
            Obstacle obstacle,
            @Nullable Cause blamed,
            String blamedLayer) {}

    /** An effect of the object's own that goes on although it has lost the ability, and the layer where that begins. */
    public record Survivor(String layer, Cause cause) {}

    /**
     * The whole way.
     *
     * @param copiable what the effects of layer 2 and later start from
     */
    public record Trace(
            Look printed, Look copiable, List<Stage> stages, List<Absence> absences, List<Survivor> survivors) {
        /** Returns the stage at which the object lost one of its own abilities, or null. */
        public @Nullable Stage lossOf(Ability ability) {
            return stages.stream()
                    .filter(stage -> has(stage.before().values(), ability)
                            && !has(stage.after().values(), ability))
                    .findFirst()
                    .orElse(null);
        }
    }

    Tracing(Workbench bench, StaticSources statics, GameObject object) {
        this.bench = bench;
        this.statics = statics;
        this.object = object;
        finalValues = object.characteristics();
        latest = new Look(bench.copiable.of(object), object.defaultController());
    }

    /** With {@code lostByAll}, looks for the lost effects of every permanent that would reach it; else for all of its own. */
    Trace run(boolean lostByAll) {
        Look copiable = latest;
        Look printed = addCopies();
        latest = copiable;
        UnreadText unread = bench.board.unread();
        int unreadBefore = unread.size();
        int assumedBefore = bench.board.assumed().size();
        List<Absence> absences = new ArrayList<>();
        if (object.present()) {
            Computation computation = compute();
            addInapplicable(computation, absences);
            for (GameObject source : lostByAll ? bench.board.permanents() : List.of(object)) {
                addLost(source, lostByAll, absences);
            }
        }
        unread.rewind(unreadBefore);
        bench.board.assumed().rewind(assumedBefore);
        List<Survivor> survivors = statics.effectsOf(object).stream()
                .filter(ContinuousEffect::active)
                .map(effect -> new Survivor(number(effect.first, effect.defining()), cause(effect)))
                .filter(survivor -> survivor.cause().maker() == Maker.LOST_ABILITY)
                .toList();
        return new Trace(printed, copiable, List.copyOf(stages), absences, survivors);
    }

    /** Records layer 1a, and returns the object as it is printed. */
    private Look addCopies() {
        Card card = object.identity().card();
        Face own = object.copies().isEmpty()
                ? object.shownFace()
                : object.backFace() ? Objects.requireNonNullElse(card.back(), card.front()) : card.front();
        Look printed = new Look(new Characteristics(own), object.defaultController());
        latest = printed;
        for (CopyEffect copy : object.copies()) {
            Look after = new Look(new Characteristics(copy.face()), object.defaultController());
            stages.add(new Stage(
                    "1a",
                    new Cause(Maker.COPY, null, copy.face().name(), stages.size(), false),
                    latest,
                    after,
                    List.of()));
            latest = after;
        }
        return printed;
    }

    private Computation compute() {
        Look real = new Look(object.characteristics(), object.controller());
        object.controller(object.defaultController());
        Computation computation =
                new Computation(object, latest.values(), bench.index.candidates(object), bench, new Trail(object));
        try {
            computation.run(this);
        } finally {
            computation.retract();
            object.characteristics(real.values());
            object.controller(real.controller());
        }
        return computation;
    }

    void applied(ContinuousEffect effect, Layer layer, Characteristics now) {
        List<Cause> waitedFor = effect.dependsOn.stream()
                .filter(other -> effect.first == layer && effect.waitsFor(other))
                .sorted(ContinuousEffect.ORDER)
                .map(this::cause)
                .toList();
        add(number(layer, effect.defining()), cause(effect), now, waitedFor);
        influencesSeen = now.influences().size();
    }

    /** Counters and like bonuses are applied in bulk, and leave only their influences. */
    void boosted(Characteristics now) {
        for (Influence influence :
                now.influences().subList(influencesSeen, now.influences().size())) {
            Characteristics next = new Characteristics(latest.values());
            next.apply(influence);
            add(number(Layer.BOOST, false), cause(influence), next, List.of());
        }
    }

    private void add(String layer, Cause cause, Characteristics now, List<Cause> waitedFor) {
        Look after = new Look(new Characteristics(now), object.controller());
        stages.add(new Stage(layer, cause, latest, after, waitedFor));
        latest = after;
    }

    private Cause cause(Influence influence) {
        GameObject source = influence.source();
        if (source == null) {
            return new Cause(Maker.COUNTERS, object, String.valueOf(influence.counter()), object.timestamp(), true);
        }
        return statics.effectsOf(source).stream()
                .filter(effect -> LikeBonuses.keyOf(effect) != null
                        && effect.scope.includes(
                                Objects.requireNonNull(effect.ability()).subject(), object))
                .findFirst()
                .map(this::cause)
                .orElseGet(() -> new Cause(Maker.COUNTERS, source, "hone", source.timestamp(), true));
    }

    @SuppressWarnings("ReferenceEquality")
    private Cause cause(ContinuousEffect effect) {
        GameObject source = effect.scope.source();
        Ability.Static ability = effect.ability();
        Maker maker;
        if (ability == null || source == null || !statics.effectsOf(source).contains(effect)) {
            maker = effect.fromCounters() ? Maker.COUNTERS : Maker.RESOLUTION;
        } else if (ability.defining()) {
            maker = Maker.DEFINING_ABILITY;
        } else {
            maker = holds(source, ability) ? Maker.STATIC_ABILITY : Maker.LOST_ABILITY;
        }
        String text = ability != null ? ability.text() : RulesText.wording(effect.printed());
        return new Cause(
                maker,
                source,
                effect.fromCounters() ? text.replaceFirst("^has ", "") : text,
                effect.timestamp,
                effect.commutes);
    }

    /** The traced object is part-way through the layers, so what it ends up with is not on it. */
    private boolean holds(GameObject source, Ability ability) {
        return has(source == object ? finalValues : source.characteristics(), ability);
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean has(Characteristics values, Ability ability) {
        return values.abilities().stream().anyMatch(held -> held.ability() == ability);
    }

    private void addInapplicable(Computation computation, List<Absence> absences) {
        for (ContinuousEffect effect : bench.index.candidates(object)) {
            Ability.Static ability = effect.ability();
            if (ability == null || computation.applied().contains(effect)) {
                continue;
            }
            String layer = number(effect.first, effect.defining());
            ContinuousEffect blamed = computation.dependencies().stream()
                    .filter(dependency -> dependency.effect() == effect)
                    .map(Tangles.Dependency::cause)
                    .findFirst()
                    .orElse(null);
            if (blamed != null) {
                absences.add(new Absence(layer, cause(effect), Obstacle.NO_LONGER_DESCRIBED, cause(blamed), layer));
            } else if (effect.condition() != Condition.Fact.ALWAYS
                    && effect.scope.includes(ability.subject(), object)) {
                absences.add(new Absence(layer, cause(effect), Obstacle.CONDITION, null, layer));
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void addLost(GameObject source, boolean onlyIfReaching, List<Absence> absences) {
        if (source.characteristics().rewritten()) {
            // Its printed abilities are not lost, but say something else.
            return;
        }
        for (HeldAbility held :
                StaticSources.working(source, bench.copiable.of(source).abilities(), List.of())) {
            Ability.Static ability = (Ability.Static) held.ability();
            if (statics.effectsOf(source).stream().noneMatch(effect -> effect.ability() == ability)
                    && (!onlyIfReaching || Scope.of(bench.board, source).includes(ability.subject(), object))) {
                absences.add(lost(source, ability));
            }
        }
    }

    private Absence lost(GameObject source, Ability.Static ability) {
        Tracing ofSource = this;
        if (source != object) {
            ofSource = new Tracing(bench, statics, source);
            ofSource.compute();
        }
        Stage loss = new Trace(ofSource.latest, ofSource.latest, ofSource.stages, List.of(), List.of()).lossOf(ability);
        return new Absence(
                number(Layer.first(ability.modifications()), ability.defining()),
                new Cause(Maker.STATIC_ABILITY, source, ability.text(), source.timestamp(), false),
                Obstacle.ABILITY_LOST,
                loss == null ? null : loss.cause(),
                loss == null ? "" : loss.layer());
    }

    private static String number(Layer layer, boolean defining) {
        return switch (layer) {
            case CONTROL -> "2";
            case TEXT -> "3";
            case TYPE -> "4";
            case COLOR -> "5";
            case ABILITY -> "6";
            case SET -> defining ? "7a" : "7b";
            case BOOST -> "7c";
            case SWITCH -> "7d";
            case RULE -> "rules";
        };
    }
}
