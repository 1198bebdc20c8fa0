package dev.judgecall.magic.explain;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.meaning.GameEvent;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.trigger.TriggerCondition;
import dev.judgecall.magic.trigger.TriggerEvent;
import dev.judgecall.magic.trigger.WorkingTrigger;
import java.util.List;
import java.util.stream.Stream;

/**
 * An ability that waits for events, or would if its source had not lost it.
 *
 * @param lostTo what took it away, or nothing
 */
public record Watcher(Ability ability, Scope scope, Entity source, String lostTo) {
    public String words() {
        return Looks.quote(ability.text()) + " of " + source.label();
    }

    /** Returns whether it is a triggered ability that one of the events would set off. */
    public boolean triggersOn(List<GameEvent> events) {
        return ability instanceof Ability.Triggered triggered
                && events.stream()
                        .anyMatch(event -> triggered.events().stream()
                                .anyMatch(pattern -> fits(event, pattern, triggered.when())));
    }

    /** Like {@link #triggersOn}, for an event that is shown either before or after characteristics are refreshed. */
    public boolean sees(TriggerEvent event) {
        return ability instanceof Ability.Triggered triggered
                && source instanceof GameObject object
                && triggered.events().stream()
                        .anyMatch(pattern -> fits(event, pattern, triggered.when())
                                && new TriggerCondition(new WorkingTrigger(object, triggered, 0, scope), pattern)
                                                .looksBack()
                                        == event.lookBack());
    }

    /** Returns whether it is a replacement effect that watches such events, but only if an effect makes them. */
    public boolean wantsAnEffect(List<GameEvent> events) {
        return ability instanceof Ability.Replacement replacement
                && replacement.event().other() == Subject.Ref.EFFECT
                && replaces(replacement, events);
    }

    public boolean wouldPrevent(List<GameEvent> events) {
        return ability instanceof Ability.Replacement replacement
                && (replacement.instead() == Instead.Simple.PREVENT
                        || replacement.instead() instanceof Instead.PreventSome)
                && replaces(replacement, events);
    }

    /** Returns, for a sentence, what becomes of the part of its text that counts the damage prevented. */
    public String whatCountsThePrevention() {
        return Stream.of(ability.text().split("(?<=\\.) ", -1))
                .filter(sentence -> sentence.contains("prevented this way"))
                .findFirst()
                .map(sentence -> ", so \"" + sentence + "\" comes to 0, and does nothing")
                .orElse("");
    }

    private boolean replaces(Ability.Replacement replacement, List<GameEvent> events) {
        return events.stream().anyMatch(event -> fits(event, replacement.event(), replacement.condition()));
    }

    private boolean fits(GameEvent event, EventPattern pattern, Condition condition) {
        scope.board().effort().tested(1);
        return event.kind() == pattern.kind()
                && Explainer.quietly(
                        scope.board(),
                        () -> event.fits(pattern, scope) && event.bind(scope).holds(condition));
    }
}
