package dev.judgecall.magic.run;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.LastingEffect;
import dev.judgecall.magic.board.Turn;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.mana.ManaPool;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.Effect;
import dev.judgecall.magic.position.MarkedMana;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.StackEntry;
import dev.judgecall.magic.position.TurnState;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.setup.ValidPosition;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.trigger.InherentTriggers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the board out as a position from which the game goes on as it would have. */
public final class Exporter {
    private final Board board;
    private final Supplier<@Nullable StackObject> resolving;
    private final Map<String, CardDefinition> definitions;

    /** A verdict whose state may not have been written out yet, so that a reader of a few values can spare that. */
    public interface Pending {
        /** Returns null once the whole state has been written out. */
        @Nullable
        Exporter pendingExport();
    }

    /** Takes, as {@code resolving}, the spell or ability whose instructions are being followed. */
    Exporter(Board board, Map<String, CardDefinition> definitions, Supplier<@Nullable StackObject> resolving) {
        this.resolving = resolving;
        this.board = board;
        this.definitions = definitions;
    }

    /** Returns the position with its cards, ready to be loaded again. */
    ValidPosition valid() {
        Map<String, Card> cards = new HashMap<>();
        board.identities().forEach((id, identity) -> cards.put(id, identity.card()));
        return new ValidPosition(position(), cards);
    }

    Position position() {
        Position.Builder position = Position.builder()
                .variants(board.settings().variants())
                .options(board.settings().options())
                .cards(definitions)
                .gone(board.gone().stream().sorted().toList())
                .turn(turn());
        Map<Player, List<ObjectState>> permanents = new HashMap<>();
        for (Permanent permanent : board.battlefield()) {
            permanents
                    .computeIfAbsent(permanent.defaultController(), player -> new ArrayList<>())
                    .add(ObjectExporter.permanent(permanent));
        }
        board.players()
                .forEach(player -> position.addPlayers(player(player, permanents.getOrDefault(player, List.of()))));
        position.stack(stack());
        board.waiting().forEach(trigger -> position.addTriggers(new EntryExporter(board).entry(trigger)));
        board.lasting().stream()
                .sorted(Comparator.comparingLong(LastingEffect::timestamp))
                .flatMap(this::effect)
                .forEach(position::addEffects);
        board.delayed().forEach(delayed -> position.addDelayed(new EntryExporter(board).delayed(delayed)));
        return position.build();
    }

    public Board board() {
        return board;
    }

    /** Returns the stack, top first. */
    public List<StackEntry> stack() {
        List<StackEntry> entries = new ArrayList<>(board.stack().size());
        StackObject spell = resolving.get();
        if (spell != null && spell.spell() && spell.gone()) {
            entries.add(new EntryExporter(board).entry(spell));
        }
        for (int i = board.stack().size() - 1; i >= 0; i--) {
            entries.add(new EntryExporter(board).entry(board.stack().get(i)));
        }
        return entries;
    }

    public List<String> keywords(Permanent permanent) {
        return ObjectExporter.keywords(permanent);
    }

    public ObjectState object(GameObject object) {
        return ObjectExporter.of(object);
    }

    /** Returns a player with empty zones. */
    public PlayerState withoutZones(Player player) {
        return ownValues(player).build();
    }

    public TurnState turn() {
        Turn turn = board.turn();
        return new StoredTurn(board)
                .course()
                .number(turn.number())
                .active(turn.active().id())
                .step(turn.step())
                .priority(turn.priority().id())
                .passed(Prose.ids(turn.passed()))
                .landsPlayed(turn.active().landsPlayed())
                .actionsPending(turn.actionsPending())
                .attacked(turn.attacked())
                .shuffles(board.shuffles())
                .clock(board.settledClock())
                .build();
    }

