package dev.judgecall.magic.board;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.text.RulesText;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.type.ClassReactive;

/** A continuous effect of a spell or ability that has resolved (611.2). */
@ClassReactive
public final class LastingEffect extends Fact {
    private final Body body;
    private final Set<Entity> objects;
    private final Player controller;
    private final @Nullable GameObject source;
    private Until until;
    private final long timestamp;
    private @Nullable Long remaining;

    /** What the effect does. */
    public sealed interface Body {}

    /** Changes a fixed set of objects or players. */
    public record Changes(List<Modification> modifications) implements Body {}

    /** Acts as static abilities and replacements would; its objects are what "it" means. */
    public record Sentence(String text, List<Ability> abilities) implements Body {}

    public LastingEffect(
            Body body,
            Collection<? extends Entity> objects,
            Player controller,
            @Nullable GameObject source,
            Until until,
            long timestamp) {
        this.body = body;
        this.objects = new LinkedHashSet<>(objects);
        this.controller = controller;
        this.source = source;
        this.until = until;
        this.timestamp = timestamp;
    }

    public Body body() {
        return body;
    }

    public Set<Entity> objects() {
        return objects;
    }

    public Player controller() {
        return controller;
    }

    public @Nullable GameObject source() {
        return source;
    }

    public boolean tiedToSource() {
        return tiedToSource(until);
    }

    public static boolean tiedToSource(Until until) {
        return until == Until.SOURCE_LEAVES
                || until == Until.SOURCE_UNTAPS
                || until == Until.SOURCE_LOST
                || until == Until.SOURCE_LOST_OR_UNTAPS;
    }

    public boolean sourceLeft() {
        return isOver(until, source, controller);
    }

    /** Returns whether the source no longer is as a "for as long as" needs it to be. */
    public static boolean isOver(Until until, @Nullable GameObject source, Player controller) {
        boolean both = until == Until.SOURCE_LOST_OR_UNTAPS;
        return source != null
                && tiedToSource(until)
                && (!source.present()
                        || ((both || until == Until.SOURCE_LOST) && source.controller() != controller)
                        || ((both || until == Until.SOURCE_UNTAPS)
                                && !(source instanceof Permanent permanent && permanent.tapped())));
    }

    /** Returns whether a "for as long as" ended while its ability waited, though it may hold again by now. */
    public static boolean lapsed(Until until, Bindings ability) {
        boolean both = until == Until.SOURCE_LOST_OR_UNTAPS;
        return (ability.sourceLost && (both || until == Until.SOURCE_LOST))
                || (ability.sourceUntapped && (both || until == Until.SOURCE_UNTAPS));
    }

    /** Returns whether it keeps its objects in exile until its source leaves the battlefield. */
    public boolean keepsInExile() {
        return body instanceof Changes changes
                && changes.modifications().stream()
                        .anyMatch(change ->
                                change instanceof Modification.Rule rule && rule.change() == RuleChange.RETURNS);
    }

    /** Returns whether the modification says for how long its effect lasts. */
    public static boolean isDuration(Modification change) {
        return change instanceof Modification.Rule rule
                && (rule.change() == RuleChange.LASTS_WHILE || rule.change() == RuleChange.NEEDS_COUNTER);
    }

    /** Returns whether it lasts for as long as its object fits a description. */
    public boolean conditional() {
        return body instanceof Changes changes
                && changes.modifications().stream()
                        .anyMatch(change ->
                                change instanceof Modification.Rule rule && rule.change() == RuleChange.LASTS_WHILE);
    }

    /** Returns whether it is there for an untap step, and so waits for one that is not skipped (614.10a). */
    public boolean keepsTapped() {
        return body instanceof Sentence sentence
                && Understanding.find(sentence.abilities(), Modification.Rule.class).stream()
                        .anyMatch(rule -> rule.change() == RuleChange.DOESNT_UNTAP);
    }

    /** Returns whether it links the object to a source that is still there (607.2), though the layers may not show that yet. */
    public boolean links(Entity object) {
        return objects.contains(object)
                && source != null
                && !source.gone()
                && body instanceof Changes changes
                && changes.modifications().stream()
                        .anyMatch(change ->
                                change instanceof Modification.Rule rule && rule.change() == RuleChange.LINKED);
    }

    /** Returns whether it lasts for as long as the object has a kind of counter, of which that has none. */
    public boolean lacksCounterOn(Entity object) {
        return objects.contains(object)
                && body instanceof Changes changes
                && changes.modifications().stream()
                        .anyMatch(change -> change instanceof Modification.Rule rule
                                && rule.change() == RuleChange.NEEDS_COUNTER
                                && object.count(Objects.requireNonNull(rule.counter())) == 0);
    }

    /** Returns whether its words need the last known information of its source or objects, once those are gone (608.2h). */
    public boolean recalls(Subject.Ref which) {
        return body instanceof Sentence sentence
                && sentence.abilities().stream()
                        .anyMatch(ability ->
                                Understanding.mentions(Understanding.find(ability, Filter.Marked.class), which)
                                        || (ability instanceof Ability.Triggered delayed
                                                && Understanding.mentions(
                                                        List.of(delayed.intervening(), delayed.script()), which)
                                                && delayed.events().stream()
                                                        .anyMatch(event -> event.subject() != which
                                                                || which == Subject.Ref.SELF)));
    }

    /** Unlike {@link #sourceLeft}, this does not count phasing out (702.26d). */
    public boolean sourceGone() {
        return source != null && source.gone();
    }

    public Until until() {
        return until;
    }

    public void until(Until end) {
        until = end;
    }

    public long timestamp() {
        return timestamp;
    }

    /** Returns how much damage it can still prevent, or null if there is no limit. */
    public @Nullable Long remaining() {
        return remaining;
    }

    public void remaining(@Nullable Long damage) {
        remaining = damage;
    }

    public String text() {
        return body instanceof Changes changes ? RulesText.wording(changes.modifications()) : ((Sentence) body).text();
    }
}
