package dev.judgecall.magic.instruction;

import dev.judgecall.input.Names;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.choice.Option;
import dev.judgecall.magic.choice.PickAmong;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.Printed;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.text.RulesText;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.TypeLine;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What players go through step by step in the command zone: dungeons (309) and the Ring (701.54). */
record Quests(Session session, Board board, CardSteps.StepNotes notes) {
    private static final Pattern ROOM = Pattern.compile("(.+?) — .*?(?:\\(Leads to: ([^)]*)\\))?\\s*");
    private static final String RING = "The Ring";
    /** What the emblem has after each temptation (701.54c). */
    private static final List<String> POWERS = List.of(
            "Your Ring-bearer is legendary and can't be blocked by creatures with power greater than your Ring-bearer's power.",
            "Whenever your Ring-bearer attacks, draw a card, then discard a card.",
            "Whenever your Ring-bearer becomes blocked by a creature, that creature's controller sacrifices it at end of combat.",
            "Whenever your Ring-bearer deals combat damage to a player, each opponent loses 3 life.");

    /** The dungeons that a player owns outside the game lie face down in their command zone. */
    void venture(CardStep.Venture venture, Execution execution) {
        execution.keepsResult(true);
        for (Player player : execution.scope.live(venture.player(), Player.class)) {
            List<ZoneObject> dungeons = player.pile(Zone.COMMAND).objects().stream()
                    .filter(card -> card.shownFace().type().types().contains(CardType.DUNGEON))
                    .toList();
            ZoneObject current = dungeons.stream()
                    .filter(card -> !card.faceDown())
                    .findFirst()
                    .orElse(null);
            if (current != null && !current.lastRoom()) {
                advance(player, current, execution);
                continue;
            }
            // A dungeon with a subtype is entered only by venturing into that.
            List<ZoneObject> outside = dungeons.stream()
                    .filter(card -> card.faceDown() && !rooms(card).isEmpty())
                    .filter(card -> venture.quality() == null
                            ? card.shownFace().type().subtypes().isEmpty()
                            : card.shownFace().type().subtypes().contains(venture.quality()))
                    .toList();
            if (outside.isEmpty()) {
                execution.scope.unread(
                        "which dungeon " + player.id() + " ventures into (state it, face down, in `command`)");
                continue;
            }
            Prompt prompt =
                    Prompt.about("choose", player, player, "Which 1 of these does " + player.id() + " venture into?");
            ZoneObject chosen = session.ask(new PickOne<>(prompt, Option.of(outside)));
            if (current != null) {
                execution.propose(ProposedEvent.leaveGame(current).citing("701.49c"));
            }
            session.work().first(() -> begin(player, chosen));
        }
    }

    /** Returns the rooms from the top, each with those that it leads to. */
    private static Map<String, List<String>> rooms(ZoneObject dungeon) {
        Map<String, List<String>> rooms = new LinkedHashMap<>();
        dungeon.shownFace()
                .text()
                .lines()
                .map(ROOM::matcher)
                .filter(Matcher::matches)
                .forEach(room -> rooms.put(
                        room.group(1),
                        room.group(2) == null
                                ? List.of()
                                : List.of(room.group(2).split(", ", -1))));
        return rooms;
    }

    private void begin(Player player, ZoneObject outside) {
        Identity card = outside.identity();
        ObjectState stated = Printed.of(card.stated()).build();
        ZoneObject dungeon = new ZoneObject(
                new Identity(Tokens.freshId(board, "dungeon"), card.card(), stated, player), Zone.COMMAND);
        dungeon.timestamp(board.tick());
        board.add(dungeon, false);
        enter(player, dungeon, rooms(dungeon).keySet().iterator().next(), "701.49a");
    }

    private void advance(Player player, ZoneObject dungeon, Execution execution) {
        Map<String, List<String>> rooms = rooms(dungeon);
        List<Option<String>> next = rooms.entrySet().stream()
                .filter(room -> dungeon.designated(Names.key(room.getKey())))
                .flatMap(room -> room.getValue().stream())
                .filter(rooms::containsKey)
                .map(room -> Option.word(room, room))
                .toList();
        if (next.isEmpty()) {
            execution.scope.unread("which room of " + dungeon.label()
                    + " comes next (state its room in `designations`, and" + " \"(Leads to: …)\" in that room's text)");
            return;
        }
        Prompt prompt = Prompt.about("room", player, player, "Which room does " + player.id() + " move to?");
        enter(player, dungeon, session.ask(new PickOne<>(prompt, next)), "701.49b");
    }

    private void enter(Player player, ZoneObject dungeon, String room, String rule) {
        List<String> rooms = List.copyOf(rooms(dungeon).keySet());
        rooms.forEach(each -> dungeon.designate(Names.key(each), each.equals(room)));
        dungeon.lastRoom(rooms.indexOf(room) == rooms.size() - 1);
        board.stale().altered(dungeon);
        notes.chose(rule, dungeon, player.id() + " ventures into " + room + " of " + dungeon.label());
        notes.announce(CardStep.Venture.entering(room), dungeon, 1);
        notes.announce("venture", player, 1);
    }

    void tempt(CardStep.Tempt tempt, Execution execution) {
        execution.keepsResult(true);
        for (Player player : execution.scope.live(tempt.player(), Player.class)) {
            List<Permanent> theirs = board.battlefield().stream()
                    .filter(permanent -> permanent.controller() == player)
                    .toList();
            List<Entity> creatures = theirs.stream()
                    .filter(permanent -> permanent.present() && permanent.creature())
                    .map(Entity.class::cast)
                    .toList();
            List<Entity> chosen = session.ask(PickAmong.between(player, creatures, 1, 1));
            strengthen(player);
            for (Permanent permanent : chosen.isEmpty() ? List.<Permanent>of() : theirs) {
                if (permanent.designated(CardStep.RING_BEARER) != chosen.contains(permanent)) {
                    permanent.designate(CardStep.RING_BEARER, chosen.contains(permanent));
                    board.stale().altered(permanent);
                }
            }
            String bearer = chosen.isEmpty() ? "" : ", who chooses " + Prose.labels(chosen) + " as Ring-bearer";
            notes.chose("701.54a", player, "The Ring tempts " + player.id() + bearer);
            chosen.forEach(creature -> notes.announce(CardStep.RING_BEARER, player, 1));
            notes.announce("tempt", player, 1);
        }
    }

    /** The emblem is stored by its text, so it is made anew with one more ability. Its {@code number} is the count. */
    private void strengthen(Player player) {
        ZoneObject old = player.pile(Zone.COMMAND).objects().stream()
                .filter(card -> card.printedName().equals(RING))
                .findFirst()
                .orElse(null);
        long times = 1;
        if (old != null) {
            String stated = old.chosen().getOrDefault("number", "");
            times += stated.matches("[0-9]{1,9}")
                    ? Long.parseLong(stated)
                    : old.shownFace().text().lines().count();
            board.remove(old, null);
        }
        String text = POWERS.stream().limit(times).collect(Collectors.joining("\n"));
        TypeLine none = TypeLine.EMPTY;
        Face face = new Face(
                RING, none, "", 0, Set.of(), null, null, null, null, text, RulesText.abilities(RING, none, text));
        ZoneObject ring = new ZoneObject(Tokens.emblem(board, face, player), Zone.COMMAND);
        ring.chosen(Map.of("number", Long.toString(times)));
        ring.timestamp(old == null ? board.tick() : old.timestamp());
        board.add(ring, false);
    }
}