    private PlayerState.Builder ownValues(Player player) {
        return PlayerState.named(player.id())
                .life(player.life())
                .counters(player.counters())
                .drewFromEmptyLibrary(player.drewFromEmptyLibrary())
                .commanderDamage(player.commanderDamage())
                .speed(player.speed() == 0 ? null : player.speed())
                .speedRaised(InherentTriggers.SPEED.used(player))
                .landsPlayed(player == board.turn().active() ? 0 : player.landsPlayed())
                .team(player.team().name())
                .lost(player.lost())
                .mana(ManaPool.byType(player.pool().amounts()))
                .markedMana(markedMana(player))
                .designations(player.designations());
    }

    private static List<MarkedMana> markedMana(Player player) {
        List<MarkedMana> marked = new ArrayList<>(0);
        player.pool().amounts().forEach((mana, amount) -> {
            if (!mana.plain()) {
                marked.add(MarkedMana.builder()
                        .type(mana.type())
                        .amount(amount)
                        .snow(mana.snow())
                        .text(mana.rider().isEmpty() ? null : mana.rider())
                        .source(mana.source())
                        .build());
            }
        });
        return marked;
    }

    private PlayerState player(Player player, List<ObjectState> battlefield) {
        return ownValues(player)
                .battlefield(battlefield)
                .hand(pile(player, Zone.HAND))
                .library(pile(player, Zone.LIBRARY))
                .graveyard(pile(player, Zone.GRAVEYARD))
                .exile(pile(player, Zone.EXILE))
                .command(pile(player, Zone.COMMAND))
                .build();
    }

    private static List<ObjectState> pile(Player player, Zone zone) {
        List<ObjectState> objects = new ArrayList<>();
        long unknown = 0;
        for (ZoneObject object : player.pile(zone).objects()) {
            if (object.unknown()) {
                unknown += object.cards();
            } else {
                addUnknown(objects, unknown);
                unknown = 0;
                objects.add(ObjectExporter.card(object));
            }
        }
        addUnknown(objects, unknown);
        return objects;
    }

    private static void addUnknown(List<ObjectState> objects, long cards) {
        if (cards > 0) {
            objects.add(ObjectState.builder().unknown(Math.toIntExact(cards)).build());
        }
    }

    /** An ability of a permanent that has just left still has to find what that permanent exiled (607.2a). */
    private boolean linkIsAwaited(LastingEffect effect, GameObject source) {
        return effect.body().equals(new LastingEffect.Changes(RuleChangeForms.LINK))
                && Stream.concat(board.stack().stream(), board.waiting().stream())
                        .anyMatch(entry -> entry.source() == source);
    }

    /** A delayed ability has the source of what made it, as that last was (603.7d). */
    private static boolean canTrigger(LastingEffect effect) {
        return effect.body() instanceof LastingEffect.Sentence sentence
                && sentence.abilities().stream().anyMatch(Ability.Triggered.class::isInstance);
    }

    private Stream<Effect> effect(LastingEffect effect) {
        if ((effect.sourceGone() && effect.recalls(Subject.Ref.SELF))
                || (effect.objects().stream().anyMatch(Entity::gone) && effect.recalls(Subject.Ref.BOUND))) {
            return Stream.of(new EntryExporter(board).recalling(effect));
        }
        List<String> objects = Prose.ids(effect.objects().stream()
                .filter(entity -> !entity.gone())
                .sorted(Comparator.comparingLong(Entity::order))
                .toList());
        if (objects.isEmpty() && !effect.objects().isEmpty()) {
            return Stream.empty();
        }
        GameObject source = effect.source();
        if (source != null && source.gone() && (linkIsAwaited(effect, source) || canTrigger(effect))) {
            return Stream.of(new EntryExporter(board).recalling(effect));
        }
        Effect.Builder state = Effect.builder()
                .text(effect.text())
                .controller(effect.controller().id())
                .source(source == null || source.gone() ? null : source.id())
                .until(effect.until())
                .timestamp(effect.timestamp())
                .remaining(effect.remaining());
        return Stream.of(
                (effect.body() instanceof LastingEffect.Changes ? state.objects(objects) : state.about(objects))
                        .build());
    }
}
