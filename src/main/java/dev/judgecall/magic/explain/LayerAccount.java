package dev.judgecall.magic.explain;

import dev.judgecall.magic.layers.Tracing.Absence;
import dev.judgecall.magic.layers.Tracing.Cause;
import dev.judgecall.magic.layers.Tracing.Look;
import dev.judgecall.magic.layers.Tracing.Maker;
import dev.judgecall.magic.layers.Tracing.Obstacle;
import dev.judgecall.magic.layers.Tracing.Stage;
import dev.judgecall.magic.layers.Tracing.Trace;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.type.CardType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How an object came by its values, in words (613). */
public final class LayerAccount {
    private static final List<String> ORDER = List.of("1a", "1b", "2", "4", "5", "6", "7a", "7b", "7c", "7d", "rules");

    private final GameObject object;
    private final Trace trace;

    /**
     * One effect in one layer.
     *
     * @param source the id of its source, or empty
     * @param ability its rules text, or empty
     * @param why the reason for its place in the order, or for its not applying; empty if there is nothing to say
     */
    public record Line(
            String layer, String rule, String source, String ability, boolean applies, String text, String why) {}

    public LayerAccount(GameObject object, Trace trace) {
        this.object = object;
        this.trace = trace;
    }

    public GameObject object() {
        return object;
    }

    public Look printed() {
        return trace.printed();
    }

    public Look result() {
        return new Look(object.characteristics(), object.controller());
    }

    public List<Line> lines() {
        List<Line> lines = new ArrayList<>(beforeEffects());
        Stage previous = null;
        Set<Cause> met = new HashSet<>();
        for (Stage stage : trace.stages()) {
            Cause cause = stage.cause();
            lines.add(new Line(
                    stage.layer(),
                    rule(stage.layer()),
                    id(cause),
                    quoted(cause) ? cause.text() : "",
                    true,
                    Prose.sentence(name(cause) + ": it " + effect(stage)),
                    order(
                            stage,
                            previous != null && previous.layer().equals(stage.layer()) ? previous : null,
                            met.add(cause))));
            previous = stage;
        }
        for (Absence absence : trace.absences()) {
            lines.add(new Line(
                    absence.layer(),
                    rule(absence),
                    id(absence.cause()),
                    absence.cause().text(),
                    false,
                    Prose.sentence("the effect of " + name(absence.cause()) + " does not apply"),
                    Prose.sentence(reason(absence))));
        }
        lines.sort(Comparator.comparingInt(line -> ORDER.indexOf(line.layer())));
        return lines;
    }

    /** What the rules themselves make of the card, before any effect. */
    private List<Line> beforeEffects() {
        String change = Looks.change(
                new Look(new Characteristics(object.shownFace()), object.defaultController()), trace.copiable(), false);
        if (object.faceDown()) {
            return List.of(new Line(
                    "1b",
                    "708.2",
                    object.id(),
                    "",
                    true,
                    object instanceof ZoneObject
                            ? "Face down: it has no characteristics."
                            : "Face down: it is a 2/2 creature with no name, and none of its own text.",
                    ""));
        }
        if (change.isEmpty()) {
            return List.of();
        }
        if (object.bestowed()) {
            return List.of(new Line("4", "702.103b", object.id(), "", true, "Bestowed: it " + change + ".", ""));
        }
        return List.of(
                trace.copiable().values().has("reconfigure")
                        ? new Line("4", "702.151b", object.id(), "", true, "Attached: it " + change + ".", "")
                        : new Line("1a", "709.5", object.id(), "", true, "By its doors, it " + change + ".", ""));
    }

