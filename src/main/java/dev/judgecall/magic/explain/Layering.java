package dev.judgecall.magic.explain;

import dev.judgecall.magic.layers.Tracing.Absence;
import dev.judgecall.magic.layers.Tracing.Cause;
import dev.judgecall.magic.layers.Tracing.Look;
import dev.judgecall.magic.layers.Tracing.Maker;
import dev.judgecall.magic.layers.Tracing.Obstacle;
import dev.judgecall.magic.layers.Tracing.Stage;
import dev.judgecall.magic.layers.Tracing.Trace;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.report.Prose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** One permanent's way through the layers, with what about it might surprise a player. */
public final class Layering {
    private static final int STAGES_TOLD = 8;

    private final Permanent permanent;
    private final Trace trace;

    Layering(Permanent permanent, Trace trace) {
        this.permanent = permanent;
        this.trace = trace;
    }

    public Permanent permanent() {
        return permanent;
    }

    /** Returns whether effects on its size apply in another order than they began, and that could matter. */
    public boolean sizeOutOfOrder() {
        List<Stage> stages =
                in(stage -> stage.layer().startsWith("7") || stage.layer().startsWith("1"));
        boolean switched = stages.stream().anyMatch(stage -> stage.layer().equals("7d"));
        boolean boosted = stages.stream().anyMatch(stage -> stage.layer().equals("7c"));
        long latestBase = Long.MIN_VALUE;
        for (Stage stage : stages) {
            if (stage.layer().equals("7c") && stage.cause().timestamp() < latestBase) {
                return true;
            } else if (stage.layer().equals("7b")) {
                latestBase = Math.max(latestBase, stage.cause().timestamp());
            }
        }
        boolean copied = stages.stream().anyMatch(stage -> stage.layer().equals("1a"));
        return (switched && boosted)
                || (copied && stages.stream().anyMatch(stage -> stage.cause().maker() == Maker.RESOLUTION));
    }

    public String size() {
        List<Stage> stages =
                in(stage -> stage.layer().startsWith("7") || stage.layer().startsWith("1"));
        Characteristics start = stages.get(0).before().values();
        boolean fromPrinted =
                stages.get(0).layer().equals("7c") || stages.get(0).layer().equals("7d");
        return permanent.label() + " is " + Looks.size(permanent.characteristics())
                + ", since layers keep their order whichever effect came first: "
                + (fromPrinted ? "it starts as " + Looks.size(start) + "; " : "")
                + joined(
                        stages,
                        stage -> "in layer " + stage.layer() + " it " + LayerAccount.effect(stage)
                                + (stage.cause().maker() == Maker.COPY ? "" : " (" + name(stage) + ")"));
    }

    /** Returns a remark for each layer in which a later effect undoes an earlier one. */
    public List<Remark> overrides() {
        List<Remark> remarks = new ArrayList<>();
        for (String layer : List.of("2", "4", "5", "6", "7b")) {
            List<Stage> stages =
                    in(stage -> stage.layer().equals(layer) && stage.cause().maker() != Maker.DEFINING_ABILITY);
            boolean byTimestamp =
                    stages.stream().allMatch(stage -> stage.waitedFor().isEmpty());
            if (byTimestamp && undone(stages)) {
                remarks.add(new Remark(
                        permanent,
                        layer,
                        "On " + permanent.label() + ", effects in layer " + layer
                                + " go by timestamp, so the latest has the last word: "
                                + joined(stages, stage -> "it " + LayerAccount.effect(stage) + " (" + name(stage) + ")")
                                + (layer.equals("7b") ? otherwise(stages) : "")));
            }
        }
        return remarks;
    }

    /** Returns what the size would be set to, were the last effect the first. */
    private static String otherwise(List<Stage> stages) {
        return ". With " + name(stages.get(stages.size() - 1)) + " earliest, its base size would be "
                + Looks.size(stages.get(stages.size() - 2).after().values());
    }

