package dev.judgecall.magic.trigger;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Deeds;
import dev.judgecall.magic.object.ActivatedList;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.StackObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The events that no change proposes: deeds that the board tells of, and those that other events amount to. */
final class DerivedEvents implements Deeds {
    private final Session session;
    private final Board board;
    private final Consumer<TriggerEvent> announcing;
    private final Map<Permanent, Wound> wounds = new LinkedHashMap<>();
    private final List<Entity> crew = new ArrayList<>(0);
    private @Nullable StackObject boarding;

    /** What one event deals to a permanent, and how much would have been enough before it. */
    private static final class Wound {
        long lethal;
        long loyaltyOrDefense;
        long dealt;
        boolean combat;
    }

    DerivedEvents(Session session, Board board, Consumer<TriggerEvent> announcing) {
        this.session = session;
        this.board = board;
        this.announcing = announcing;
    }

    @Override
    public void did(Entity subject, String action) {
        TriggerEvent event = deed(subject, action, null);
        announcing.accept(action.equals(PHASE_OUT) ? event.lookingBack() : event);
    }

    @Override
    public void dealing(@Nullable Entity source, Entity recipient, long amount, boolean combat) {
        if (recipient instanceof Permanent permanent) {
            Wound wound = wounds.computeIfAbsent(permanent, DerivedEvents::unwounded);
            wound.dealt = Numbers.add(wound.dealt, amount);
            wound.combat |= combat;
            // 702.2c
            if (source != null && permanent.creature() && source.has("deathtouch")) {
                wound.lethal = Math.min(wound.lethal, 1);
            }
        }
    }

    private static Wound unwounded(Permanent permanent) {
        Wound wound = new Wound();
        wound.lethal =
                permanent.creature() ? Math.max(0, permanent.lethalDamage() - permanent.damage()) : Long.MAX_VALUE;
        wound.loyaltyOrDefense = Math.min(
                permanent.planeswalker() ? permanent.count("loyalty") : Long.MAX_VALUE,
                permanent.battle() ? permanent.count("defense") : Long.MAX_VALUE);
        return wound;
    }

    @Override
    public void resolved(StackObject ability) {
        if (isKeyword(ability, "crew")) {
            did(ability.source(), "become crewed");
        } else if (ability.ability() instanceof Ability.Triggered chapter
                && ability.chapter()
                && ability.source().characteristics().abilities(Ability.Triggered.class).stream()
                        .flatMap(other -> other.chapters().stream())
                        .max(Integer::compare)
                        .filter(last -> chapter.chapters().equals(List.of(last))
                                || (chapter.chapters().contains(last) && lastOfItsSaga(ability, last)))
                        .isPresent()) {
            did(ability.source(), "final chapter");
        }
    }

    /** Of several chapters that share their text, the last one to leave the stack stands for the final one. */
    private boolean lastOfItsSaga(StackObject ability, int last) {
        return ability.source().count("lore") >= last
                && board.pendingAbilitiesOf(ability.source()).stream()
                        .noneMatch(other -> other.text().equals(ability.text()));
    }

    /** Tells of what the event, which has just been announced, amounts to. */
    void follow(TriggerEvent event) {
        if (event.kind() == EventKind.DAMAGE && event.subject() instanceof Permanent permanent) {
            Wound wound = wounds.remove(permanent);
            long excess = wound == null ? 0 : wound.dealt - Math.min(wound.lethal, wound.loyaltyOrDefense);
            if (wound != null && excess > 0) {
                TriggerEvent over = new TriggerEvent(EventKind.EXCESS_DAMAGE, permanent, null, event.cause());
                over.amount(excess);
                over.combat(wound.combat);
                announcing.accept(over);
            }
        } else if (event.kind() == EventKind.TAP && !board.stack().isEmpty()) {
            StackObject resolving = board.resolving();
            // Where the text says "taps", it is another player who does.
            if (resolving != null
                    && resolving.controller().opponentOf(event.subject().controller())
                    && !resolving.text().contains(" taps ")) {
                announcing.accept(deed(event.subject(), "be tapped by an opponent", resolving.controller()));
            }
            StackObject top = board.stack().get(board.stack().size() - 1);
            if (isKeyword(top, "crew") || isKeyword(top, "saddle")) {
                if (top != boarding) {
                    crew.clear();
                    boarding = top;
                }
                crew.add(event.subject());
            }
        } else if (event.kind() == EventKind.ACTIVATE && boarding != null) {
            // What is tapped between the announcement of the ability and its activation pays for it (702.122b).
            if (event.subject() == boarding) {
                StackObject ability = boarding;
                crew.forEach(creature -> announcing.accept(
                        deed(creature, isKeyword(ability, "crew") ? "crew" : "saddle", ability.source())));
            }
            boarding = null;
            crew.clear();
        }
    }

    private static boolean isKeyword(StackObject entry, String keyword) {
        return entry.ability() instanceof Ability.Activated ability && ActivatedList.isOfKind(ability, keyword);
    }

    private TriggerEvent deed(Entity subject, String action, @Nullable Entity other) {
        return new TriggerEvent(
                        EventKind.KEYWORD_ACTION, subject, other, session.log().context())
                .naming(action);
    }
}