    static String effect(Stage stage) {
        if (stage.layer().equals("rules")) {
            return quoted(stage.cause())
                    ? "is subject to that ability"
                    : stage.cause().text();
        }
        Characteristics before = stage.before().values();
        Characteristics after = stage.after().values();
        return switch (stage.layer()) {
            case "1a" ->
                "becomes a copy of "
                        + (stage.cause().text().isEmpty()
                                ? "something nameless"
                                : stage.cause().text()) + ", " + Prose.article(Looks.type(after))
                        + (after.is(CardType.CREATURE) ? " " + Looks.size(after) : "");
            case "7a", "7b" -> "has base power and toughness " + Looks.size(after);
            case "7c" ->
                "gets " + Looks.bonus(after.power() - before.power(), after.toughness() - before.toughness()) + ", to "
                        + Looks.size(after);
            case "7d" -> "is switched from " + Looks.size(before) + " to " + Looks.size(after);
            default -> {
                String change = Looks.change(
                        stage.before(), stage.after(), stage.layer().equals("4"));
                yield change.isEmpty() ? "stays as it is" : change;
            }
        };
    }

    private static String order(Stage stage, @Nullable Stage previous, boolean firstOfEffect) {
        Cause cause = stage.cause();
        List<String> reasons = new ArrayList<>();
        if (!stage.waitedFor().isEmpty()) {
            reasons.add("It depends on "
                    + Prose.list(
                            stage.waitedFor().stream().map(LayerAccount::name).toList())
                    + ", and so waits whatever the timestamps say (613.8a).");
        } else if (cause.maker() == Maker.DEFINING_ABILITY) {
            reasons.add("A characteristic-defining ability comes first (613.3).");
        } else if (previous != null && previous.cause().maker() != Maker.DEFINING_ABILITY) {
            reasons.add(
                    stage.layer().equals("7c")
                            ? "Bonuses and counters add up in any order."
                            : previous.cause().timestamp() < cause.timestamp()
                                    ? "Its timestamp is later than that of " + name(previous.cause()) + " (613.7)."
                                    : "");
        }
        if (firstOfEffect && cause.maker() == Maker.LOST_ABILITY) {
            reasons.add("Its source loses the ability, but only once the effect has begun to apply (613.6).");
        }
        return String.join(" ", reasons).strip();
    }

    static String reason(Absence absence) {
        Cause blamed = absence.blamed();
        String by = blamed == null ? "another effect" : name(blamed);
        return switch (absence.obstacle()) {
            case CONDITION -> "the condition of its ability is not met";
            case NO_LONGER_DESCRIBED ->
                "the effect depends on that of " + by + ", after which it no longer describes this object";
            case ABILITY_LOST ->
                absence.blamedLayer().equals(absence.layer())
                        ? "the effect depends on that of " + by
                                + ", which applies first whatever the timestamps say, and takes the ability away"
                                + (absence.layer().equals("4") ? " (305.7)" : "")
                        : "the ability is taken away by " + by + " in layer " + absence.blamedLayer()
                                + ", before it would apply";
        };
    }

    static String rule(Absence absence) {
        return absence.obstacle() == Obstacle.CONDITION
                ? "611.3a"
                : absence.blamedLayer().equals(absence.layer()) ? "613.8a" : "613.1";
    }

    private static String rule(String layer) {
        return switch (layer) {
            case "1a" -> "613.2a";
            case "2" -> "613.1b";
            case "4" -> "613.1d";
            case "5" -> "613.1e";
            case "6" -> "613.1f";
            case "rules" -> "613.11";
            default -> "613.4" + layer.substring(1);
        };
    }

    private static boolean quoted(Cause cause) {
        return cause.maker() != Maker.COUNTERS && cause.maker() != Maker.RESOLUTION && cause.maker() != Maker.COPY;
    }

    private static String id(Cause cause) {
        return cause.source() == null ? "" : cause.source().id();
    }

    static String name(Cause cause) {
        GameObject source = cause.source();
        if (cause.maker() == Maker.COUNTERS) {
            return source != null && source.count(cause.text()) > 1
                    ? "the " + cause.text() + " counters"
                    : "the " + cause.text() + " counter";
        }
        return cause.maker() == Maker.COPY ? "a copy effect" : source == null ? "an effect" : source.label();
    }
}
