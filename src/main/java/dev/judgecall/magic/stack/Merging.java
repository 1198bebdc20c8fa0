package dev.judgecall.magic.stack;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.PlayStep;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.card.Faces;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.instruction.Tokens;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.CopyEffect;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.Printed;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.build.Rewriting;
import dev.judgecall.magic.text.parser.Lexer;
import dev.judgecall.magic.trigger.TriggerEvent;
import dev.judgecall.magic.trigger.Triggers;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The mechanics of a permanent that is made of several cards (730). */
public record Merging(Session session, Board board, Triggers triggers) {
    boolean askOver(StackObject spell, Permanent host) {
        Player player = spell.controller();
        String text = "Does " + player.id() + " put " + spell.label() + " over or under " + host.label() + "?";
        return session.ask(PickOne.whether(Prompt.about("mutate", spell, player, text), "over", "under"));
    }

    /** It has the values of its topmost component, and the abilities of all (702.140e). */
    void merge(StackObject spell, Permanent host, boolean over) {
        if (host.faceDown()
                || host.identity().card().back() != null
                || spell.commander()
                || (host.commander() && !over)
                || host.copies().stream().anyMatch(copy -> copy.until() != Until.FOREVER)) {
            Scope.of(board, spell)
                    .unread("merging with a commander, a passing copy, or what is face down or has two faces");
        }
        Identity whole = host.identity();
        List<Identity> old = whole.components().isEmpty()
                ? List.of(new Identity(whole.id(), whole.card(), whole.stated(), whole.owner()))
                : whole.components();
        // A copy of a spell becomes a token (608.3f).
        List<Identity> added = List.of(new Identity(
                spell.id(),
                spell.identity().card(),
                Printed.of(spell.identity().stated()).token(spell.copy()).build(),
                spell.owner()));
        Face top = (over ? spell : host).copiableFace();
        Face under = (over ? host : spell).copiableFace();
        String text = Stream.concat(
                        Stream.of(top.text()),
                        Lexer.lines(under.text()).stream()
                                .map(line -> Rewriting.withoutName(Lexer.words(line, namesOf(under)))))
                .collect(Collectors.joining("\n"));
        Face merged =
                Faces.overridden(top, null, CardDefinition.builder().text(text).build());
        int line = session.log()
                .add(
                        "change",
                        "730.2",
                        host.id(),
                        Prose.sentence(
                                spell.label() + " merges with " + host.label() + (over ? ", on top" : ", underneath")),
                        session.log().context());
        board.remove(spell, null);
        whole.merge(over ? Build.join(added, old) : Build.join(old, added), over ? spell.copy() : host.token());
        host.copies(List.of(new CopyEffect(merged, Until.FOREVER, host.controller())));
        host.howCast(host.howCast().and(PlayStep.MUTATED));
        board.stale().altered(host);
        triggers.announce(new TriggerEvent(EventKind.KEYWORD_ACTION, host, null, line).naming(PlayStep.MUTATE));
    }

    private static List<String> namesOf(Face face) {
        return Stream.of(face.name(), face.name().split(", ", -1)[0])
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** Takes, as {@code moved}, what the permanent has become. */
    public void split(ProposedEvent move, GameObject moved) {
        Identity whole = moved.identity();
        List<Identity> parts = whole.components();
        Zone zone = Objects.requireNonNull(moved.zone());
        if (parts.isEmpty()) {
            return;
        }
        Identity own = parts.stream()
                .filter(part -> part.id().equals(whole.id()))
                .findFirst()
                .orElse(null);
        whole.merge(List.of(), own != null && own.stated().token());
        board.stale().altered(moved);
        reportFollowing(move.subject(), zone);
        int line = session.log()
                .add(
                        "change",
                        "730.3",
                        moved.id(),
                        Prose.sentence("each card of " + move.subject().label() + " goes there by itself"),
                        session.log().context());
        for (Identity part : parts) {
            if (part != own) {
                ZoneObject card = new ZoneObject(board.idTaken(part.id()) ? Tokens.another(board, part) : part, zone);
                card.timestamp(board.tick());
                card.faceDown(moved.faceDown());
                board.add(card, zone == Zone.LIBRARY);
                if (own != null || part != parts.get(0)) {
                    triggers.announce(new TriggerEvent(EventKind.ZONE_CHANGE, card, null, line).like(move));
                }
            }
        }
        if (own == null) {
            board.remove(moved, null);
        }
    }

    /** An effect that finds what the permanent became finds all of them (730.3c), and here it would find one. */
    private void reportFollowing(Entity permanent, Zone zone) {
        boolean followed = Stream.concat(board.stack().stream(), board.waiting().stream())
                .anyMatch(entry -> {
                    int moves = Understanding.find(entry.script(), Instruction.ChangeZone.class)
                                    .size()
                            + Understanding.find(entry.script(), Instruction.Delayed.class)
                                    .size();
                    return entry.progress() > 0
                            ? moves > 1 || (zone == Zone.EXILE && !entry.spell())
                            : moves > 0 && entry.bindings().it.contains(permanent);
                });
        if (followed || zone == Zone.LIBRARY) {
            board.unread().report(permanent, "where each of the cards that it was made of ends up");
        }
    }
}
