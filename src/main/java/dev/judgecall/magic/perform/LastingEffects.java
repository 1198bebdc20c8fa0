package dev.judgecall.magic.perform;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Bindings;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Entity;
import dev.judgecall.magic.board.GameObject;
import dev.judgecall.magic.board.Lasting;
import dev.judgecall.magic.board.Player;
import dev.judgecall.magic.board.Words;
import dev.judgecall.magic.event.Change;
import dev.judgecall.magic.event.Replacer;
import dev.judgecall.magic.layers.Fixing;
import dev.judgecall.magic.layers.Layers;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.trigger.Gaps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Begins and ends the continuous effects of spells and abilities that have resolved (611.2). */
public final class LastingEffects {
    private final Session session;
    private final Board board;
    private final Layers layers;
    private final Gaps gaps;
    private final Map<Lasting, List<Replacer>> replacers = new HashMap<>();
    private final Map<Lasting, List<Gaps.Gap>> unread = new HashMap<>();
    private final Set<Lasting> tiedToSource = new LinkedHashSet<>();

    public LastingEffects(Session session, Board board, Layers layers, Gaps gaps) {
        this.session = session;
        this.board = board;
        this.layers = layers;
        this.gaps = gaps;
    }

    Gaps gaps() {
        return gaps;
    }

    /** Begins an effect on these objects, with its amounts as they are now (611.2c). */
    public void change(List<Entity> objects, List<Modification> modifications, Until until, Scope scope) {
        change(objects, modifications, until, scope, board.tick(), true);
    }

    public void change(
            List<Entity> objects,
            List<Modification> modifications,
            Until until,
            Scope scope,
            long timestamp,
            boolean told) {
        // An effect whose duration is over before it starts does nothing (611.2b).
        if (until == Until.SOURCE_LEAVES
                && scope.source() != null
                && !scope.source().present()) {
            return;
        }
        Map<List<Modification>, List<Entity>> alike = new LinkedHashMap<>();
        for (Entity object : objects) {
            // With no event to refer to, "its power" is that of each affected object.
            Scope own = scope.bindings().it.isEmpty() ? scope.about(object) : scope;
            alike.computeIfAbsent(Fixing.fixed(modifications, own), key -> new ArrayList<>())
                    .add(object);
        }
        alike.forEach((fixed, group) -> {
            Lasting effect =
                    new Lasting(new Lasting.Changes(fixed), group, scope.you(), scope.source(), until, timestamp);
            begin(effect);
            if (told) {
                tell(effect, Words.labels(group) + (group.size() == 1 ? " " : " each ") + effect.text());
            }
        });
    }

    void control(Player player, List<? extends Entity> permanents, Until until, Scope scope) {
        change(
                List.copyOf(permanents),
                List.of(Modification.Simple.CONTROL),
                until,
                new Scope(board, scope.source(), player, new Bindings()));
    }

    /** Begins an effect that is written as a whole sentence. */
    public void sentence(
            Lasting.Sentence sentence, List<Entity> about, @Nullable Long shield, Until until, Scope scope) {
        sentence(sentence, about, shield, until, scope, board.tick(), true);
    }

    public void sentence(
            Lasting.Sentence sentence,
            List<Entity> about,
            @Nullable Long shield,
            Until until,
            Scope scope,
            long timestamp,
            boolean told) {
        Scope bound = new Scope(board, scope.source(), scope.you(), new Bindings());
        bound.bindings().bound = about;
        boolean rest = false;
        for (Ability ability : sentence.abilities()) {
            if (ability instanceof Ability.Static part && Fixing.locksIn(part.modifications())) {
                change(
                        bound.holds(part.condition()) ? bound.live(part.subject()) : List.of(),
                        part.modifications(),
                        until,
                        bound,
                        timestamp,
                        told);
            } else {
                rest = true;
            }
        }
        if (rest && (shield == null || shield > 0)) {
            List<Ability> open = sentence.abilities().stream()
                    .filter(ability ->
                            !(ability instanceof Ability.Static part && Fixing.locksIn(part.modifications())))
                    .toList();
            Lasting effect = new Lasting(
                    new Lasting.Sentence(sentence.text(), open), about, scope.you(), scope.source(), until, timestamp);
            effect.remaining(shield);
            begin(effect);
            if (told) {
                tell(
                        effect,
                        "an effect begins" + (about.isEmpty() ? "" : " for " + Words.labels(about)) + ": \""
                                + sentence.text() + "\"");
            }
        }
    }

