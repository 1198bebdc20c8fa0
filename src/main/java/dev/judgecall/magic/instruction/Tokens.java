package dev.judgecall.magic.instruction;

import dev.judgecall.input.Names;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.card.BuiltIn;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.card.CopyExceptions;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.Printed;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.text.RulesText;
import dev.judgecall.magic.text.instruction.TokenForms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the identities of tokens and copies. Their ids come from the clock, so a continued game gives out the same. */
public final class Tokens {
    private Tokens() {}

    public static Identity of(Board board, Face face, Player owner) {
        Card predefined =
                face.type().subtypes().contains("Incubator") && face.power() == null ? BuiltIn.find(face.name()) : null;
        if (predefined != null) {
            // It has a second face (111.10i).
            return identity(
                    board,
                    predefined,
                    ObjectState.of(predefined.name()).token(true).build(),
                    owner);
        }
        ObjectState stated = Printed.stating(face).token(true).build();
        return identity(board, new Card(face.name(), Card.Layout.NORMAL, face, null), stated, owner);
    }

    static Identity emblem(Board board, Face face, Player owner) {
        ObjectState stated = Printed.stating(face).type("Emblem").build();
        return new Identity(
                freshId(board, "emblem"), new Card(face.name(), Card.Layout.NORMAL, face, null), stated, owner);
    }

    static Identity copyOf(Board board, GameObject original, List<Modification> except, Player owner) {
        Card card = original.identity().card();
        boolean altered = !original.copies().isEmpty()
                || original.castWith("prototype")
                || !except.stream().allMatch(TokenForms::copiable);
        if (original.faceDown() || altered || (!except.isEmpty() && card.back() == null)) {
            Face face = original.copiableFace();
            return of(board, CopyExceptions.applied(except, face), owner);
        }
        ObjectState.Builder stated = Printed.of(original.identity().stated()).token(true);
        if (!except.isEmpty()) {
            stated.addExcept(RulesText.wording(except));
        }
        return identity(board, CopyExceptions.applied(except, card), stated.build(), owner);
    }

    /** A token copy of a double-faced permanent has both its faces, with the same one up (707.8a). */
    static boolean copiesBothFaces(GameObject original) {
        Card.Layout layout = original.identity().card().layout();
        return !original.faceDown()
                && original.copies().isEmpty()
                && (layout == Card.Layout.TRANSFORMING || layout == Card.Layout.MODAL);
    }

    /** Returns the identity of a copy of a spell, which its controller owns (707.10). */
    public static Identity spellCopy(Board board, GameObject original, Player owner) {
        return identity(
                board,
                original.identity().card(),
                Printed.of(original.identity().stated()).copy(true).build(),
                owner);
    }

    /** Returns one more token like the given one. */
    public static Identity another(Board board, Identity token) {
        return identity(board, token.card(), token.stated(), token.owner());
    }

    private static Identity identity(Board board, Card card, ObjectState stated, Player owner) {
        return new Identity(freshId(board, card.front().name()), card, stated, owner);
    }

    public static String freshId(Board board, String name) {
        String slug = Names.slug(name);
        String stem = slug.isEmpty() ? "token" : slug;
        String id = stem + "-" + board.tick();
        while (board.idTaken(id)) {
            id = stem + "-" + board.tick();
        }
        return id;
    }

    /** Returns a stand-in for the source of an ability that names none. */
    public static GameObject nameless(@Nullable String id, Player controller) {
        return ZoneObject.standIn(id == null ? "unnamed-source" : id, controller);
    }
}
