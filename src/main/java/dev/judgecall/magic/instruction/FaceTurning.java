package dev.judgecall.magic.instruction;

import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.type.CardType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mechanics of turning a permanent face up or face down (708). */
public final class FaceTurning {
    private static final List<String> WAYS_DOWN = List.of("manifested", "cloaked", "turned face down");

    private FaceTurning() {}

    /** Returns null if it is face up, or is no permanent card (701.40g). */
    public static @Nullable ProposedEvent up(Board board, Permanent permanent) {
        if (!permanent.faceDown()
                || permanent.under(RuleChange.CANT_TURN_FACE_UP)
                || permanent.shownFace().type().types().stream().noneMatch(CardType::permanent)) {
            return null;
        }
        return ProposedEvent.turnFaceUp(permanent, () -> {
                    permanent.faceDown(false);
                    WAYS_DOWN.forEach(way -> permanent.designate(way, false));
                    permanent.timestamp(board.tick());
                    board.stale().altered(permanent);
                })
                .told("708.8", permanent.label() + " is turned face up, and is " + permanent.printedName());
    }

    /** Returns null if it is face down, or has two faces (708.2b, 712.16). */
    static @Nullable ProposedEvent down(Board board, Permanent permanent) {
        if (permanent.faceDown() || Tokens.copiesBothFaces(permanent)) {
            return null;
        }
        return ProposedEvent.records(permanent, () -> {
                    permanent.faceDown(true);
                    permanent.designate(WAYS_DOWN.get(2), true);
                    permanent.timestamp(board.tick());
                    board.stale().altered(permanent);
                })
                .told("708.2a", permanent.label() + " is turned face down");
    }

    /** For a card in exile (406.3). */
    static ProposedEvent show(Board board, ZoneObject card) {
        return ProposedEvent.records(card, () -> {
                    card.faceDown(false);
                    board.stale().altered(card);
                })
                .told("406.3", card.printedName() + " is turned face up");
    }
}