    private static boolean undone(List<Stage> stages) {
        if (stages.size() < 2) {
            return false;
        }
        Set<Object> atEnd = traits(stages.get(stages.size() - 1).after());
        Set<Object> lastBefore = traits(stages.get(0).before());
        for (Stage stage : stages) {
            Set<Object> now = traits(stage.after());
            for (Object trait : now) {
                if (!lastBefore.contains(trait) && !atEnd.contains(trait)) {
                    return true;
                }
            }
            lastBefore = now;
        }
        // What is gained after the loss of all abilities stays.
        return stages.get(0).layer().equals("6")
                && !stages.get(0).cause().commutes()
                && stages.get(0).after().values().abilities().isEmpty()
                && !stages.get(stages.size() - 1).after().values().abilities().isEmpty();
    }

    private static Set<Object> traits(Look look) {
        Characteristics values = look.values();
        Set<Object> traits = new HashSet<>(Looks.abilities(values));
        Collections.addAll(traits, look.controller(), Looks.size(values));
        traits.addAll(values.colors());
        traits.addAll(values.type().types());
        traits.addAll(values.type().subtypes());
        return traits;
    }

    /** Returns a remark for each effect on it, or of it, whose fate a dependency decides. */
    public List<Remark> dependencies() {
        List<Remark> remarks = new ArrayList<>();
        for (Stage stage : in(each -> !each.waitedFor().isEmpty())) {
            if (stage.waitedFor().stream()
                    .anyMatch(cause -> cause.timestamp() > stage.cause().timestamp())) {
                remarks.add(about(
                        stage.cause(),
                        "the effect of " + name(stage) + " depends on that of "
                                + Prose.list(stage.waitedFor().stream()
                                        .map(LayerAccount::name)
                                        .toList())
                                + ", and so applies after it in layer " + stage.layer() + " although it is older"));
            }
        }
        for (Absence absence : trace.absences()) {
            if (absence.obstacle() == Obstacle.NO_LONGER_DESCRIBED) {
                remarks.add(new Remark(
                        permanent,
                        absence.cause().text(),
                        LayerAccount.name(absence.cause()) + " does not apply to " + permanent.label() + ": "
                                + LayerAccount.reason(absence)));
            } else if (absence.obstacle() == Obstacle.ABILITY_LOST
                    && absence.blamedLayer().equals(absence.layer())) {
                remarks.add(about(
                        absence.cause(),
                        Looks.quote(absence.cause().text()) + " of " + permanent.label() + " applies to nothing: "
                                + LayerAccount.reason(absence)));
            }
        }
        return remarks;
    }

    /** Returns a remark for each of its effects that goes on although it has lost the ability. */
    public List<Remark> lingering() {
        return trace.survivors().stream()
                .map(survivor -> about(
                        survivor.cause(),
                        permanent.label() + " has lost "
                                + Looks.quote(survivor.cause().text())
                                + ", but the effect goes on: it begins to apply in layer " + survivor.layer()
                                + (survivor.layer().equals("6")
                                        ? ", and what has begun is finished"
                                        : ", before the ability is taken away in layer 6")))
                .toList();
    }

    private Remark about(Cause cause, String text) {
        return new Remark(Objects.requireNonNullElse(cause.source(), permanent), cause.text(), text);
    }

    private static String name(Stage stage) {
        return LayerAccount.name(stage.cause());
    }

    private List<Stage> in(Predicate<Stage> test) {
        return trace.stages().stream().filter(test).toList();
    }

    private static String joined(List<Stage> stages, Function<Stage, String> words) {
        int hidden = Math.max(0, stages.size() - STAGES_TOLD);
        return (hidden == 0 ? "" : "after " + Prose.counted(hidden, "other effect") + ", ")
                + stages.stream().skip(hidden).map(words).collect(Collectors.joining("; "));
    }
}