    private void tell(Lasting effect, String text) {
        String duration = effect.until() == Until.FOREVER
                ? ""
                : " (until " + effect.until().toString().replace('-', ' ') + ")";
        String subject = effect.objects().size() == 1
                ? effect.objects().iterator().next().id()
                : "";
        int entry = session.log()
                .add(
                        "effect",
                        "611.2a",
                        subject,
                        Words.sentence(text + duration),
                        session.log().context());
        effect.objects().forEach(object -> session.log().blame(object, entry));
    }

    private void begin(Lasting effect) {
        Scope scope = new Scope(board, effect.source(), effect.controller(), new Bindings());
        board.lasting().add(effect);
        session.put(effect);
        if (effect.until() == Until.SOURCE_LEAVES) {
            tiedToSource.add(effect);
        }
        if (effect.body() instanceof Lasting.Sentence sentence) {
            scope.bindings().bound = List.copyOf(effect.objects());
            sentence.abilities().forEach(ability -> arm(effect, ability, scope));
        }
        layers.begin(effect, scope);
    }

    private void arm(Lasting effect, Ability ability, Scope scope) {
        if (ability instanceof Ability.Replacement replacement) {
            Replacer replacer = new Replacer(replacement, scope, effect);
            replacers.computeIfAbsent(effect, key -> new ArrayList<>()).add(replacer);
            session.put(replacer);
        } else if (ability instanceof Ability.Unread text) {
            Ability.Unread anywhere =
                    new Ability.Unread(text.occasions(), Subject.Ref.ANY, text.zones(), text.kind(), text.text());
            Gaps.Gap gap = new Gaps.Gap(anywhere, scope, effect.source());
            unread.computeIfAbsent(effect, key -> new ArrayList<>()).add(gap);
            gaps.add(gap);
        } else if (!(ability instanceof Ability.Static)) {
            scope.unread(ability.text());
        }
    }

    public void end(Lasting effect) {
        board.lasting().remove(effect);
        tiedToSource.remove(effect);
        session.remove(effect);
        layers.end(effect);
        Objects.requireNonNullElse(replacers.remove(effect), List.<Replacer>of())
                .forEach(session::remove);
        Objects.requireNonNullElse(unread.remove(effect), List.<Gaps.Gap>of()).forEach(gaps::remove);
    }

    /** Ends effects together, as the rule says. */
    public void expire(List<Lasting> effects, String rule) {
        for (Lasting effect : effects.stream()
                .sorted(Comparator.comparingLong(Lasting::timestamp))
                .toList()) {
            end(effect);
            String on = effect.objects().isEmpty() ? "" : " on " + Words.labels(effect.objects());
            int entry = session.log().add("effect", rule, "", "The effect \"" + effect.text() + "\"" + on + " ends.");
            effect.objects().forEach(object -> session.log().blame(object, entry));
        }
    }

    /** Ends effects that kept cards in exile, and returns the moves that bring those back together (610.3d). */
    public List<Change> release(List<Lasting> effects) {
        List<Change> returns = effects.stream()
                .flatMap(effect -> effect.objects().stream())
                .filter(card -> card instanceof GameObject object && !object.gone() && object.zone() == Zone.EXILE)
                .sorted(Comparator.comparingLong(Entity::order))
                .map(card -> Change.move((GameObject) card, Zone.BATTLEFIELD).citing("610.3"))
                .toList();
        effects.forEach(this::end);
        return returns;
    }

    /** Has the rules look again at the effects that last only while their source does. */
    public void reviewSources() {
        tiedToSource.forEach(session::put);
    }
}
