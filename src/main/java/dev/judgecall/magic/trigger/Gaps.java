package dev.judgecall.magic.trigger;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Occasion;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Entity;
import dev.judgecall.magic.board.GameObject;
import dev.judgecall.magic.board.Held;
import dev.judgecall.magic.meaning.Occurrence;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.position.Zone;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Watches the text that is not understood, and reports it when something happens that it could bear on. */
public final class Gaps {
    private final Board board;
    /** The text that is about other things than its own object and has not been reported yet. */
    private final Map<Occasion, Set<Gap>> waiting = new EnumMap<>(Occasion.class);

    /** Text that is not understood, where it works now. */
    public static final class Gap {
        private final Ability.Unread ability;
        private final Scope scope;
        private final @Nullable Entity reportedOn;

        public Gap(Ability.Unread ability, Scope scope, @Nullable Entity reportedOn) {
            this.ability = ability;
            this.scope = scope;
            this.reportedOn = reportedOn;
        }
    }

    public Gaps(Board board) {
        this.board = board;
    }

    public void add(Gap gap) {
        if (gap.ability.occasions().contains(Occasion.ALWAYS)) {
            board.unread().report(gap.reportedOn, gap.ability.text());
        } else if (gap.ability.about() != Subject.Ref.SELF) {
            gap.ability
                    .occasions()
                    .forEach(occasion -> waiting.computeIfAbsent(occasion, key -> new LinkedHashSet<>())
                            .add(gap));
        }
    }

    public void remove(Gap gap) {
        for (Occasion occasion : gap.ability.occasions()) {
            waiting.computeIfPresent(occasion, (key, gaps) -> gaps.remove(gap) && gaps.isEmpty() ? null : gaps);
        }
    }

    /** Says that an occasion has arisen, involving that object or player. */
    public void arise(Occasion occasion, @Nullable Entity involved) {
        if (involved != null) {
            reportOwn(occasion, involved);
        }
        Set<Gap> gaps = waiting.get(occasion);
        if (gaps == null) {
            return;
        }
        for (Gap gap : List.copyOf(gaps)) {
            if (gap.scope.describes(gap.ability.about(), involved)) {
                board.unread().report(gap.reportedOn, gap.ability.text());
                remove(gap);
            }
        }
    }

    /** Says that an occasion has arisen that involves everything, such as a new step. */
    public void ariseForAll(Occasion occasion) {
        board.objectsIn(null).forEach(object -> reportOwn(occasion, object));
        board.players().forEach(player -> reportOwn(occasion, player));
        for (Gap gap : List.copyOf(waiting.getOrDefault(occasion, Set.of()))) {
            board.unread().report(gap.reportedOn, gap.ability.text());
            remove(gap);
        }
    }

    private void reportOwn(Occasion occasion, Entity entity) {
        List<Held> abilities = entity.characteristics().abilities();
        for (int i = 0; i < abilities.size(); i++) {
            Held held = abilities.get(i);
            if (held.ability() instanceof Ability.Unread unread
                    && unread.about() == Subject.Ref.SELF
                    && unread.occasions().contains(occasion)
                    // How a card can be cast or played counts wherever it is.
                    && (occasion == Occasion.CASTING
                            || !(entity instanceof GameObject object)
                            || object.worksIn(unread.zones()))) {
                board.unread().report(held.grantor() == null ? entity : held.grantor(), unread.text());
            }
        }
    }

    /** Says that an event is about to happen. */
    public void before(Occurrence event) {
        if (event.kind() == EventKind.ZONE_CHANGE && event.from() == Zone.BATTLEFIELD) {
            arise(Occasion.LEAVING, event.subject());
        }
        if (event.kind() == EventKind.ZONE_CHANGE) {
            arise(Occasion.ZONE_CHANGE, event.subject());
        }
        ariseFor(event);
    }

    /** Says that an event has happened; its subject may have new abilities by now. */
    void after(Occurrence event) {
        if (event.kind() == EventKind.ZONE_CHANGE) {
            arise(Occasion.ZONE_CHANGE, event.subject());
        }
        ariseFor(event);
    }

    private void ariseFor(Occurrence event) {
        Occasion occasion = occasionOf(event);
        if (occasion != null) {
            arise(occasion, event.subject());
            if (event.other() != null) {
                arise(occasion, event.other());
            }
        }
    }

    private static @Nullable Occasion occasionOf(Occurrence event) {
        return switch (event.kind()) {
            case ZONE_CHANGE -> event.to() == Zone.BATTLEFIELD ? Occasion.ENTERING : null;
            case DESTROY -> Occasion.LEAVING;
            case SACRIFICE -> Occasion.SACRIFICE;
            case DISCARD -> Occasion.DISCARD;
            case DRAW -> Occasion.DRAW;
            case DAMAGE -> Occasion.DAMAGE;
            case GAIN_LIFE, LOSE_LIFE -> Occasion.LIFE_CHANGE;
            case ADD_COUNTERS -> Occasion.COUNTERS_ADDED;
            case REMOVE_COUNTERS -> Occasion.COUNTERS_REMOVED;
            case CREATE_TOKENS -> Occasion.TOKEN_CREATION;
            case LOSE_GAME, WIN_GAME -> Occasion.GAME_END;
            case TARGETED -> Occasion.TARGETING;
            case TAP, UNTAP -> Occasion.TAPPING;
            case TURN_FACE_UP -> Occasion.TURNING;
            case ATTACH -> Occasion.ATTACHING;
            case UNATTACH -> Occasion.UNATTACHING;
            case CAST -> Occasion.CASTING;
            case ATTACKS, BLOCKS, BECOMES_BLOCKED, UNBLOCKED -> Occasion.COMBAT;
            default -> null;
        };
    }
}
