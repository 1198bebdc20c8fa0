package dev.judgecall.magic.check;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.instruction.Stalemate;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Zone;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Digests the game's state, to tell when it has come round again (104.4b). Ids of tokens and timestamps don't count. */
public final class Loops {
    private Loops() {}

    /** Counts a round. If the state is a repeat, tells the rules and returns true. */
    public static boolean detect(Session session, Board board) {
        boolean repeats = session.loops().repeats(outline(board), () -> state(board));
        if (repeats) {
            session.put(new Stalemate(true));
        }
        return repeats;
    }

    private static long outline(Board board) {
        long digest = mix(board.turn().number(), board.turn().step().name().hashCode());
        digest = mix(mix(mix(digest, board.battlefield().size()), board.stack().size()), board.size());
        digest = mix(
                mix(mix(digest, board.lasting().size()), board.delayed().size()),
                board.turn().passed().size());
        for (Player player : board.players()) {
            digest = mix(
                    mix(mix(digest, player.life()), player.handSize()),
                    player.pile(Zone.LIBRARY).size());
        }
        return digest;
    }

    private static long state(Board board) {
        long digest = outline(board);
        for (Player player : board.players()) {
            digest = mix(
                    digest,
                    text(
                            player.counters(),
                            player.commanderDamage(),
                            player.speed(),
                            player.lost(),
                            player.drewFromEmptyLibrary(),
                            player.designations(),
                            player.pool().amounts()));
            for (Zone zone : List.of(Zone.LIBRARY, Zone.COMMAND)) {
                for (ZoneObject card : player.pile(zone).objects()) {
                    digest = mix(digest, object(card));
                }
            }
        }
        for (StackObject entry : board.stack()) {
            digest = mix(digest, object(entry));
        }
        // Elsewhere order does not matter, so digests are summed.
        long unordered = Stream.of(
                        board.battlefield(),
                        board.waiting(),
                        board.objectsIn(Zone.HAND),
                        board.objectsIn(Zone.GRAVEYARD),
                        board.objectsIn(Zone.EXILE))
                .flatMap(Collection::stream)
                .mapToLong(Loops::object)
                .sum();
        return mix(
                mix(digest, unordered),
                board.lasting().stream()
                        .mapToLong(effect -> text(effect.text(), effect.remaining()))
                        .sum());
    }

    private static long object(GameObject object) {
        long digest = text(
                key(object),
                object.zone(),
                object.controller().id(),
                object.counters(),
                object.faceDown(),
                object.backFace(),
                object.bestowed(),
                object.usedThisTurn(),
                object.designations());
        if (object instanceof Permanent permanent) {
            return mix(
                    digest,
                    text(
                            permanent.tapped(),
                            permanent.phase(),
                            permanent.damage(),
                            permanent.deathtouched(),
                            permanent.regenerationShields(),
                            key(permanent.attachedTo()),
                            key(permanent.protector()),
                            permanent.sector(),
                            permanent.inCombat()));
        }
        if (object instanceof StackObject entry) {
            return mix(
                    digest,
                    text(
                            entry.text(),
                            entry.targets().stream().map(Loops::key).toList(),
                            entry.bindings().amount,
                            entry.source().gone()));
        }
        return mix(digest, text(((ZoneObject) object).justArrived(), ((ZoneObject) object).cards()));
    }

    private static String key(@Nullable Entity entity) {
        return entity == null
                ? ""
                : entity instanceof GameObject object && (object.token() || object.copy())
                        ? object.printedName()
                        : entity.id();
    }

    private static long text(@Nullable Object... parts) {
        return Arrays.toString(parts).chars().asLongStream().reduce(1, Loops::mix);
    }

    private static long mix(long digest, long value) {
        long mixed = (digest ^ value) * 0x9E3779B97F4A7C15L + 1;
        return mixed ^ (mixed >>> 29);
    }
}
