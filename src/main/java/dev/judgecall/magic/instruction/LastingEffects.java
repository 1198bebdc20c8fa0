package dev.judgecall.magic.instruction;

import dev.judgecall.kernel.Fact;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.LastingEffect;
import dev.judgecall.magic.choice.ChosenWords;
import dev.judgecall.magic.event.Destination;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.event.ReplacementEffect;
import dev.judgecall.magic.layers.FixedAmounts;
import dev.judgecall.magic.layers.Layers;
import dev.judgecall.magic.layers.values.Loans;
import dev.judgecall.magic.meaning.PlayEffect;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.effect.Wording;
import dev.judgecall.magic.text.instruction.ZoneChangeForms;
import dev.judgecall.magic.trigger.TriggerCondition;
import dev.judgecall.magic.trigger.UnreadWatch;
import dev.judgecall.magic.trigger.WorkingTrigger;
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
    private final UnreadWatch unreadWatch;
    private final Map<LastingEffect, List<Fact>> facts = new HashMap<>();
    private final Map<LastingEffect, List<UnreadWatch.Watched>> unread = new HashMap<>();
    private final Set<LastingEffect> tiedToSource = new LinkedHashSet<>();

    private record Group(
            List<Modification> modifications, @Nullable Entity alone) {}

    public LastingEffects(Session session, Board board, Layers layers, UnreadWatch unreadWatch) {
        this.session = session;
        this.board = board;
        this.layers = layers;
        this.unreadWatch = unreadWatch;
    }

    UnreadWatch unreadWatch() {
        return unreadWatch;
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
        if (LastingEffect.isOver(until, scope.source(), scope.you()) || LastingEffect.lapsed(until, scope.bindings())) {
            return;
        }
        Map<Group, List<Entity>> alike = new LinkedHashMap<>();
        for (Entity object : objects) {
            // With no event to refer to, "its power" is that of each affected object.
            Scope own = scope.bindings().it.isEmpty() ? scope.about(object) : scope;
            own = own.forEach(object);
            List<Modification> fixed =
                    ChosenWords.filled(FixedAmounts.fixed(withLoans(modifications, own), own), scope);
            // A stated effect is begun before the layers have been worked out.
            if (!fixed.isEmpty() && !(told && lapsed(fixed, object, scope))) {
                // One that lasts while its object is so ends for each by itself.
                alike.computeIfAbsent(
                                new Group(fixed, fixed.stream().anyMatch(LastingEffect::isDuration) ? object : null),
                                key -> new ArrayList<>())
                        .add(object);
            }
        }
        alike.forEach((key, group) -> {
            List<Modification> fixed = key.modifications();
            LastingEffect effect = new LastingEffect(
                    new LastingEffect.Changes(fixed), group, scope.you(), scope.source(), until, timestamp);
            begin(effect);
            if (told) {
                tell(
                        effect,
                        Prose.labels(group) + " "
                                + Wording.told(
                                        fixed, group.size() > 1, scope.you().id()));
            }
        });
    }

    private static List<Modification> withLoans(List<Modification> modifications, Scope scope) {
        List<Modification> all = new ArrayList<>(modifications.size());
        for (Modification change : modifications) {
            all.addAll(change instanceof Modification.Borrow borrow ? Loans.granted(borrow, scope) : List.of(change));
        }
        return all;
    }

    /** Returns whether the effect lasts for as long as its object is something that it no longer is. */
    public boolean lapsed(LastingEffect effect) {
        return effect.conditional()
                && effect.objects().stream()
                        .anyMatch(object -> lapsed(
                                ((LastingEffect.Changes) effect.body()).modifications(),
                                object,
                                new Scope(board, effect.source(), effect.controller(), new Bindings())));
    }

    private static boolean lapsed(List<Modification> modifications, Entity entity, Scope scope) {
        for (Modification change : modifications) {
            if (change instanceof Modification.Rule rule
                    && rule.change() == RuleChange.LASTS_WHILE
                    && !(entity instanceof GameObject object
                            && object.present()
                            && scope.matches(Objects.requireNonNull(rule.filter()), object))) {
                return true;
            }
        }
        return false;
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
            LastingEffect.Sentence sentence, List<Entity> about, @Nullable Long shield, Until until, Scope scope) {
        sentence(sentence, about, shield, until, scope, board.tick(), true);
    }

    public void sentence(
            LastingEffect.Sentence sentence,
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
            if (ability instanceof Ability.Static part && FixedAmounts.locksIn(part.modifications())) {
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
                            !(ability instanceof Ability.Static part && FixedAmounts.locksIn(part.modifications())))
                    .toList();
            LastingEffect effect = new LastingEffect(
                    new LastingEffect.Sentence(sentence.text(), open),
                    about,
                    scope.you(),
                    scope.source(),
                    until,
                    timestamp);
            effect.remaining(shield);
            begin(effect);
            if (told) {
                tell(
                        effect,
                        "an effect"
                                + (scope.source() == null
                                        ? ""
                                        : " of " + scope.source().label()) + " begins"
                                + (about.isEmpty() ? "" : ", in which \"it\" is " + Prose.labels(about)) + ": \""
                                + withAmount(sentence.text(), shield) + "\"");
            }
        }
    }

    /** A shield's sentence is kept without its amount, which goes down as it is used. */
    private static String withAmount(String sentence, @Nullable Long shield) {
        return shield == null
                ? sentence
                : sentence.replaceFirst("^All ", "The next " + shield + " ")
                        .replaceFirst("^Prevent all ", "Prevent the next " + shield + " ");
    }

    private void tell(LastingEffect effect, String text) {
        String source = effect.source() == null ? "its source" : effect.source().label();
        String controls = effect.controller().id() + " controls " + source;
        String duration = switch (effect.until()) {
            case FOREVER -> "";
            case SOURCE_LEAVES -> " (until " + source + " leaves the battlefield)";
            case SOURCE_UNTAPS -> " (for as long as " + source + " remains tapped)";
            case SOURCE_LOST -> " (for as long as " + controls + ")";
            case SOURCE_LOST_OR_UNTAPS -> " (for as long as " + controls + " and it remains tapped)";
            default ->
                " (until "
                        + effect.until()
                                .toString()
                                .replace('-', ' ')
                                .replace("your", effect.controller().id() + "'s") + ")";
        };
        String subject = effect.objects().size() == 1
                ? effect.objects().iterator().next().id()
                : "";
        int entry = session.log()
                .add(
                        "effect",
                        "611.2a",
                        subject,
                        Prose.sentence(onlyOnWhatResolves(effect) ? text : text + duration),
                        session.log().context());
        effect.objects().forEach(object -> session.log().blame(object, entry));
    }

    /** Such an effect ends with the resolution, whatever duration it is kept under. */
    private boolean onlyOnWhatResolves(LastingEffect effect) {
        return effect.body() instanceof LastingEffect.Changes changes
                && changes.modifications().contains(RuleChangeForms.UNPREVENTABLE)
                && effect.objects().size() == 1
                && effect.objects().iterator().next() == board.resolving();
    }

    /** Works out a placement, with the effects that apply to a permanent from the moment that it enters (611.2e). */
    Destination destination(Zone zone, Placement placement, Scope scope) {
        Destination destination = Destination.of(zone, placement, scope);
        if (zone == Zone.EXILE && scope.source() instanceof Permanent source && Destination.asksWhatItExiled(source)) {
            return destination.markedBy(
                    card -> change(List.of(card), RuleChangeForms.LINK, Until.FOREVER, scope, board.tick(), false));
        }
        return placement.as().isEmpty()
                ? destination
                : destination.preparedBy(arrival -> beginOnArrival(
                        arrival,
                        new LastingEffect(
                                new LastingEffect.Changes(FixedAmounts.fixed(placement.as(), scope)),
                                List.of(arrival),
                                scope.you(),
                                scope.source(),
                                Until.FOREVER,
                                board.tick())));
    }

    /** Returns the battlefield, for a creature that must attack the player this turn. */
    Destination pursuing(Player player, Scope scope) {
        return new Destination(Zone.BATTLEFIELD)
                .preparedBy(arrival -> beginOnArrival(
                        arrival,
                        new LastingEffect(
                                new LastingEffect.Changes(List.of(RuleChangeForms.PURSUES)),
                                List.of(arrival),
                                player,
                                scope.source(),
                                Until.END_OF_TURN,
                                board.tick())));
    }

    /** What changed a permanent spell goes on changing the permanent (400.7a). */
    public void carryOver(StackObject spell, Permanent arrival) {
        for (LastingEffect effect : board.lasting()) {
            if (effect.objects().contains(spell)
                    && effect.body() instanceof LastingEffect.Sentence shield
                    && shield.abilities().stream()
                            .allMatch(part -> part instanceof Ability.Replacement prevention
                                    && prevention.event().kind() == EventKind.DAMAGE)) {
                // 400.7c
                session.work().first(() -> {
                    if (board.battlefield().contains(arrival) && board.lasting().contains(effect)) {
                        end(effect);
                        Scope scope = new Scope(board, effect.source(), effect.controller(), new Bindings());
                        sentence(
                                shield,
                                List.of(arrival),
                                effect.remaining(),
                                effect.until(),
                                scope,
                                effect.timestamp(),
                                false);
                    }
                });
            }
            if (effect.objects().contains(spell)
                    && effect.body() instanceof LastingEffect.Changes changes
                    && (FixedAmounts.locksIn(changes.modifications())
                            || changes.modifications().contains(RuleChangeForms.CHOSEN_SOURCE))) {
                beginOnArrival(
                        arrival,
                        new LastingEffect(
                                changes,
                                List.of(arrival),
                                effect.controller(),
                                effect.source(),
                                effect.until(),
                                effect.timestamp()));
            }
        }
    }

    /** The layers know of it at once, for the look ahead of 614.12. The game does only if the permanent arrives. */
    private void beginOnArrival(Permanent arrival, LastingEffect effect) {
        layers.begin(effect, new Scope(board, effect.source(), effect.controller(), new Bindings()));
        session.work().first(() -> {
            if (board.battlefield().contains(arrival)) {
                register(effect);
            } else {
                layers.end(effect);
            }
        });
    }

    private void register(LastingEffect effect) {
        board.lasting().add(effect);
        session.put(effect);
        if (effect.tiedToSource() || effect.conditional()) {
            tiedToSource.add(effect);
        }
    }

    private void begin(LastingEffect effect) {
        if (effect.body().equals(new LastingEffect.Changes(RuleChangeForms.LINK))
                && effect.source() instanceof Permanent
                && board.lasting().stream()
                        .anyMatch(old -> old.source() == effect.source()
                                && effect.objects().stream().allMatch(old::links))) {
            // One link to a source says it all.
            return;
        }
        Scope scope = new Scope(board, effect.source(), effect.controller(), new Bindings());
        register(effect);
        if (effect.body() instanceof LastingEffect.Sentence sentence) {
            scope.bindings().bound = List.copyOf(effect.objects());
            sentence.abilities().forEach(ability -> arm(effect, ability, scope));
        }
        layers.begin(effect, scope);
    }

    private void arm(LastingEffect effect, Ability ability, Scope scope) {
        if (ability instanceof Ability.Replacement || PlayEffect.zonesOf(ability) != null) {
            Fact fact = ability instanceof Ability.Replacement replacement
                    ? new ReplacementEffect(replacement, scope, effect)
                    : new PlayEffect(ability, scope, () -> end(effect));
            facts.computeIfAbsent(effect, key -> new ArrayList<>()).add(fact);
            session.put(fact);
        } else if (ability instanceof Ability.Triggered delayed) {
            WorkingTrigger trigger = new WorkingTrigger(
                    Objects.requireNonNullElseGet(effect.source(), () -> Tokens.nameless(null, effect.controller())),
                    delayed,
                    0,
                    scope,
                    () -> use(effect));
            for (EventPattern pattern : delayed.events()) {
                TriggerCondition condition = new TriggerCondition(trigger, pattern);
                condition.count(board.watching(), 1);
                facts.computeIfAbsent(effect, key -> new ArrayList<>()).add(condition);
                session.put(condition);
            }
        } else if (ability instanceof Ability.Unread text) {
            Ability.Unread anywhere =
                    new Ability.Unread(text.topics(), Subject.Ref.ANY, text.zones(), text.kind(), text.text());
            UnreadWatch.Watched watched = new UnreadWatch.Watched(anywhere, scope, effect.source());
            unread.computeIfAbsent(effect, key -> new ArrayList<>()).add(watched);
            unreadWatch.add(watched);
        } else if (!(ability instanceof Ability.Static)) {
            scope.unread(ability.text());
        }
    }

    private boolean use(LastingEffect effect) {
        if (effect.remaining() == null) {
            return true;
        }
        boolean unused = effect.remaining() > 0;
        effect.remaining(0L);
        end(effect);
        return unused;
    }

    public void end(LastingEffect effect) {
        board.lasting().remove(effect);
        tiedToSource.remove(effect);
        session.remove(effect);
        layers.end(effect);
        for (Fact fact : Objects.requireNonNullElse(facts.remove(effect), List.<Fact>of())) {
            session.remove(fact);
            if (fact instanceof TriggerCondition condition) {
                condition.count(board.watching(), -1);
            }
        }
        Objects.requireNonNullElse(unread.remove(effect), List.<UnreadWatch.Watched>of())
                .forEach(unreadWatch::remove);
    }

    /** Ends effects together, as the rule says. */
    public void expire(List<LastingEffect> effects, String rule) {
        for (LastingEffect effect : effects.stream()
                .sorted(Comparator.comparingLong(LastingEffect::timestamp))
                .toList()) {
            end(effect);
            String on = Prose.labels(effect.objects());
            String what = effect.body() instanceof LastingEffect.Changes changes
                    ? "by which " + on + " "
                            + Wording.told(
                                    changes.modifications(),
                                    effect.objects().size() > 1,
                                    effect.controller().id())
                    : "\"" + effect.text() + "\"" + (on.isEmpty() ? "" : " on " + on);
            int entry = session.log().add("effect", rule, "", "The effect " + what + " ends.");
            effect.objects().forEach(object -> session.log().blame(object, entry));
        }
    }

    /** The turn that the effects last through has begun. */
    public void endWithThisTurn(List<LastingEffect> effects) {
        effects.forEach(effect -> effect.until(Until.END_OF_TURN));
    }

    /** Ends effects that kept cards in exile, and returns the moves that bring those back together (610.3d). */
    public List<ProposedEvent> release(List<LastingEffect> effects) {
        List<ProposedEvent> returns = effects.stream()
                .flatMap(effect -> effect.objects().stream()
                        .filter(card ->
                                card instanceof GameObject object && !object.gone() && object.zone() == Zone.EXILE)
                        .map(card -> ProposedEvent.move((GameObject) card, ZoneChangeForms.returnsTo(effect.text()))
                                .citing("610.3")))
                .sorted(Comparator.comparingLong(move -> move.subject().order()))
                .toList();
        effects.forEach(this::end);
        return returns;
    }

    /** Has the rules look again at the effects that last only while their source does. */
    public void reviewSources() {
        tiedToSource.forEach(session::put);
    }
}
