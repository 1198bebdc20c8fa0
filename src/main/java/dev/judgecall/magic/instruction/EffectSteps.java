package dev.judgecall.magic.instruction;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.EffectStep;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.LastingEffect;
import dev.judgecall.magic.choice.PickAmong;
import dev.judgecall.magic.choice.PickValue;
import dev.judgecall.magic.event.Destination;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.trigger.TriggerEvent;
import dev.judgecall.magic.trigger.Triggers;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Carries out each {@link EffectStep}. */
final class EffectSteps {
    private final Session session;
    private final Board board;
    private final Triggers triggers;
    private final LastingEffects lasting;

    EffectSteps(Session session, Board board, Triggers triggers, LastingEffects lasting) {
        this.session = session;
        this.board = board;
        this.triggers = triggers;
        this.lasting = lasting;
    }

    void carryOut(EffectStep step, Execution execution) {
        Scope scope = execution.scope;
        if (step instanceof EffectStep.BecomeBlocked blocked) {
            becomeBlocked(blocked, execution);
        } else if (step instanceof EffectStep.ChangeText change) {
            changeText(change, execution);
        } else if (step instanceof EffectStep.Haunt haunt) {
            haunt(haunt, execution);
        } else if (step instanceof EffectStep.AgainstSource choice) {
            against(choice, scope);
        } else if (step instanceof EffectStep.Remember remember) {
            scope.list(remember.player())
                    .forEach(player -> keep(Objects.requireNonNull(scope.source()), "player", player.id()));
        } else if (step instanceof EffectStep.ForPlayers each) {
            for (Player player : scope.live(each.players(), Player.class)) {
                Instruction.Lasting effect = each.effect();
                lasting.sentence(
                        new LastingEffect.Sentence(effect.sentence(), effect.abilities()),
                        List.of(),
                        null,
                        effect.until(),
                        new Scope(board, scope.source(), player, new Bindings()));
            }
        } else {
            long number = Instructions.quantity(((EffectStep.Note) step).amount(), scope);
            for (GameObject source : scope.live(Subject.Ref.SELF, GameObject.class)) {
                execution.propose(ProposedEvent.records(source, () -> keep(source, "number", Long.toString(number)))
                        .told("608.2c", number + " is noted for " + source.label()));
            }
        }
    }

    private void keep(GameObject source, String what, String value) {
        Map<String, String> chosen = new LinkedHashMap<>(source.chosen());
        chosen.put(what, value);
        source.chosen(chosen);
        if (!source.gone()) {
            board.stale().altered(source);
        }
    }

    private void changeText(EffectStep.ChangeText change, Execution execution) {
        Scope scope = execution.scope;
        List<Entity> objects = scope.live(change.objects());
        if (!objects.isEmpty()) {
            List<String> kinds = change.kinds().stream()
                    .map(kind -> Lexicon.lower(kind).replace('_', ' '))
                    .toList();
            EffectStep.WordKind kind = change.kinds().get(kinds.indexOf(choose("mode", kinds, scope)));
            String given = change.to();
            String from = word(kind, Stream.ofNullable(given).toList(), scope);
            String to = given != null ? given : word(kind, Build.join(change.barred(), List.of(from)), scope);
            lasting.change(objects, List.of(new Modification.ChangeWord(from, to)), change.until(), scope);
        }
        execution.actedOn(objects);
    }

    private String word(EffectStep.WordKind kind, List<String> barred, Scope scope) {
        if (kind == EffectStep.WordKind.COLOR_WORD) {
            return PickValue.colorWord(choose(
                    "color",
                    Stream.of(Color.values())
                            .filter(color -> !barred.contains(Lexicon.word(color)))
                            .map(Color::name)
                            .toList(),
                    scope));
        }
        List<String> types =
                kind == EffectStep.WordKind.BASIC_LAND_TYPE ? Subtypes.BASIC_LAND : Subtypes.of(CardType.CREATURE);
        return choose(
                "type", types.stream().filter(type -> !barred.contains(type)).toList(), scope);
    }

    private String choose(String what, List<String> options, Scope scope) {
        GameObject source = Objects.requireNonNullElseGet(scope.source(), () -> Tokens.nameless(null, scope.you()));
        CardStep.Name name = new CardStep.Name(Subject.Ref.YOU, what, options, Subject.Ref.ANY, false);
        return Objects.requireNonNullElse(PickValue.choose(session, name, source, scope), options.get(0));
    }

    /** The link is to the card in exile, and ends when that leaves. */
    private void haunt(EffectStep.Haunt haunt, Execution execution) {
        Scope scope = execution.scope;
        List<Entity> haunted = scope.live(haunt.creature());
        for (GameObject card : scope.live(Subject.Ref.SELF, GameObject.class)) {
            Destination exile = new Destination(Zone.EXILE)
                    .markedBy(exiled -> lasting.change(
                            haunted,
                            RuleChangeForms.LINK,
                            Until.SOURCE_LEAVES,
                            new Scope(board, exiled, exiled.owner(), new Bindings()),
                            board.tick(),
                            false));
            execution.propose(ProposedEvent.move(card, exile)
                    .told("702.55a", card.label() + " is exiled haunting " + Prose.labels(haunted)));
        }
    }

    private void against(EffectStep.AgainstSource choice, Scope scope) {
        List<Entity> chosen = session.ask(PickAmong.between(scope.you(), scope.live(choice.among()), 1, 1));
        if (board.stack().stream()
                .anyMatch(entry -> !entry.spell() && entry.source().gone())) {
            scope.unread("whether the chosen source is one that has left its zone (609.7a)");
        }
        Instruction.Lasting effect = choice.effect();
        List<Entity> about = effect.about() == null ? List.of() : scope.live(effect.about());
        if (effect.about() == null || !about.isEmpty()) {
            long timestamp = board.tick();
            lasting.change(chosen, List.of(RuleChangeForms.CHOSEN_SOURCE), effect.until(), scope, timestamp, true);
            lasting.sentence(
                    new LastingEffect.Sentence(effect.sentence(), effect.abilities()),
                    about,
                    effect.shield() == null ? null : Instructions.quantity(effect.shield(), scope),
                    effect.until(),
                    scope,
                    timestamp,
                    true);
        }
    }

    private void becomeBlocked(EffectStep.BecomeBlocked step, Execution execution) {
        for (Permanent attacker : execution.scope.live(step.attackers(), Permanent.class)) {
            if (attacker.attacking() && !attacker.blocked()) {
                execution.propose(ProposedEvent.records(attacker, () -> {
                            Objects.requireNonNull(attacker.combat()).block();
                            board.stale().altered(attacker);
                            triggers.announce(new TriggerEvent(
                                    EventKind.BECOMES_BLOCKED,
                                    attacker,
                                    null,
                                    session.log().context()));
                        })
                        .told("509.1h", attacker.label() + " becomes blocked"));
            }
        }
    }
}
