package dev.judgecall.magic.trigger;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.meaning.GameEvent;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Zone;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Watches the text that is not understood, and reports it when something happens that it could bear on. */
public final class UnreadWatch {
    private final Board board;
    private boolean keeping;
    /** The text that is about other things than its own object and has not been reported yet. */
    private final Map<UnreadTopic, Set<Watched>> waiting = new EnumMap<>(UnreadTopic.class);

    /** Text that is not understood, where it works now. */
    public static final class Watched {
        private final Ability.Unread ability;
        private final Scope scope;
        private final @Nullable Entity reportedOn;

        public Watched(Ability.Unread ability, Scope scope, @Nullable Entity reportedOn) {
            this.ability = ability;
            this.scope = scope;
            this.reportedOn = reportedOn;
        }
    }

    public UnreadWatch(Board board) {
        this.board = board;
    }

    public void add(Watched text) {
        if (text.ability.topics().contains(UnreadTopic.ALWAYS)) {
            board.unread().report(text.reportedOn, text.ability.text());
        } else if (text.ability.about() != Subject.Ref.SELF) {
            text.ability
                    .topics()
                    .forEach(topic -> waiting.computeIfAbsent(topic, key -> new LinkedHashSet<>())
                            .add(text));
        }
    }

    public void remove(Watched text) {
        for (UnreadTopic topic : text.ability.topics()) {
            waiting.computeIfPresent(topic, (key, texts) -> texts.remove(text) && texts.isEmpty() ? null : texts);
        }
    }

    /** While plays are only considered, text that is reported is still watched for afterwards. */
    public void keeping(boolean now) {
        keeping = now;
    }

    /** Returns what has unread text of the topic with that word in it: the spell or ability's source, and others. */
    public List<String> holders(UnreadTopic topic, StackObject entry, String word) {
        List<String> holders = new ArrayList<>(0);
        for (Ability.Unread own : entry.characteristics().abilities(Ability.Unread.class)) {
            if (own.topics().contains(topic) && own.text().contains(word)) {
                holders.add(entry.label());
            }
        }
        for (Watched text : waiting.getOrDefault(topic, Set.of())) {
            if (text.ability.text().contains(word) && text.reportedOn != null && text.reportedOn.present()) {
                holders.add(text.reportedOn.label());
            }
        }
        return holders.stream().distinct().toList();
    }

    /** Says that a topic has arisen, involving that object or player. */
    public void arise(UnreadTopic topic, @Nullable Entity involved) {

        if (involved != null) {
            reportOwn(topic, involved);
        }
        Set<Watched> texts = waiting.get(topic);
        if (texts == null) {
            return;
        }
        for (Watched text : List.copyOf(texts)) {
            if (text.scope.describes(text.ability.about(), involved)) {
                board.unread().report(text.reportedOn, text.ability.text());
                if (!keeping) {
                    remove(text);
                }
            }
        }
    }

    /** Says that a topic has arisen that involves everything, such as a new step. */
    public void ariseForAll(UnreadTopic topic) {
        board.objectsIn(null).forEach(object -> reportOwn(topic, object));
        board.players().forEach(player -> reportOwn(topic, player));
        for (Watched text : List.copyOf(waiting.getOrDefault(topic, Set.of()))) {
            board.unread().report(text.reportedOn, text.ability.text());
            remove(text);
        }
    }

    private void reportOwn(UnreadTopic topic, Entity entity) {
        if (!entity.characteristics().anyUnread()) {
            return;
        }
        List<HeldAbility> abilities = entity.characteristics().abilities();
        for (int i = 0; i < abilities.size(); i++) {
            HeldAbility held = abilities.get(i);
            if (held.ability() instanceof Ability.Unread unread
                    && unread.about() == Subject.Ref.SELF
                    && unread.topics().contains(topic)
                    // How a card can be cast or played counts wherever it is.
                    && (topic == UnreadTopic.CASTING
                            || topic == UnreadTopic.MANA
                            || !(entity instanceof GameObject object)
                            || object.worksIn(unread.zones()))) {
                board.unread().report(held.grantor() == null ? entity : held.grantor(), unread.text());
            }
        }
    }

    /** Says that an event is about to happen. */
    public void before(GameEvent event) {
        if (event.kind() == EventKind.ZONE_CHANGE && event.from() == Zone.BATTLEFIELD) {
            arise(UnreadTopic.LEAVING, event.subject());
        }
        if (event.kind() == EventKind.ZONE_CHANGE) {
            arise(UnreadTopic.ZONE_CHANGE, event.subject());
        }
        ariseFor(event);
    }

    /** Says that an event has happened; its subject may have new abilities by now. */
    void after(GameEvent event) {
        if (event.kind() == EventKind.ZONE_CHANGE) {
            arise(UnreadTopic.ZONE_CHANGE, event.subject());
        }
        ariseFor(event);
    }

    private void ariseFor(GameEvent event) {
        UnreadTopic topic = topicOf(event);
        if (topic != null) {
            arise(topic, event.subject());
            if (event.other() != null) {
                arise(topic, event.other());
            }
        }
    }

    private static @Nullable UnreadTopic topicOf(GameEvent event) {
        return switch (event.kind()) {
            case ZONE_CHANGE -> event.to() == Zone.BATTLEFIELD ? UnreadTopic.ENTERING : null;
            case DESTROY -> UnreadTopic.LEAVING;
            case SACRIFICE -> UnreadTopic.SACRIFICE;
            case DISCARD -> UnreadTopic.DISCARD;
            case DRAW -> UnreadTopic.DRAW;
            case DAMAGE -> UnreadTopic.DAMAGE;
            case GAIN_LIFE, LOSE_LIFE -> UnreadTopic.LIFE_CHANGE;
            case ADD_COUNTERS -> UnreadTopic.COUNTERS_ADDED;
            case REMOVE_COUNTERS -> UnreadTopic.COUNTERS_REMOVED;
            case CREATE_TOKENS -> UnreadTopic.TOKEN_CREATION;
            case LOSE_GAME, WIN_GAME -> UnreadTopic.GAME_END;
            case TARGETED -> UnreadTopic.TARGETING;
            case TAP_FOR_MANA -> UnreadTopic.ACTIVATING;
            case TAP, UNTAP -> UnreadTopic.TAPPING;
            case TURN_FACE_UP -> UnreadTopic.TURNING;
            case ATTACH -> UnreadTopic.ATTACHING;
            case UNATTACH -> UnreadTopic.UNATTACHING;
            case CAST -> UnreadTopic.CASTING;
            case ATTACKS, BLOCKS, BECOMES_BLOCKED, UNBLOCKED -> UnreadTopic.COMBAT;
            default -> null;
        };
    }
}
