package dev.judgecall.magic.instruction;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Deeds;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.object.Permanent;

/** The mechanics of phasing out and in (702.26). */
public final class Phasing {
    private Phasing() {}

    public static ProposedEvent out(Board board, Permanent permanent) {
        return ProposedEvent.records(permanent, () -> {
                    reportUnread(board);
                    out(board, permanent, Permanent.Phase.OUT);
                })
                .told("702.26b", permanent.label() + " phases out");
    }

    /** Unread text that speaks of phasing is reported. */
    private static void reportUnread(Board board) {
        for (Permanent holder : board.permanents()) {
            for (Ability.Unread text : holder.characteristics().abilities(Ability.Unread.class)) {
                if (text.topics().contains(UnreadTopic.TURNING) && text.text().contains("phase")) {
                    board.unread().report(holder, text.text());
                }
            }
        }
    }

    /** What is attached goes along, indirectly even if it would also phase out by itself (702.26g, 702.26h). */
    private static void out(Board board, Permanent permanent, Permanent.Phase how) {
        if (permanent.phase() == Permanent.Phase.OUT_INDIRECTLY) {
            return;
        }
        permanent.phase(how);
        board.deeds().did(permanent, Deeds.PHASE_OUT);
        board.combat().remove(permanent);
        board.stale().altered(permanent);
        for (Permanent attached : permanent.attachments()) {
            if (attached != permanent
                    && !attached.gone()
                    && (attached.present() || board.stale().isAltered(attached))) {
                out(board, attached, Permanent.Phase.OUT_INDIRECTLY);
            }
        }
    }

    public static ProposedEvent in(Board board, Permanent permanent) {
        return ProposedEvent.records(permanent, () -> comeIn(board, permanent))
                .told("702.26c", permanent.label() + " phases in");
    }

    private static void comeIn(Board board, Permanent permanent) {
        permanent.phase(Permanent.Phase.IN);
        board.deeds().did(permanent, Deeds.PHASE_IN);
        board.stale().altered(permanent);
        permanent.attachments().stream()
                .filter(attached -> attached.phase() == Permanent.Phase.OUT_INDIRECTLY)
                .forEach(attached -> comeIn(board, attached));
    }
}
